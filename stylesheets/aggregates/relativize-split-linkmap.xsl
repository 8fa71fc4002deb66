<?xml version="1.0" encoding="UTF-8"?>
<!-- A linkmap for the joined document $path: links to the pages of its tab lead within the document. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../relativize-linkmap.xsl"/>

  <xsl:variable name="tab" select="string(//*[@href = $path]/@tab)"/>

  <xsl:template match="@href[contains(., '.html')][not(contains(., ':'))]">
    <xsl:choose>
      <xsl:when test="../@tab = $tab or $tab = ''">
        <xsl:attribute name="href">#<xsl:value-of select="."/></xsl:attribute>
      </xsl:when>
      <xsl:otherwise><xsl:apply-imports/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
