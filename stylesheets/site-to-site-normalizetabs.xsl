<?xml version="1.0" encoding="UTF-8"?>
<!-- Gives every entry of site.xml a tab attribute: its own, or the one it inherits. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="*">
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:attribute name="tab"><xsl:value-of select="ancestor-or-self::*[@tab][1]/@tab"/></xsl:attribute>
      <xsl:apply-templates select="*"/>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
