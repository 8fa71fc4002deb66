<?xml version="1.0" encoding="UTF-8"?>
<!--
  The base of a skin's menu: a book as links for the page $path.
  A skin overrides the templates for book and menu, and the named ones at the end.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="lm://transform.xml.pathutils"/>

  <xsl:param name="path"/>

  <xsl:variable name="path-nofrag" select="substring-before(concat($path, '#'), '#')"/>
  <xsl:variable name="filename">
    <xsl:call-template name="filename"><xsl:with-param name="path" select="$path"/></xsl:call-template>
  </xsl:variable>
  <xsl:variable name="dirname" select="substring($path, 1, string-length($path) - string-length($filename))"/>

  <!-- The hrefs in the book that have this page's name, and those of them that lead to it, between bars. -->
  <xsl:variable name="own-file-name" select="string($filename)"/>
  <xsl:variable name="hrefs-with-own-name" select="/descendant::menu-item/@href[contains(., $own-file-name)]"/>
  <xsl:variable name="own-hrefs">
    <xsl:for-each select="$hrefs-with-own-name">
      <xsl:variable name="target">
        <xsl:call-template name="normalize">
          <xsl:with-param name="path" select="concat($dirname, substring-before(concat(., '#'), '#'))"/>
        </xsl:call-template>
      </xsl:variable>
      <xsl:if test="$target = $path-nofrag"><xsl:value-of select="concat('|', ., '|')"/></xsl:if>
    </xsl:for-each>
  </xsl:variable>

  <xsl:template match="book">
    <xsl:apply-templates select="menu"/>
  </xsl:template>

  <xsl:template match="menu">
    <div class="menu"><xsl:call-template name="base-menu"/></div>
  </xsl:template>

  <xsl:template name="base-menu">
    <xsl:apply-templates select="*"/>
  </xsl:template>

  <xsl:template match="menu-item">
    <xsl:variable name="is-here" select="@href and contains($own-hrefs, concat('|', @href, '|'))"/>
    <xsl:variable name="is-anchor" select="contains(@href, '#')"/>
    <xsl:choose>
      <xsl:when test="$is-here and $is-anchor"><xsl:call-template name="selected-anchor"/></xsl:when>
      <xsl:when test="$is-here"><xsl:call-template name="selected"/></xsl:when>
      <xsl:when test="$is-anchor"><xsl:call-template name="unselected-anchor"/></xsl:when>
      <xsl:otherwise><xsl:call-template name="unselected"/></xsl:otherwise>
    </xsl:choose>
    <xsl:text> </xsl:text>
  </xsl:template>

  <xsl:template match="external">
    <li>
      <xsl:choose>
        <xsl:when test="@href = $path-nofrag">
          <span class="externalSelected"><xsl:call-template name="print-external"/></span>
        </xsl:when>
        <xsl:otherwise><a href="{@href}" target="_blank"><xsl:value-of select="@label"/></a></xsl:otherwise>
      </xsl:choose>
    </li>
  </xsl:template>

  <xsl:template match="menu-item[@type = 'hidden'] | external[@type = 'hidden']"/>

  <xsl:template name="unselected">
    <a href="{@href}">
      <xsl:for-each select="@description">
        <xsl:attribute name="title"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:value-of select="@label"/>
    </a>
  </xsl:template>

  <xsl:template name="selected"><xsl:value-of select="@label"/></xsl:template>
  <xsl:template name="selected-anchor"><xsl:call-template name="unselected"/></xsl:template>
  <xsl:template name="unselected-anchor"><xsl:call-template name="unselected"/></xsl:template>
  <xsl:template name="print-external"><xsl:value-of select="@label"/></xsl:template>
</xsl:stylesheet>
