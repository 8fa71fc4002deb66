<?xml version="1.0" encoding="UTF-8"?>
<!-- Draws `label` at the width of a thumbnail. The input is not read. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:param name="label"/>

  <xsl:template match="/">
    <svg xmlns="http://www.w3.org/2000/svg" width="150" height="24">
      <rect width="150" height="24" rx="4" fill="#eef1f4"/>
      <text x="75" y="16" text-anchor="middle" font-family="sans-serif" font-size="12" fill="#24292f">
        <xsl:value-of select="substring($label, 1, 20)"/>
        <xsl:if test="string-length($label) > 20">&#x2026;</xsl:if>
      </text>
    </svg>
  </xsl:template>
</xsl:stylesheet>
