<?xml version="1.0" encoding="UTF-8"?>
<!-- The line at the foot of each page: skinconf's credit with the role pdf, or else the copyright. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:fo="http://www.w3.org/1999/XSL/Format">
  <xsl:template name="info">
    <xsl:variable name="credit" select="$config/credits/credit[@role = 'pdf'][1]"/>
    <fo:block font-size="7.5pt">
      <xsl:choose>
        <xsl:when test="normalize-space($credit/url)">
          <fo:basic-link external-destination="{normalize-space($credit/url)}">
            <xsl:value-of select="concat($credit/name, ' · ', $credit/url)"/>
          </fo:basic-link>
        </xsl:when>
        <xsl:when test="$credit"><xsl:value-of select="$credit/name"/></xsl:when>
        <xsl:when test="normalize-space($config/pdf/disable-copyright-footer) = 'true'"/>
        <xsl:when test="normalize-space($config/vendor)">
          <xsl:value-of select="concat('Copyright © ', $config/year, ' ', $config/vendor)"/>
        </xsl:when>
      </xsl:choose>
    </fo:block>
  </xsl:template>
</xsl:stylesheet>
