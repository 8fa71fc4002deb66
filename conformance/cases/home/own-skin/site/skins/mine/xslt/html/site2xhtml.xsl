<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../../../common/xslt/html/site2xhtml.xsl"/>
  <xsl:template match="site">
    <html><body id="{$filename-noext}"><xsl:apply-templates select="div[@class = 'content']"/></body></html>
  </xsl:template>
</xsl:stylesheet>
