<?xml version="1.0" encoding="UTF-8"?>
<!-- Copies a document with each element on a line of its own. An element that has text is copied as it is. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="indent-increment" select="'  '"/>

  <xsl:template match="*[* and not(text()[normalize-space()])]">
    <xsl:param name="indent" select="'&#10;'"/>
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:for-each select="*|comment()|processing-instruction()">
        <xsl:value-of select="concat($indent, $indent-increment)"/>
        <xsl:apply-templates select=".">
          <xsl:with-param name="indent" select="concat($indent, $indent-increment)"/>
        </xsl:apply-templates>
      </xsl:for-each>
      <xsl:value-of select="$indent"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="*|comment()|processing-instruction()">
    <xsl:copy-of select="."/>
  </xsl:template>
</xsl:stylesheet>
