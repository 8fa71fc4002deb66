<?xml version="1.0" encoding="UTF-8"?>
<!-- The size of the paper, as $pagewidth and $pageheight. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- The short and the long side. An unknown size is letter. -->
  <xsl:variable name="paper-sides">
    <xsl:variable name="papers" select="'
      |a0 841mm 1189mm|a1 594mm 841mm|a2 420mm 594mm|a3 297mm 420mm|a4 210mm 297mm|a5 148mm 210mm|
      |executive 7.25in 10.5in|folio 8.5in 13in|ledger 11in 17in|legal 8.5in 14in|
      |quarto 8.5in 10.83in|tabloid 11in 17in|'"/>
    <xsl:variable name="key" select="concat('|', translate($pagesize, 'A', 'a'), ' ')"/>
    <xsl:choose>
      <xsl:when test="$pagesize != '' and contains($papers, $key)">
        <xsl:value-of select="substring-before(substring-after($papers, $key), '|')"/>
      </xsl:when>
      <xsl:otherwise>8.5in 11in</xsl:otherwise>
    </xsl:choose>
  </xsl:variable>

  <xsl:variable name="pagewidth">
    <xsl:choose>
      <xsl:when test="$pageorientation = 'landscape'"><xsl:value-of select="substring-after($paper-sides, ' ')"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="substring-before($paper-sides, ' ')"/></xsl:otherwise>
    </xsl:choose>
  </xsl:variable>

  <xsl:variable name="pageheight">
    <xsl:choose>
      <xsl:when test="$pageorientation = 'landscape'"><xsl:value-of select="substring-before($paper-sides, ' ')"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="substring-after($paper-sides, ' ')"/></xsl:otherwise>
    </xsl:choose>
  </xsl:variable>
</xsl:stylesheet>
