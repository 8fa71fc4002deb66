<?xml version="1.0" encoding="UTF-8"?>
<!--
  Turns site.xml into a book. An entry with labelled children is a menu, any other a menu item.
  An entry without a label is left out, with all that is in it.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/*">
    <book software="{@label}" title="{@label}" copyright="">
      <xsl:apply-templates select="*[@label]"/>
    </book>
  </xsl:template>

  <xsl:template match="*">
    <xsl:choose>
      <xsl:when test="*/@label">
        <menu>
          <xsl:copy-of select="@*"/>
          <xsl:apply-templates select="*[@label]"/>
        </menu>
      </xsl:when>
      <xsl:otherwise>
        <menu-item><xsl:copy-of select="@*"/></menu-item>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
