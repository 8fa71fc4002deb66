<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:own="urn:own" exclude-result-prefixes="own">
  <xsl:output method="text"/>
  <xsl:variable name="wanted" select="'a'"/>
  <xsl:template match="/r"><r><xsl:apply-templates><xsl:sort select="."/></xsl:apply-templates></r></xsl:template>
  <xsl:template match="w"><early/></xsl:template>
  <xsl:template match="w"><xsl:copy-of select="."/></xsl:template>
  <xsl:template match="w[. = $wanted]"><wanted/></xsl:template>
  <xsl:template match="never"><xsl:value-of select="own:missing()"/></xsl:template>
</xsl:stylesheet>
