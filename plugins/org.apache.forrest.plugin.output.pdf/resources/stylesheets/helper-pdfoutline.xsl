<?xml version="1.0" encoding="UTF-8"?>
<!-- A bookmark for each section. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:fo="http://www.w3.org/1999/XSL/Format">
  <xsl:import href="lm://pdf.transform.helper.sectionNames"/>

  <xsl:template match="document" mode="outline">
    <xsl:if test="body/section">
      <fo:bookmark-tree><xsl:apply-templates select="body/section" mode="outline"/></fo:bookmark-tree>
    </xsl:if>
  </xsl:template>

  <xsl:template match="section" mode="outline">
    <fo:bookmark>
      <xsl:attribute name="internal-destination"><xsl:call-template name="section-id"/></xsl:attribute>
      <fo:bookmark-title><xsl:call-template name="section-number"/><xsl:value-of select="title"/></fo:bookmark-title>
      <xsl:apply-templates select="section" mode="outline"/>
    </fo:bookmark>
  </xsl:template>
</xsl:stylesheet>
