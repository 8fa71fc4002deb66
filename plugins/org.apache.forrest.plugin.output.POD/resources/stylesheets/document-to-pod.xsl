<?xml version="1.0" encoding="UTF-8"?>
<!-- A document, reduced to blocks, to POD. Every block ends with a blank line. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:str="http://exslt.org/strings"
    xmlns:func="http://exslt.org/functions"
    xmlns:my="urn:sylvan:functions"
    extension-element-prefixes="func"
    exclude-result-prefixes="str my">

  <!-- The page's path. Its last part is the name in the NAME section. -->
  <xsl:param name="docname"/>

  <xsl:variable name="gap" select="'&#10;&#10;'"/>

  <xsl:template match="/document">
    <text>
      <xsl:value-of select="concat('=encoding utf8', $gap, '=head1 NAME', $gap)"/>
      <xsl:value-of select="concat(str:tokenize($docname, '/')[last()], ' - ', my:inline(title), $gap)"/>
      <xsl:if test="body/*[1][not(self::section)]"><xsl:value-of select="concat('=head1 DESCRIPTION', $gap)"/></xsl:if>
      <xsl:apply-templates select="body/*" mode="block"/>
      <xsl:text>=cut&#10;</xsl:text>
    </text>
  </xsl:template>

  <!-- POD has four levels of heading, and none inside a list. -->
  <xsl:template match="section" mode="block">
    <xsl:variable name="level" select="count(ancestor-or-self::section)"/>
    <xsl:choose>
      <xsl:when test="not(my:inline(title))"/>
      <xsl:when test="$level > 4 or count(ancestor::*) > $level + 1">
        <xsl:value-of select="concat('B&lt;', my:inline(title), '>', $gap)"/>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="concat('=head', $level, ' ', my:inline(title), $gap)"/></xsl:otherwise>
    </xsl:choose>
    <xsl:apply-templates select="*[not(self::title)]" mode="block"/>
  </xsl:template>

  <!-- A paragraph that began with "=" would be a command. -->
  <xsl:template match="p | caption" mode="block">
    <xsl:variable name="text" select="my:inline(.)"/>
    <xsl:if test="starts-with($text, '=')">Z&lt;></xsl:if>
    <xsl:if test="$text"><xsl:value-of select="concat($text, $gap)"/></xsl:if>
  </xsl:template>

  <xsl:template match="source" mode="block">
    <xsl:for-each select="str:tokenize(str:replace(concat('    ', .), '&#10;', '&#10;    '), '&#10;')">
      <xsl:if test="normalize-space()"><xsl:value-of select="."/></xsl:if>
      <xsl:text>&#10;</xsl:text>
    </xsl:for-each>
    <xsl:text>&#10;</xsl:text>
  </xsl:template>

  <xsl:template match="ul | ol | dl | box | blockquote | table" mode="block">
    <xsl:apply-templates select="caption" mode="block"/>
    <xsl:value-of select="concat('=over 4', $gap)"/>
    <xsl:if test="@label"><xsl:value-of select="concat('=item B&lt;', my:escape(@label), '>', $gap)"/></xsl:if>
    <xsl:apply-templates select="*[not(self::caption)]" mode="block"/>
    <xsl:value-of select="concat('=back', $gap)"/>
  </xsl:template>

  <xsl:template match="li | tr" mode="block">
    <xsl:choose>
      <xsl:when test="parent::ol"><xsl:value-of select="concat('=item ', position(), '.', $gap)"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="concat('=item *', $gap)"/></xsl:otherwise>
    </xsl:choose>
    <xsl:choose>
      <!-- POD has no tables, so a row of plain cells is one line. -->
      <xsl:when test="self::tr and not(*/*[not(self::p)])">
        <xsl:text>Z&lt;></xsl:text>
        <xsl:for-each select="*">
          <xsl:if test="position() > 1"> | </xsl:if>
          <xsl:if test="self::th">B&lt;</xsl:if>
          <xsl:value-of select="my:inline(.)"/>
          <xsl:if test="self::th">></xsl:if>
        </xsl:for-each>
        <xsl:value-of select="$gap"/>
      </xsl:when>
      <xsl:otherwise><xsl:apply-templates select="*" mode="block"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="dt" mode="block"><xsl:value-of select="concat('=item Z&lt;>', my:inline(.), $gap)"/></xsl:template>

  <!-- Inline -->

  <func:function name="my:inline">
    <xsl:param name="element"/>
    <xsl:variable name="text"><xsl:apply-templates select="$element/node()"/></xsl:variable>
    <func:result select="normalize-space($text)"/>
  </func:function>

  <xsl:variable name="special" select="str:tokenize('&lt; > | /')"/>
  <xsl:variable name="escaped" select="str:tokenize('E&lt;lt> E&lt;gt> E&lt;verbar> E&lt;sol>')"/>

  <!-- "|" and "/" mean something only inside a link. -->
  <func:function name="my:escape">
    <xsl:param name="node"/>
    <func:result select="string(str:replace(string($node), $special[position() &lt; 3 or $node/ancestor::link], $escaped))"/>
  </func:function>

  <xsl:template match="text()"><xsl:value-of select="my:escape(.)"/></xsl:template>
  <xsl:template match="p | br"><xsl:apply-templates/><xsl:text> </xsl:text></xsl:template>
  <xsl:template match="strong">B&lt;<xsl:apply-templates/>></xsl:template>
  <xsl:template match="em">I&lt;<xsl:apply-templates/>></xsl:template>
  <xsl:template match="code">C&lt;<xsl:apply-templates/>></xsl:template>
  <xsl:template match="sup">^<xsl:apply-templates/></xsl:template>
  <xsl:template match="img">[<xsl:value-of select="my:escape(@alt[string()] | @src[not(string(../@alt))])"/>]</xsl:template>

  <!-- POD would take a relative address for the name of a manual page. -->
  <xsl:template match="link">
    <xsl:variable name="text" select="my:inline(.)"/>
    <xsl:choose>
      <xsl:when test="contains(@href, '://') or starts-with(@href, 'mailto:')">
        <xsl:text>L&lt;</xsl:text>
        <xsl:if test="$text and normalize-space() != @href"><xsl:value-of select="concat($text, '|')"/></xsl:if>
        <xsl:value-of select="concat(str:replace(string(@href), str:tokenize(' &lt;>|', ''), str:tokenize('%20 %3C %3E %7C')), '>')"/>
      </xsl:when>
      <xsl:when test="starts-with(@href, '#')"><xsl:apply-templates/></xsl:when>
      <xsl:otherwise><xsl:apply-templates/> (F&lt;<xsl:value-of select="my:escape(@href)"/>>)</xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
