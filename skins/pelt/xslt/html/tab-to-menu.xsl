<?xml version="1.0" encoding="UTF-8"?>
<!-- The tabs part: ul#tabs with exactly one current tab, then span#level2tabs with the tabs inside it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../../../common/xslt/html/tab-to-menu.xsl"/>

  <!-- These cost time on every page, and this skin does not use them. -->
  <xsl:variable name="site" select="/.."/>
  <xsl:variable name="longest-dir" select="''"/>
  <xsl:variable name="level2-longest-dir" select="''"/>

  <xsl:key name="tab-by-id" match="tab" use="@id"/>

  <!-- The tab that site.xml names, or that leads to this page, or whose folder is nearest. -->
  <xsl:template match="tabs">
    <xsl:variable name="named" select="key('tab-by-id', string($matching-id))[string(@id)]"/>
    <xsl:variable name="others" select="self::*[not($named)]//tab"/>
    <xsl:for-each select="$named | $others[starts-with($path, @folder) and not(@url)]">
      <xsl:sort select="number(@page = $path) * 1000 + string-length(@folder)" data-type="number" order="descending"/>
      <xsl:if test="position() = 1"><xsl:call-template name="rows"/></xsl:if>
    </xsl:for-each>
    <xsl:if test="not($named or $others[starts-with($path, @folder) and not(@url)])">
      <xsl:call-template name="rows"/>
    </xsl:if>
  </xsl:template>

  <!-- Both rows. The context is the current tab, or the tabs element if there is none. -->
  <xsl:template name="rows">
    <xsl:variable name="current" select="generate-id()"/>
    <xsl:for-each select="ancestor-or-self::tab[parent::tabs]">
      <ul id="tabs">
        <xsl:apply-templates select="preceding-sibling::tab" mode="other"/>
        <xsl:call-template name="selected"/>
        <xsl:apply-templates select="following-sibling::tab" mode="other"/>
      </ul>
      <span id="level2tabs">
        <xsl:for-each select="tab">
          <xsl:choose>
            <xsl:when test="generate-id() = $current"><xsl:call-template name="level2-selected"/></xsl:when>
            <xsl:otherwise><xsl:call-template name="level2-not-selected"/></xsl:otherwise>
          </xsl:choose>
        </xsl:for-each>
      </span>
    </xsl:for-each>
    <xsl:if test="self::tabs">
      <ul id="tabs"><xsl:apply-templates select="tab" mode="other"/></ul>
    </xsl:if>
  </xsl:template>

  <xsl:template name="selected">
    <li class="current"><xsl:call-template name="base-selected"/></li>
  </xsl:template>

  <xsl:template match="tab" mode="other" name="not-selected">
    <li>
      <xsl:choose>
        <xsl:when test="@page"><a class="unselected" href="{$root}{@page}"><xsl:value-of select="@label"/></a></xsl:when>
        <xsl:otherwise><xsl:call-template name="base-not-selected"/></xsl:otherwise>
      </xsl:choose>
    </li>
  </xsl:template>

  <xsl:template name="base-selected">
    <a class="selected" aria-current="true"><xsl:call-template name="tab-link-content"/></a>
  </xsl:template>
</xsl:stylesheet>
