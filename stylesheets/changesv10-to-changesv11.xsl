<?xml version="1.0" encoding="UTF-8"?>
<!-- Changes v1.0 to v1.1, in which the title is an element. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="docv10-to-docv11.xsl"/>

  <xsl:template match="changes[@title]">
    <changes>
      <title><xsl:value-of select="@title"/></title>
      <xsl:apply-templates/>
    </changes>
  </xsl:template>
</xsl:stylesheet>
