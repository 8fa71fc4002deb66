<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="cocoon:/inner.xsl"/>
  <xsl:template match="/"><outer><xsl:apply-imports/></outer></xsl:template>
</xsl:stylesheet>
