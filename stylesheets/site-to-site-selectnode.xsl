<?xml version="1.0" encoding="UTF-8"?>
<!--
  Keeps the entries of one tab: $tab, or else the tab of the page $path. The empty tab keeps all.
  The input is a linkmap in which every entry has a tab attribute.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="path"/>
  <xsl:param name="tab" select="string(/*[$path]//*[substring-before(concat(@href, '#'), '#') = $path]/@tab)"/>

  <xsl:template match="/*">
    <xsl:copy>
      <xsl:apply-templates select="*" mode="entries"/>
    </xsl:copy>
  </xsl:template>

  <!-- An entry of this tab moves up out of any group that belongs to another. -->
  <xsl:template match="*" mode="entries">
    <xsl:choose>
      <xsl:when test="@tab = $tab or $tab = ''">
        <xsl:copy>
          <xsl:copy-of select="@*"/>
          <xsl:apply-templates select="*" mode="entries"/>
        </xsl:copy>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="*[descendant-or-self::*/@tab = $tab]" mode="entries"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
