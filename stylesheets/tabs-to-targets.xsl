<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds to each tab where it leads: a url attribute, or page and folder attributes that count from the site's root. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:url="urn:sylvan:url" exclude-result-prefixes="url">
  <xsl:import href="copyover.xsl"/>
  <xsl:import href="pathutils.xsl"/>
  <xsl:import href="tab-target.xsl"/>

  <xsl:template match="tab">
    <xsl:variable name="target"><xsl:call-template name="tab-target"/></xsl:variable>
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:choose>
        <xsl:when test="url:is-absolute($target)">
          <xsl:attribute name="url"><xsl:value-of select="$target"/></xsl:attribute>
        </xsl:when>
        <xsl:otherwise>
          <xsl:attribute name="page"><xsl:value-of select="$target"/></xsl:attribute>
          <xsl:attribute name="folder">
            <xsl:call-template name="dirname"><xsl:with-param name="path" select="$target"/></xsl:call-template>
          </xsl:attribute>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:apply-templates select="*"/>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
