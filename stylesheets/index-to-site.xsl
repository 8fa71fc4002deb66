<?xml version="1.0" encoding="UTF-8"?>
<!--
  A site index as site.xml. The input holds the index and the tabs. A folder that has a tab is a menu
  of its own, and all else is in the first group. A group's folder attribute puts it in breadcrumbs.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1" exclude-result-prefixes="i18n">
  <xsl:variable name="index" select="/*/site-index"/>
  <xsl:variable name="tabs" select="/*/tabs//tab[string(@id)]"/>
  <xsl:variable name="site-label" select="concat($index/@label, substring('Home', 1, 4 * not(string($index/@label))))"/>

  <xsl:key name="tab-of" match="tab[string(@id)]" use="@id"/>
  <xsl:key name="tab-of" match="tab[string(@id)]" use="concat(@id, '/')"/>
  <xsl:key name="tab-of" match="tab[string(@id)]" use="@dir"/>
  <xsl:key name="tab-of" match="tab[string(@id)]" use="concat(@dir, '/')"/>

  <xsl:template match="/">
    <xsl:variable name="apart" select="$index/node[@folder][key('tab-of', @folder)]"/>
    <site label="{$site-label}" href="">
      <_home label="{$site-label}" tab="{$tabs[@id = '/' or @dir = '']/@id}">
        <xsl:if test="not($index//leaf[@uri = 'index.html'])"><index label="Home" href="/index.html" i18n:attr="label"/></xsl:if>
        <xsl:apply-templates select="$index/*[not(self::node and @folder and key('tab-of', @folder))]"/>
      </_home>
      <xsl:apply-templates select="$apart"/>
      <external-refs>
        <xsl:for-each select="$index//external">
          <xsl:element name="{@name}"><xsl:attribute name="href"><xsl:value-of select="@uri"/></xsl:attribute></xsl:element>
        </xsl:for-each>
      </external-refs>
    </site>
  </xsl:template>

  <!-- A group leads to its first page. One with nothing to show has no label, and so is in no menu. -->
  <xsl:template match="node">
    <xsl:variable name="first" select="(.//leaf[@label])[1]"/>
    <xsl:element name="{@name}">
      <xsl:if test="$first or .//external">
        <xsl:copy-of select="@label | @folder"/>
        <xsl:if test="@folder"><xsl:attribute name="top"><xsl:value-of select="$site-label"/></xsl:attribute></xsl:if>
      </xsl:if>
      <xsl:if test="$first"><xsl:attribute name="href">/<xsl:value-of select="$first/@uri"/></xsl:attribute></xsl:if>
      <xsl:for-each select="key('tab-of', @folder)[1]">
        <xsl:attribute name="tab"><xsl:value-of select="@id"/></xsl:attribute>
      </xsl:for-each>
      <xsl:apply-templates select="*"/>
    </xsl:element>
  </xsl:template>

  <!-- A folder of pictures, say. -->
  <xsl:template match="node[not(.//leaf or .//external)]"/>

  <xsl:template match="leaf | external">
    <xsl:element name="{@name}">
      <xsl:copy-of select="@label"/>
      <xsl:attribute name="href">
        <xsl:if test="self::leaf or not(contains(@uri, ':') or starts-with(@uri, '//'))">/</xsl:if>
        <xsl:value-of select="@uri"/>
      </xsl:attribute>
    </xsl:element>
  </xsl:template>
</xsl:stylesheet>
