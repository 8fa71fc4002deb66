<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps text legible on a background that an author chose, by the contrast ratio of WCAG 2. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:func="http://exslt.org/functions" xmlns:math="http://exslt.org/math"
                xmlns:colour="urn:sylvan:colour" extension-element-prefixes="func">
  <!-- $text if it can be read on $background; otherwise black or white, whichever is clearer. -->
  <func:function name="colour:legible">
    <xsl:param name="text"/>
    <xsl:param name="background"/>
    <xsl:variable name="back" select="colour:luminance($background) + 0.05"/>
    <xsl:variable name="ratio" select="(colour:luminance($text) + 0.05) div $back"/>
    <xsl:choose>
      <xsl:when test="string($text) and not($ratio &lt; 4.5 and 1 div $ratio &lt; 4.5)"><func:result select="string($text)"/></xsl:when>
      <xsl:when test="$back &lt; 0.229"><func:result select="'#ffffff'"/></xsl:when>
      <xsl:otherwise><func:result select="'#000000'"/></xsl:otherwise>
    </xsl:choose>
  </func:function>

  <!-- From 0 to 1 for #rgb or #rrggbb, and NaN for a colour written in any other way. -->
  <func:function name="colour:luminance">
    <xsl:param name="colour"/>
    <xsl:variable name="hex" select="translate(substring-after($colour, '#'), 'ABCDEF', 'abcdef')"/>
    <xsl:variable name="width" select="string-length($hex) div 3"/>
    <func:result select="0.2126 * colour:channel(substring($hex, 1, $width))
                       + 0.7152 * colour:channel(substring($hex, 1 + $width, $width))
                       + 0.0722 * colour:channel(substring($hex, 1 + 2 * $width)) + 0 div $width"/>
  </func:function>

  <!-- The light in one or two hexadecimal digits of sRGB. -->
  <func:function name="colour:channel">
    <xsl:param name="digits"/>
    <xsl:variable name="high" select="string-length(substring-before('0123456789abcdef', substring($digits, 1, 1)))"/>
    <xsl:variable name="low" select="string-length(substring-before('0123456789abcdef', substring($digits, string-length($digits))))"/>
    <func:result select="math:power((($high * 16 + $low) div 255 + 0.055) div 1.055, 2.4)"/>
  </func:function>
</xsl:stylesheet>
