<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps only the first drawing in its input. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="add-namespace-svg.xsl"/>

  <xsl:template match="/">
    <xsl:apply-templates select="descendant::*[local-name() = 'svg'][1]"/>
  </xsl:template>
</xsl:stylesheet>
