<?xml version="1.0" encoding="UTF-8"?>
<!--
  A menu made from a folder listing: a group for each folder, and an item for each file.
  Override get-label to name the items otherwise; an empty label leaves a file out.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:dir="http://apache.org/cocoon/directory/2.0"
                xmlns:dyn="http://exslt.org/dynamic" exclude-result-prefixes="dir dyn">
  <xsl:import href="pathutils.xsl"/>

  <xsl:param name="served-extension" select="'html'"/>
  <!-- An XPath expression, evaluated on each dir:file. -->
  <xsl:param name="sort-select" select="'@name'"/>
  <xsl:param name="sort-order" select="'ascending'"/>
  <xsl:param name="sort-case-order" select="'upper-first'"/>

  <xsl:template match="/">
    <book software="" title="" copyright="">
      <xsl:apply-templates select="dir:directory | dir:directory//dir:directory[.//dir:file]"/>
    </book>
  </xsl:template>

  <xsl:template match="dir:directory">
    <menu label="{translate(@name, '_-', '  ')}">
      <xsl:apply-templates select="dir:file">
        <xsl:sort select="dyn:evaluate($sort-select)" order="{$sort-order}" case-order="{$sort-case-order}"/>
      </xsl:apply-templates>
    </menu>
  </xsl:template>

  <xsl:template match="dir:file">
    <xsl:variable name="stem">
      <xsl:call-template name="path-noext"><xsl:with-param name="path" select="@name"/></xsl:call-template>
    </xsl:variable>
    <xsl:variable name="label">
      <xsl:call-template name="get-label"><xsl:with-param name="corename" select="$stem"/></xsl:call-template>
    </xsl:variable>
    <xsl:variable name="href">
      <xsl:for-each select="ancestor::dir:directory[parent::*]">
        <xsl:value-of select="concat(@name, '/')"/>
      </xsl:for-each>
      <xsl:call-template name="get-href"><xsl:with-param name="corename" select="$stem"/></xsl:call-template>
    </xsl:variable>
    <xsl:if test="string($label)">
      <menu-item label="{$label}" href="{$href}"/>
    </xsl:if>
  </xsl:template>

  <xsl:template name="get-label">
    <xsl:param name="corename"/>
    <xsl:value-of select="translate($corename, '_-', '  ')"/>
  </xsl:template>

  <xsl:template name="get-href">
    <xsl:param name="corename"/>
    <xsl:value-of select="$corename"/>.<xsl:value-of select="$served-extension"/>
  </xsl:template>
</xsl:stylesheet>
