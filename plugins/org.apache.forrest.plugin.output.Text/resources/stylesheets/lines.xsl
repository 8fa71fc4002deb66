<?xml version="1.0" encoding="UTF-8"?>
<!-- Functions that lay out text in lines. No result ends in a line break. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:str="http://exslt.org/strings"
    xmlns:func="http://exslt.org/functions"
    xmlns:my="urn:sylvan:functions"
    extension-element-prefixes="func"
    exclude-result-prefixes="str my">

  <!-- Fills lines up to `width`. U+2028 in the text forces a break. -->
  <func:function name="my:wrap">
    <xsl:param name="text"/>
    <xsl:param name="width"/>
    <func:result>
      <xsl:for-each select="str:tokenize(string($text), '&#x2028;')[normalize-space()]">
        <xsl:if test="position() > 1"><xsl:text>&#10;</xsl:text></xsl:if>
        <xsl:call-template name="fill">
          <xsl:with-param name="text" select="normalize-space()"/>
          <xsl:with-param name="width" select="$width * ($width > 20) + 20 * not($width > 20)"/>
        </xsl:call-template>
      </xsl:for-each>
    </func:result>
  </func:function>

  <xsl:template name="fill">
    <xsl:param name="text"/>
    <xsl:param name="width"/>
    <xsl:variable name="head" select="substring($text, 1, $width + 1)"/>
    <xsl:variable name="cut-word" select="substring(str:tokenize(concat($head, '.'), ' ')[last()], 2)"/>
    <xsl:variable name="line">
      <xsl:choose>
        <xsl:when test="string-length($text) &lt;= $width"><xsl:value-of select="$text"/></xsl:when>
        <xsl:when test="contains($head, ' ')"><xsl:value-of select="substring($head, 1, $width - string-length($cut-word))"/></xsl:when>
        <xsl:otherwise><xsl:value-of select="substring-before(concat($text, ' '), ' ')"/></xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:value-of select="$line"/>
    <xsl:if test="$line != $text">
      <xsl:text>&#10;</xsl:text>
      <xsl:call-template name="fill">
        <xsl:with-param name="text" select="substring($text, string-length($line) + 2)"/>
        <xsl:with-param name="width" select="$width"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <!-- Puts `first` before the first line, and as many spaces before the others. -->
  <func:function name="my:indent">
    <xsl:param name="text"/>
    <xsl:param name="first"/>
    <xsl:variable name="break" select="concat('&#10;', str:padding(string-length($first)))"/>
    <xsl:variable name="indented" select="string(str:replace(string($text), '&#10;', $break))"/>
    <func:result select="concat($first, str:replace($indented, concat($break, '&#10;'), '&#10;&#10;'))"/>
  </func:function>

  <func:function name="my:underline">
    <xsl:param name="text"/>
    <xsl:param name="mark"/>
    <func:result select="concat($text, '&#10;', str:padding(string-length($text), $mark))"/>
  </func:function>
</xsl:stylesheet>
