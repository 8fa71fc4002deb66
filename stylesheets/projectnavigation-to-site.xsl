<?xml version="1.0" encoding="UTF-8"?>
<!-- Maven's navigation.xml, or Anakia's project.xml, as a book. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/project">
    <book software="{@name}" title="{title}" copyright="{@name}">
      <xsl:apply-templates select=".//menu"/>
    </book>
  </xsl:template>

  <xsl:template match="menu">
    <menu label="{@name}"><xsl:apply-templates select="item"/></menu>
  </xsl:template>

  <xsl:template match="item">
    <menu-item label="{@name}" href="{@href}"/>
  </xsl:template>
</xsl:stylesheet>
