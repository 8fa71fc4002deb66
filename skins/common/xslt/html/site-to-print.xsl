<?xml version="1.0" encoding="UTF-8"?>
<!-- The variant x.print.html, for a skin that has none of its own: the content alone, with no styling. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="site-to-xhtml.xsl"/>

  <xsl:template match="site">
    <xsl:variable name="content" select="div[@id = 'content' or @class = 'content']"/>
    <html>
      <head>
        <meta name="robots" content="noindex"/>
        <title><xsl:value-of select="$content//h1"/></title>
      </head>
      <body><xsl:apply-templates select="$content"/></body>
    </html>
  </xsl:template>

  <!-- The page's tools are no use on paper. -->
  <xsl:template match="div[starts-with(@id, 'skinconf-') and contains(@id, 'link')]"/>
</xsl:stylesheet>
