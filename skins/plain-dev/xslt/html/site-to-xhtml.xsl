<?xml version="1.0" encoding="UTF-8"?>
<!-- plain-dev is the content alone, with no navigation or styling, for other tools to take further. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../../../pelt/xslt/html/site-to-xhtml.xsl"/>

  <xsl:template match="site">
    <html>
      <head>
        <title><xsl:value-of select="$title"/></title>
        <xsl:call-template name="meta-data"/>
      </head>
      <body>
        <xsl:apply-templates select="$content/node()[not(self::div[starts-with(@id, 'skinconf-')])]"/>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="div[@id = 'skinconf-toc-page']"/>
</xsl:stylesheet>
