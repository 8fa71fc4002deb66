<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes an author's CSS, written for a white page, work on a dark one too.
  Each colour is repeated for dark screens with its lightness turned over, which keeps its hue
  and its contrast with the others. CSS that has its own dark rules is left as it is.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:str="http://exslt.org/strings" exclude-result-prefixes="str">
  <xsl:template name="darken">
    <xsl:param name="css"/>
    <xsl:value-of select="$css"/>
    <xsl:if test="not(contains($css, 'prefers-color-scheme'))">
      <xsl:variable name="bare">
        <xsl:for-each select="str:split(concat(' ', $css), '*/')">
          <xsl:value-of select="substring-before(concat(., '/*'), '/*')"/>
        </xsl:for-each>
      </xsl:variable>
      <xsl:text>&#10;@media screen and (prefers-color-scheme: dark) {&#10;</xsl:text>
      <xsl:for-each select="str:tokenize($bare, '{')">
        <xsl:call-template name="darken-piece"/>
      </xsl:for-each>
      <xsl:text>}&#10;</xsl:text>
    </xsl:if>
  </xsl:template>

  <!-- The text between two opening braces: declarations up to a closing brace, then a selector. -->
  <xsl:template name="darken-piece">
    <xsl:if test="position() > 1">{</xsl:if>
    <xsl:for-each select="str:tokenize(substring-before(., '}'), ';')">
      <xsl:variable name="property" select="normalize-space(substring-before(., ':'))"/>
      <xsl:variable name="value" select="normalize-space(substring-before(concat(substring-after(., ':'), '!'), '!'))"/>
      <xsl:if test="contains(' color background background-color border-color ', concat(' ', $property, ' '))
                    and not(contains($value, 'url(') or $value = 'inherit')">
        <xsl:value-of select="concat(' ', $property, ': oklch(from ', $value, ' calc(1 - .76 * l) calc(.6 * c) h)')"/>
        <xsl:if test="contains(., '!')"> !important</xsl:if>
        <xsl:text>;</xsl:text>
      </xsl:if>
    </xsl:for-each>
    <xsl:if test="contains(., '}')"> }&#10;</xsl:if>
    <xsl:if test="position() != last() or contains(substring-after(., '}'), '}')">
      <xsl:value-of select="concat('  ', normalize-space(substring(., string-length(substring-before(., '}')) + 1 + contains(., '}'))), ' ')"/>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
