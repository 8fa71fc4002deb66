<?xml version="1.0" encoding="UTF-8"?>
<!-- The variant x.print.html: the content and the footer, styled on any screen as they are on paper. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="site-to-xhtml.xsl"/>

  <xsl:template match="site">
    <html>
      <xsl:call-template name="language"/>
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta name="robots" content="noindex"/>
        <title><xsl:value-of select="$title"/></title>
        <link rel="stylesheet" href="{$root}skin/basic.css"/>
        <link rel="stylesheet" href="{$root}skin/print.css"/>
        <style>@media screen { body { max-width: 50rem; margin: 2rem auto; padding: 0 1rem; } }</style>
        <xsl:call-template name="meta-data"/>
      </head>
      <body>
        <xsl:call-template name="carry-body-attribs"/>
        <main id="content">
          <xsl:call-template name="content-language"/>
          <xsl:apply-templates select="$content/node()"/>
        </main>
        <xsl:call-template name="footer"/>
      </body>
    </html>
  </xsl:template>

  <!-- The page's tools and its contents are no use on paper. -->
  <xsl:template match="div[starts-with(@id, 'skinconf-') or @id = 'disable-font-script']"/>
</xsl:stylesheet>
