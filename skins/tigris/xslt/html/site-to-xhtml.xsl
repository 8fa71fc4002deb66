<?xml version="1.0" encoding="UTF-8"?>
<!-- tigris has its trail above the page's title, and not in the header. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../../../pelt/xslt/html/site-to-xhtml.xsl"/>

  <xsl:template name="header-trail"/>

  <xsl:template name="above-content">
    <xsl:call-template name="trail"/>
  </xsl:template>
</xsl:stylesheet>
