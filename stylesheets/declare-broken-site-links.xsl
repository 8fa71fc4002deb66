<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts error: before the site: and ext: links that the linkrewriter left, so that a build reports them. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="copyover.xsl"/>

  <xsl:template match="@href | @src">
    <xsl:attribute name="{name()}">
      <xsl:if test="starts-with(., 'site:') or starts-with(., 'ext:')">error:</xsl:if>
      <xsl:value-of select="."/>
    </xsl:attribute>
  </xsl:template>
</xsl:stylesheet>
