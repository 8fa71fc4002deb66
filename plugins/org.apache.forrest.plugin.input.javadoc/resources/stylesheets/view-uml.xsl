<?xml version="1.0" encoding="UTF-8"?>
<!--
  The view "uml": a class diagram in SVG. The class has its attributes and operations, and above it
  is a box for each type that it extends (a solid arrow) or implements (a dashed one).
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="exsl">
  <!-- In pixels. The font is monospaced, so a text's width follows from its length. -->
  <xsl:variable name="letter" select="7.9"/>
  <xsl:variable name="row" select="18"/>
  <xsl:variable name="gap" select="24"/>

  <xsl:template match="class" mode="view">
    <xsl:variable name="lines">
      <attributes><xsl:apply-templates select="constant | component | field[contains($shown, @access)]" mode="uml"/></attributes>
      <operations><xsl:apply-templates select="(constructor | method)[contains($shown, @access)]" mode="uml"/></operations>
      <name>
        <xsl:value-of select="@name"/>
        <xsl:for-each select="type-parameter">
          <xsl:value-of select="concat(substring('&lt;,', 1 + (position() > 1), 1), @name, substring('>', 1, position() = last()))"/>
        </xsl:for-each>
      </name>
      <kind><xsl:if test="@kind != 'class'">&#xAB;<xsl:value-of select="@kind"/>&#xBB;</xsl:if></kind>
    </xsl:variable>
    <xsl:variable name="box" select="exsl:node-set($lines)"/>
    <xsl:variable name="longest">
      <xsl:for-each select="$box/*/line | $box/name | $box/kind">
        <xsl:sort select="string-length()" data-type="number" order="descending"/>
        <xsl:if test="position() = 1"><xsl:value-of select="string-length()"/></xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="parents" select="extends | implements"/>
    <xsl:variable name="parent-text"><xsl:copy-of select="$parents//text()"/></xsl:variable>
    <xsl:variable name="parents-width" select="string-length($parent-text) * $letter + count($parents) * 2 * $gap - $gap"/>
    <xsl:variable name="box-width" select="$longest * $letter + $gap"/>
    <xsl:variable name="width" select="ceiling($box-width + ($parents-width - $box-width) * ($parents-width > $box-width))"/>
    <xsl:variable name="top" select="90 * boolean($parents)"/>
    <xsl:variable name="first-rule" select="$row * (1 + boolean(string($box/kind))) + 12"/>
    <xsl:variable name="second-rule" select="$first-rule + $row * count($box/attributes/line) + 12"/>
    <xsl:variable name="height" select="$second-rule + $row * count($box/operations/line) + 12"/>

    <div class="java-diagram" tabindex="0">
      <svg xmlns="http://www.w3.org/2000/svg" width="{$width + 2}" height="{$top + $height + 2}" aria-label="Class diagram of {@name}"
           font-family="monospace" font-size="13" fill="currentColor">
        <g transform="translate(1 1)">
          <xsl:apply-templates select="$parents[1]" mode="parent">
            <xsl:with-param name="left" select="round(($width - $parents-width) div 2)"/>
            <xsl:with-param name="middle" select="round($width div 2)"/>
          </xsl:apply-templates>
          <g class="subject" transform="translate({round(($width - $box-width) div 2)} {$top})">
            <rect width="{round($box-width)}" height="{$height}" fill="none" stroke="currentColor"/>
            <path d="M0 {$first-rule}h{round($box-width)}M0 {$second-rule}h{round($box-width)}" stroke="currentColor"/>
            <xsl:for-each select="$box/kind[string()]">
              <text x="{round($box-width div 2)}" y="20" text-anchor="middle"><xsl:value-of select="."/></text>
            </xsl:for-each>
            <text x="{round($box-width div 2)}" y="{$first-rule - 10}" text-anchor="middle" font-weight="bold">
              <xsl:if test="contains(@modifiers, 'abstract')"><xsl:attribute name="font-style">italic</xsl:attribute></xsl:if>
              <xsl:value-of select="$box/name"/>
            </text>
            <xsl:for-each select="$box/*/line">
              <text x="12" y="{$first-rule + position() * $row + 2 + 12 * boolean(parent::operations)}">
                <xsl:copy-of select="@* | text()"/>
              </text>
            </xsl:for-each>
          </g>
        </g>
      </svg>
    </div>
  </xsl:template>

  <!-- A supertype's box at $left, its arrow from $middle, and the boxes after it. -->
  <xsl:template match="*" mode="parent">
    <xsl:param name="left"/>
    <xsl:param name="middle"/>
    <xsl:variable name="width" select="round(string-length() * $letter) + $gap"/>
    <xsl:variable name="centre" select="$left + round($width div 2)"/>
    <xsl:variable name="page" select="node()[1]/@path"/>
    <g xmlns="http://www.w3.org/2000/svg">
      <rect x="{$left}" width="{$width}" height="30" fill="none" stroke="currentColor"/>
      <path d="M{$centre} 30l7 12h-14z" fill="none" stroke="currentColor"/>
      <path d="M{$centre} 42V66H{$middle}V90" fill="none" stroke="currentColor">
        <xsl:if test="self::implements"><xsl:attribute name="stroke-dasharray">5 4</xsl:attribute></xsl:if>
      </path>
      <xsl:variable name="label"><text x="{$centre}" y="20" text-anchor="middle"><xsl:value-of select="."/></text></xsl:variable>
      <xsl:choose>
        <xsl:when test="$page"><a href="{$up}{$page}-uml.html"><xsl:copy-of select="$label"/></a></xsl:when>
        <xsl:otherwise><xsl:copy-of select="$label"/></xsl:otherwise>
      </xsl:choose>
    </g>
    <xsl:apply-templates select="following-sibling::*[1][self::extends or self::implements]" mode="parent">
      <xsl:with-param name="left" select="$left + $width + $gap"/>
      <xsl:with-param name="middle" select="$middle"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- A member in UML's notation, such as "+ put(K, V): V". A static one is underlined. -->
  <xsl:template match="*" mode="uml">
    <line>
      <xsl:if test="contains(@modifiers, 'static')"><xsl:attribute name="text-decoration">underline</xsl:attribute></xsl:if>
      <xsl:if test="contains(@modifiers, 'abstract')"><xsl:attribute name="font-style">italic</xsl:attribute></xsl:if>
      <xsl:choose>
        <xsl:when test="@access = 'protected'"># </xsl:when>
        <xsl:when test="@access = 'package'">~ </xsl:when>
        <xsl:when test="@access = 'private'">- </xsl:when>
        <xsl:otherwise>+ </xsl:otherwise>
      </xsl:choose>
      <xsl:value-of select="@name"/>
      <xsl:if test="self::method or self::constructor">
        <xsl:text>(</xsl:text>
        <xsl:for-each select="parameter"><xsl:if test="position() > 1">, </xsl:if><xsl:value-of select="type"/></xsl:for-each>
        <xsl:text>)</xsl:text>
      </xsl:if>
      <xsl:if test="type">: <xsl:value-of select="type"/></xsl:if>
    </line>
  </xsl:template>
</xsl:stylesheet>
