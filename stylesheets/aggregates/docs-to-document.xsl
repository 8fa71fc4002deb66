<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns each included page into a section, and links to those pages into links within the document. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../copyover.xsl"/>

  <xsl:key name="pages" match="section[document]" use="@id"/>

  <xsl:template match="section/document">
    <title><xsl:value-of select="header/title"/></title>
    <xsl:apply-templates select="body/node()"/>
  </xsl:template>

  <!-- A page that could not be included, or a menu with no page in it. -->
  <xsl:template match="section[not(ancestor::document[parent::section] or .//document)]"/>

  <xsl:template match="@href[key('pages', substring-before(concat(., '#'), '#'))]">
    <xsl:attribute name="href">#<xsl:value-of select="."/></xsl:attribute>
  </xsl:template>
</xsl:stylesheet>
