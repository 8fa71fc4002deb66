<?xml version="1.0" encoding="UTF-8"?>
<!--
  Replaces an element such as for:project-name by that value in skinconf.xml.
  Nested elements name a nested value.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:for="http://apache.org/forrest">
  <xsl:import href="copyover.xsl"/>

  <xsl:template match="for:*">
    <xsl:param name="within" select="document('cocoon://skinconf.xml')/skinconfig"/>
    <xsl:variable name="setting" select="$within/*[local-name() = local-name(current())]"/>
    <xsl:if test="not(*)"><xsl:value-of select="$setting"/></xsl:if>
    <xsl:apply-templates select="*">
      <xsl:with-param name="within" select="$setting"/>
    </xsl:apply-templates>
  </xsl:template>
</xsl:stylesheet>
