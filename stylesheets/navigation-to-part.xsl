<?xml version="1.0" encoding="UTF-8"?>
<!--
  The tabs or the linkmap, whichever is first in the input, with selected="true" on what leads to the
  page $path and on all around that. Every href counts from the site's root.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="path"/>
  <xsl:param name="tab-id"/>

  <xsl:template match="/*">
    <xsl:variable name="named" select="tabs//tab[string($tab-id) and @id = $tab-id]"/>
    <xsl:variable name="tab">
      <!-- The tab that site.xml names, or that leads to this page, or whose folder is nearest. -->
      <xsl:for-each select="$named | tabs[not($named)]//tab[starts-with($path, @folder) and not(@url)]">
        <xsl:sort select="number(@page = $path) * 1000 + string-length(@folder)" data-type="number" order="descending"/>
        <xsl:if test="position() = 1"><xsl:value-of select="generate-id()"/></xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="here" select="tabs//tab[generate-id() = $tab] | *[1][not(self::tabs)]//*[@href = $path]"/>
    <xsl:apply-templates select="*[1]">
      <xsl:with-param name="selected" select="$here/ancestor-or-self::*[../../..]"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*">
    <xsl:param name="selected"/>
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:for-each select="self::tab[ancestor::tabs]/@*[name() = 'page' or name() = 'url']">
        <xsl:attribute name="href"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:if test="count(. | $selected) = count($selected)"><xsl:attribute name="selected">true</xsl:attribute></xsl:if>
      <xsl:apply-templates select="*">
        <xsl:with-param name="selected" select="$selected"/>
      </xsl:apply-templates>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
