<?xml version="1.0" encoding="UTF-8"?>
<!-- Which tab a page belongs to, and where a tab leads. The importing stylesheet declares $path. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:url="urn:sylvan:url" exclude-result-prefixes="url">
  <xsl:import href="lm://transform.xml.dotdots"/>
  <xsl:import href="lm://transform.xml.tab-target"/>

  <!-- The page's tab in site.xml. Where a sitemap does not pass it, it is looked for in $site-file. -->
  <xsl:param name="tab-id" select="/.."/>
  <xsl:param name="site-file" select="'cocoon://abs-menulinks'"/>
  <xsl:variable name="site" select="document($site-file)"/>

  <xsl:template name="matching-id">
    <xsl:choose>
      <xsl:when test="$tab-id = string($tab-id)"><xsl:value-of select="$tab-id"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="document($site-file)//*[starts-with(@href, $path)]/@tab"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The href for $tab on this page. -->
  <xsl:template name="calculate-tab-href">
    <xsl:param name="tab" select="."/>
    <xsl:param name="path" select="$path"/>
    <xsl:param name="dir_index" select="'index.html'"/>
    <xsl:variable name="up">
      <xsl:call-template name="dotdots"><xsl:with-param name="path" select="$path"/></xsl:call-template>
    </xsl:variable>
    <xsl:variable name="target">
      <xsl:call-template name="tab-target">
        <xsl:with-param name="tab" select="$tab"/>
        <xsl:with-param name="index" select="$dir_index"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:value-of select="url:under($up, $target)"/>
  </xsl:template>

  <!-- The longest dir or href that the page's path starts with, among first-level tabs. -->
  <xsl:template name="longest-dir">
    <xsl:param name="tabfile" select="/"/>
    <xsl:call-template name="longest-start">
      <xsl:with-param name="places" select="$tabfile/tabs/tab/@dir | $tabfile/tabs/tab/@href"/>
    </xsl:call-template>
  </xsl:template>

  <!-- The same among second-level tabs. -->
  <xsl:template name="level2-longest-dir">
    <xsl:param name="tabfile" select="/"/>
    <xsl:call-template name="longest-start">
      <xsl:with-param name="places" select="$tabfile/tabs/tab/tab/@dir | $tabfile/tabs/tab/tab/@href"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="longest-start">
    <xsl:param name="places"/>
    <xsl:for-each select="$places[starts-with($path, .)]">
      <xsl:sort select="-string-length()" data-type="number"/>
      <xsl:if test="position() = 1"><xsl:value-of select="."/></xsl:if>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
