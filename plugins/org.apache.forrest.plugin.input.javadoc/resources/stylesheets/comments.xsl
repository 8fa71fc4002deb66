<?xml version="1.0" encoding="UTF-8"?>
<!-- The content of comments and types as HTML for a document, in the mode "prose". -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="*" mode="prose">
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates mode="prose"/>
    </xsl:copy>
  </xsl:template>

  <!-- The most frequent element by far. -->
  <xsl:template match="code" mode="prose">
    <xsl:choose>
      <xsl:when test="*"><code><xsl:apply-templates mode="prose"/></code></xsl:when>
      <xsl:otherwise><xsl:copy-of select="."/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="comment | type | inline-tag | pre/code" mode="prose">
    <xsl:apply-templates mode="prose"/>
  </xsl:template>

  <xsl:template match="pre" mode="prose">
    <pre class="code" tabindex="0"><xsl:apply-templates mode="prose"/></pre>
  </xsl:template>

  <!-- A comment's headings rank below those of the page. -->
  <xsl:template match="h1 | h2 | h3 | h4" mode="prose">
    <h5><xsl:copy-of select="@id"/><xsl:apply-templates mode="prose"/></h5>
  </xsl:template>

  <!-- What is not among the sources has no page, and stays text. A hidden member has no anchor. -->
  <xsl:template match="ref" mode="prose">
    <xsl:choose>
      <xsl:when test="@path and not(@anchor and contains($shown, @access))">
        <a href="{$up}{@path}.html"><xsl:apply-templates mode="prose"/></a>
      </xsl:when>
      <xsl:when test="@path and contains(@path, '-')">
        <a href="{$up}{@path}.html#{@anchor}"><xsl:apply-templates mode="prose"/></a>
      </xsl:when>
      <xsl:when test="@path">
        <a href="{$up}{@path}{$members-view}.html#{@anchor}"><xsl:apply-templates mode="prose"/></a>
      </xsl:when>
      <xsl:when test="@file">
        <a href="{$up}{@file}{substring('#', 1, boolean(@anchor))}{@anchor}"><xsl:apply-templates mode="prose"/></a>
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
