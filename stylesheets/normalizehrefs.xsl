<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes "folder/../" out of relative hrefs, and drops empty ones. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="pathutils.xsl"/>

  <xsl:template match="*">
    <xsl:copy>
      <xsl:copy-of select="@*[name() != 'href' or normalize-space()]"/>
      <xsl:if test="(contains(@href, './') or contains(@href, '\')) and not(contains(@href, '://'))">
        <xsl:attribute name="href">
          <xsl:call-template name="normalize"><xsl:with-param name="path" select="@href"/></xsl:call-template>
        </xsl:attribute>
      </xsl:if>
      <xsl:apply-templates/>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
