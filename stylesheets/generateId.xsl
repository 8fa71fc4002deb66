<?xml version="1.0" encoding="UTF-8"?>
<!-- An anchor name for the current element. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="replaceCharsInString.xsl"/>

  <!-- Its id or else its title attribute, with hyphens for spaces; failing both, its place. -->
  <xsl:template name="generate-id">
    <xsl:choose>
      <xsl:when test="@id"><xsl:value-of select="translate(@id, ' ', '-')"/></xsl:when>
      <xsl:when test="@title"><xsl:value-of select="translate(@title, ' ', '-')"/></xsl:when>
      <xsl:otherwise>
        <xsl:value-of select="concat(local-name(), '-')"/>
        <xsl:number level="any"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
