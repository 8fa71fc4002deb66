<!-- Gives its parameter as a document. It is its own input. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="text"/>
  <xsl:template match="/"><said><xsl:value-of select="$text"/></said></xsl:template>
</xsl:stylesheet>
