<?xml version="1.0" encoding="UTF-8"?>
<!--
  A square of $size pixels with one corner cut, in three of skinconf's colours.
  The template named figure draws the top left corner, and the others are its mirror images.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns="http://www.w3.org/2000/svg">
  <!-- t or b, and l or r. -->
  <xsl:param name="orientation-tb"/>
  <xsl:param name="orientation-lr"/>
  <xsl:param name="size"/>
  <!-- The names of the colours outside the corner, inside it, and of its edge. -->
  <xsl:param name="bg-color-name"/>
  <xsl:param name="stroke-color-name"/>
  <xsl:param name="fg-color-name"/>

  <xsl:variable name="isize" select="number($size)"/>
  <xsl:variable name="smallersize" select="$isize - 1"/>
  <xsl:variable name="biggersize" select="$isize + 1"/>

  <!-- Those colours as CSS declarations. One that skinconf lacks is left clear. -->
  <xsl:variable name="bg">fill:none;<xsl:apply-templates select="//color[@name = $bg-color-name]" mode="fill"/></xsl:variable>
  <xsl:variable name="fill">fill:none;<xsl:apply-templates select="//color[@name = $stroke-color-name]" mode="fill"/></xsl:variable>
  <xsl:variable name="stroke">
    <xsl:for-each select="//color[@name = $fg-color-name]">stroke:<xsl:value-of select="@value"/>;</xsl:for-each>
  </xsl:variable>

  <xsl:template match="color" mode="fill">fill:<xsl:value-of select="@value"/>;</xsl:template>

  <xsl:template match="/">
    <xsl:variable name="right" select="number($orientation-lr = 'r')"/>
    <xsl:variable name="bottom" select="number($orientation-tb = 'b')"/>
    <svg width="{$isize}" height="{$isize}">
      <rect width="100%" height="100%" style="{$bg}"/>
      <g transform="matrix({1 - 2 * $right} 0 0 {1 - 2 * $bottom} {$isize * $right} {$isize * $bottom})">
        <xsl:call-template name="figure"/>
      </g>
    </svg>
  </xsl:template>

  <xsl:template name="figure">
    <circle cx="{$isize}" cy="{$isize}" r="{$isize - 0.5}" style="{$fill}{$stroke}"/>
  </xsl:template>
</xsl:stylesheet>
