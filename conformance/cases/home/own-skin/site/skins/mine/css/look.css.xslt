<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="lm://transform.skin.common.css.forrest.css"/>
  <xsl:template match="color[@name = 'body']">body { background: <xsl:value-of select="@value"/> }</xsl:template>
</xsl:stylesheet>
