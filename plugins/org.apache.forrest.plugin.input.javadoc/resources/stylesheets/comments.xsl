<?xml version="1.0" encoding="UTF-8"?>
<!-- The content of comments and types as a document's markup, in the mode "prose". -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="*" mode="prose">
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates mode="prose"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="comment | type | inline-tag | pre/code" mode="prose">
    <xsl:apply-templates mode="prose"/>
  </xsl:template>

  <xsl:template match="pre" mode="prose">
    <source><xsl:apply-templates mode="prose"/></source>
  </xsl:template>

  <!-- A comment's headings rank below those of the page. -->
  <xsl:template match="h1 | h2 | h3 | h4" mode="prose">
    <h5><xsl:copy-of select="@id"/><xsl:apply-templates mode="prose"/></h5>
  </xsl:template>

  <xsl:template match="a[@href]" mode="prose">
    <link><xsl:copy-of select="@*"/><xsl:apply-templates mode="prose"/></link>
  </xsl:template>

  <!-- What is not among the sources has no page, and stays text. -->
  <xsl:template match="ref" mode="prose">
    <xsl:choose>
      <xsl:when test="@path and not(@anchor)">
        <link href="{$up}{@path}.html"><xsl:apply-templates mode="prose"/></link>
      </xsl:when>
      <xsl:when test="@path and contains(@path, '-')">
        <link href="{$up}{@path}.html#{@anchor}"><xsl:apply-templates mode="prose"/></link>
      </xsl:when>
      <xsl:when test="@path">
        <link href="{$up}{@path}{$members-view}.html#{@anchor}"><xsl:apply-templates mode="prose"/></link>
      </xsl:when>
      <xsl:when test="@file">
        <link href="{$up}{@file}{substring('#', 1, boolean(@anchor))}{@anchor}"><xsl:apply-templates mode="prose"/></link>
      </xsl:when>
      <xsl:when test="@url"><span title="{@url}"><xsl:apply-templates mode="prose"/></span></xsl:when>
      <xsl:otherwise><xsl:apply-templates mode="prose"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="img[@url]" mode="prose">
    <xsl:choose>
      <xsl:when test="@file"><img src="{$up}{@file}" alt="{@alt}"><xsl:copy-of select="@width | @height"/></img></xsl:when>
      <xsl:otherwise><span title="{@url}">[<xsl:value-of select="concat(@alt, substring(@url, 1, 999 * not(string(@alt))))"/>]</span></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
