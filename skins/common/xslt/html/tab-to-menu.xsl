<?xml version="1.0" encoding="UTF-8"?>
<!--
  The base of a skin's tabs: tabs.xml as links for the page $path.
  A skin overrides the template for tabs, and the named ones at the end.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="tabutils.xsl"/>

  <xsl:param name="path"/>

  <xsl:variable name="root">
    <xsl:call-template name="dotdots"><xsl:with-param name="path" select="$path"/></xsl:call-template>
  </xsl:variable>
  <xsl:variable name="skin-img-dir" select="concat($root, 'skin/images')"/>
  <xsl:variable name="matching-id"><xsl:call-template name="matching-id"/></xsl:variable>
  <xsl:variable name="longest-dir"><xsl:call-template name="longest-dir"/></xsl:variable>
  <xsl:variable name="level2-longest-dir"><xsl:call-template name="level2-longest-dir"/></xsl:variable>

  <xsl:template match="tabs">
    <div class="tab"><xsl:call-template name="base-tabs"/></div>
  </xsl:template>

  <!-- The first row. -->
  <xsl:template name="base-tabs">
    <xsl:call-template name="pre-separator"/>
    <xsl:for-each select="tab">
      <xsl:apply-templates select="." mode="level1"/>
      <xsl:if test="position() != last()"><xsl:call-template name="separator"/></xsl:if>
    </xsl:for-each>
    <xsl:call-template name="post-separator"/>
  </xsl:template>

  <!-- The second row: the tabs inside the selected one. -->
  <xsl:template name="level2tabs">
    <xsl:call-template name="level2-pre-separator"/>
    <xsl:for-each select="tab[(@dir | @href) = $longest-dir or (. | tab)/@id = $matching-id]/tab">
      <xsl:apply-templates select="." mode="level2"/>
      <xsl:if test="position() != last()"><xsl:call-template name="level2-separator"/></xsl:if>
    </xsl:for-each>
    <xsl:call-template name="level2-post-separator"/>
  </xsl:template>

  <!-- A tab with an id is selected by site.xml, and one without by the page's path. -->
  <xsl:template match="tab" mode="level1">
    <xsl:choose>
      <xsl:when test="(. | tab)/@id = $matching-id or (@href | @dir[not(../@id)]) = $longest-dir">
        <xsl:call-template name="selected"/>
      </xsl:when>
      <xsl:otherwise><xsl:call-template name="not-selected"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="tab" mode="level2">
    <xsl:choose>
      <xsl:when test="@id = $matching-id or (@href | @dir[not(../@id)]) = $level2-longest-dir">
        <xsl:call-template name="level2-selected"/>
      </xsl:when>
      <xsl:otherwise><xsl:call-template name="level2-not-selected"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="base-selected">
    <a class="selected"><xsl:call-template name="tab-link-content"/></a>
  </xsl:template>

  <xsl:template name="base-not-selected">
    <a class="unselected"><xsl:call-template name="tab-link-content"/></a>
  </xsl:template>

  <xsl:template name="tab-link-content">
    <xsl:attribute name="href"><xsl:call-template name="calculate-tab-href"/></xsl:attribute>
    <xsl:value-of select="@label"/>
  </xsl:template>

  <xsl:template name="selected"><xsl:call-template name="base-selected"/></xsl:template>
  <xsl:template name="not-selected"><xsl:call-template name="base-not-selected"/></xsl:template>
  <xsl:template name="pre-separator"/>
  <xsl:template name="separator"> | </xsl:template>
  <xsl:template name="post-separator"/>

  <xsl:template name="level2-selected"><xsl:call-template name="base-selected"/></xsl:template>
  <xsl:template name="level2-not-selected"><xsl:call-template name="base-not-selected"/></xsl:template>
  <xsl:template name="level2-pre-separator"/>
  <xsl:template name="level2-separator"> | </xsl:template>
  <xsl:template name="level2-post-separator"/>
</xsl:stylesheet>
