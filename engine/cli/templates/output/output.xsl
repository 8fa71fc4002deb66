<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists a document's title and headings, one a line. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="label"/>

  <xsl:template match="/document">
    <outline>
      <xsl:value-of select="concat($label, ': ', header/title, '&#10;')"/>
      <xsl:for-each select=".//section">
        <xsl:value-of select="concat('- ', normalize-space(title), '&#10;')"/>
      </xsl:for-each>
    </outline>
  </xsl:template>
</xsl:stylesheet>
