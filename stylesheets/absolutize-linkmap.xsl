<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes every href in site.xml count from the site's root, by putting its ancestors' hrefs before it.
  A leading slash, or a scheme, starts afresh.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:url="urn:sylvan:url" exclude-result-prefixes="url">
  <xsl:import href="urls.xsl"/>

  <xsl:template match="*">
    <xsl:param name="base" select="''"/>
    <xsl:variable name="href">
      <xsl:choose>
        <xsl:when test="starts-with(@href, '/') and not(starts-with(@href, '//'))">
          <xsl:value-of select="substring(@href, 2)"/>
        </xsl:when>
        <xsl:otherwise><xsl:value-of select="url:under($base, @href)"/></xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:if test="@href">
        <xsl:attribute name="href"><xsl:value-of select="$href"/></xsl:attribute>
      </xsl:if>
      <xsl:apply-templates select="*">
        <xsl:with-param name="base" select="string($href)"/>
      </xsl:apply-templates>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
