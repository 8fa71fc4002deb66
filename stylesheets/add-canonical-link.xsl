<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts a page's own URL in its head, unless it names one already. It works on any skin's page. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:str="http://exslt.org/strings" exclude-result-prefixes="str">
  <xsl:param name="site-url"/>
  <xsl:param name="path"/>

  <xsl:template match="/*">
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="/*/*[local-name() = 'head'][not(*/@rel = 'canonical')]">
    <xsl:copy>
      <xsl:copy-of select="@* | node()"/>
      <link rel="canonical" href="{$site-url}{str:encode-uri($path, false())}"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="node()">
    <xsl:copy-of select="."/>
  </xsl:template>
</xsl:stylesheet>
