<?xml version="1.0" encoding="UTF-8"?>
<!--
  The page number. In skinconf's page-numbering-format the first 1 is this page and the second is
  the last page, as in "Page 1 of 1". A format with no 1 shows nothing, and no format shows the number.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:fo="http://www.w3.org/1999/XSL/Format">
  <xsl:template name="insertPageNumber">
    <xsl:param name="text-align" select="'start'"/>
    <xsl:if test="contains($page-numbering-format, '1') or not(normalize-space($page-numbering-format))">
      <xsl:variable name="rest" select="substring-after($page-numbering-format, '1')"/>
      <fo:block font-size="7.5pt" text-align="{$text-align}">
        <xsl:value-of select="substring-before($page-numbering-format, '1')"/>
        <fo:page-number/>
        <xsl:choose>
          <xsl:when test="contains($rest, '1')">
            <xsl:value-of select="substring-before($rest, '1')"/>
            <fo:page-number-citation ref-id="term"/>
            <xsl:value-of select="substring-after($rest, '1')"/>
          </xsl:when>
          <xsl:otherwise><xsl:value-of select="$rest"/></xsl:otherwise>
        </xsl:choose>
      </fo:block>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
