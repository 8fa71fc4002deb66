<?xml version="1.0" encoding="UTF-8"?>
<!-- A document, reduced to blocks, to plain text. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:str="http://exslt.org/strings"
    xmlns:func="http://exslt.org/functions"
    xmlns:my="urn:sylvan:functions"
    xmlns:exsl="http://exslt.org/common"
    xmlns:math="http://exslt.org/math"
    extension-element-prefixes="func"
    exclude-result-prefixes="str my exsl math">

  <xsl:import href="lines.xsl"/>

  <xsl:param name="document-width" select="76"/>

  <xsl:template match="/document">
    <text>
      <xsl:value-of select="concat(my:underline(my:inline(title), '#'), '&#10;&#10;')"/>
      <xsl:value-of select="concat(my:blocks(body/*, number($document-width)), '&#10;')"/>
    </text>
  </xsl:template>

  <!-- Blocks with a blank line between them. -->
  <func:function name="my:blocks">
    <xsl:param name="blocks"/>
    <xsl:param name="width"/>
    <func:result>
      <xsl:for-each select="$blocks[normalize-space() or descendant-or-self::hr or .//img or .//link]">
        <xsl:if test="position() > 1"><xsl:text>&#10;&#10;</xsl:text></xsl:if>
        <xsl:apply-templates select="." mode="block"><xsl:with-param name="width" select="$width"/></xsl:apply-templates>
      </xsl:for-each>
    </func:result>
  </func:function>

  <xsl:template match="section" mode="block">
    <xsl:param name="width"/>
    <xsl:variable name="mark" select="substring(concat(substring('=-~', count(ancestor::section) + 1), '.'), 1, 1)"/>
    <xsl:variable name="content" select="string(my:blocks(*[not(self::title)], $width))"/>
    <xsl:value-of select="my:underline(my:inline(title), $mark)"/>
    <xsl:if test="$content"><xsl:value-of select="concat('&#10;&#10;', $content)"/></xsl:if>
  </xsl:template>

  <xsl:template match="p | dt | caption" mode="block">
    <xsl:param name="width"/>
    <xsl:variable name="text"><xsl:apply-templates/></xsl:variable>
    <xsl:value-of select="my:wrap($text, $width)"/>
  </xsl:template>

  <xsl:template match="source" mode="block"><xsl:value-of select="my:indent(., '    ')"/></xsl:template>

  <xsl:template match="hr" mode="block">
    <xsl:param name="width"/>
    <xsl:value-of select="str:padding($width, '-')"/>
  </xsl:template>

  <xsl:template match="box | blockquote | dd" mode="block">
    <xsl:param name="width"/>
    <xsl:if test="@label"><xsl:value-of select="concat(@label, ':&#10;')"/></xsl:if>
    <xsl:value-of select="my:indent(my:blocks(*, $width - 4), '    ')"/>
  </xsl:template>

  <xsl:template match="ul | ol | dl" mode="block">
    <xsl:param name="width"/>
    <xsl:value-of select="my:blocks(*, $width)"/>
  </xsl:template>

  <xsl:template match="li" mode="block">
    <xsl:param name="width"/>
    <xsl:variable name="mark">
      <xsl:if test="parent::ul">* </xsl:if>
      <xsl:if test="parent::ol"><xsl:number format="1. "/></xsl:if>
    </xsl:variable>
    <xsl:value-of select="my:indent(my:blocks(*, $width - string-length($mark)), $mark)"/>
  </xsl:template>

  <!-- A table is set in columns where it fits. Otherwise each row is a list of its cells. -->
  <xsl:template match="table" mode="block">
    <xsl:param name="width"/>
    <xsl:variable name="rows" select="tr"/>
    <xsl:variable name="header" select="tr[1][not(td)][following-sibling::tr]"/>
    <xsl:variable name="measured">
      <xsl:for-each select="tr[1]/*">
        <xsl:variable name="column" select="position()"/>
        <xsl:variable name="lengths">
          <xsl:for-each select="$rows/*[$column]"><n><xsl:value-of select="string-length(my:inline(.))"/></n></xsl:for-each>
        </xsl:variable>
        <n><xsl:value-of select="math:max(exsl:node-set($lengths)/n) + 2"/></n>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="widths" select="exsl:node-set($measured)/n"/>
    <xsl:variable name="regular" select="not(tr/*/@* or tr/*/*[not(self::p)] or tr[count(*) != count($widths)])"/>
    <xsl:for-each select="caption"><xsl:value-of select="concat(my:blocks(., $width), '&#10;&#10;')"/></xsl:for-each>
    <xsl:choose>
      <xsl:when test="$regular and sum($widths) - 2 &lt;= $width">
        <xsl:for-each select="tr">
          <xsl:if test="position() > 1"><xsl:text>&#10;</xsl:text></xsl:if>
          <xsl:for-each select="*">
            <xsl:variable name="column" select="position()"/>
            <xsl:value-of select="my:inline(.)"/>
            <xsl:if test="position() != last()">
              <xsl:value-of select="str:padding($widths[$column] - string-length(my:inline(.)))"/>
            </xsl:if>
          </xsl:for-each>
          <xsl:if test="$header and position() = 1">
            <xsl:value-of select="concat('&#10;', str:padding(sum($widths) - 2, '-'))"/>
          </xsl:if>
        </xsl:for-each>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="labels" select="$header[not($rows/*/@*) and not($rows[count(*) != count($widths)])]/*"/>
        <xsl:for-each select="tr[position() > 1 or not($labels)]">
          <xsl:if test="position() > 1"><xsl:text>&#10;&#10;</xsl:text></xsl:if>
          <xsl:for-each select="*">
            <xsl:variable name="column" select="position()"/>
            <xsl:variable name="label">
              <xsl:value-of select="substring('*   ', 1 + 2 * ($column > 1), 2)"/>
              <xsl:for-each select="$labels[$column][normalize-space()]"><xsl:value-of select="my:inline(.)"/>: </xsl:for-each>
            </xsl:variable>
            <xsl:if test="$column > 1"><xsl:text>&#10;</xsl:text></xsl:if>
            <xsl:value-of select="my:indent(my:blocks(*, $width - string-length($label)), $label)"/>
          </xsl:for-each>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Inline -->

  <!-- An element's content on one line. -->
  <func:function name="my:inline">
    <xsl:param name="element"/>
    <xsl:variable name="text"><xsl:apply-templates select="$element/node()"/></xsl:variable>
    <func:result select="normalize-space(translate($text, '&#x2028;', ' '))"/>
  </func:function>

  <xsl:template match="p"><xsl:apply-templates/><xsl:text> </xsl:text></xsl:template>
  <xsl:template match="br">&#x2028;</xsl:template>
  <xsl:template match="sup">^<xsl:apply-templates/></xsl:template>
  <xsl:template match="img[string(@alt)]">[<xsl:value-of select="@alt"/>]</xsl:template>
  <xsl:template match="img">[<xsl:value-of select="@src"/>]</xsl:template>

  <xsl:template match="link">
    <xsl:apply-templates/>
    <xsl:if test="not(starts-with(@href, '#') or @href = normalize-space() or @href = concat('mailto:', .))">
      <xsl:value-of select="concat(' &lt;', @href, '>')"/>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
