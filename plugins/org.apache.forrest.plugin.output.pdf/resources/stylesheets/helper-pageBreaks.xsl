<?xml version="1.0" encoding="UTF-8"?>
<!-- The classes pageBreakBefore and pageBreakAfter, as attributes of the block being made. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="insertPageBreaks">
    <xsl:if test="@class">
      <xsl:if test="contains(@class, 'pageBreakBefore')"><xsl:attribute name="break-before">page</xsl:attribute></xsl:if>
      <xsl:if test="contains(@class, 'pageBreakAfter')"><xsl:attribute name="break-after">page</xsl:attribute></xsl:if>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
