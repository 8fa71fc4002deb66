<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/*"><r in="{namespace-uri()}"><xsl:apply-templates select="//*[not(*)][text()]"/></r></xsl:template>
  <xsl:template match="*"><e name="{name()}"><xsl:copy-of select="@align"/><xsl:value-of select="normalize-space()"/></e></xsl:template>
</xsl:stylesheet>
