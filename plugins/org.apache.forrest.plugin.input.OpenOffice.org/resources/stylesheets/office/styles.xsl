<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the style of a paragraph or a span into markup. Fonts, sizes and margins are the skin's. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:str="http://exslt.org/strings"
    xmlns:func="http://exslt.org/functions"
    xmlns:my="urn:sylvan:functions"
    extension-element-prefixes="func"
    exclude-result-prefixes="str my">

  <xsl:key name="automatic" match="document-content/automatic-styles/style" use="@name"/>
  <xsl:key name="named" match="styles/style" use="@name"/>

  <!-- The name of the style that the author picked for a node. Direct formatting hides it one step up. -->
  <func:function name="my:style">
    <xsl:param name="node"/>
    <xsl:variable name="direct" select="key('automatic', $node/@style-name)"/>
    <xsl:variable name="name" select="$direct/@parent-style-name | $node/@style-name[not($direct)]"/>
    <func:result select="string(str:replace(str:replace(string($name), '_20_', ' '), '_3a_', ':'))"/>
  </func:function>

  <xsl:template name="styled">
    <xsl:variable name="style" select="my:style(.)"/>
    <xsl:variable name="set" select="(key('automatic', @style-name) | key('named', self::span/@style-name))/*"/>
    <xsl:variable name="position" select="string($set/@text-position)"/>
    <xsl:call-template name="wrap">
      <xsl:with-param name="in">
        <xsl:if test="$style = 'Strong Emphasis' or $set/@font-weight = 'bold'">strong </xsl:if>
        <xsl:if test="$style = 'Emphasis' or $set/@font-style = 'italic'">em </xsl:if>
        <xsl:if test="($set/@text-underline | $set/@text-underline-style)[. != 'none']">u </xsl:if>
        <xsl:if test="($set/@text-crossing-out | $set/@text-line-through-style)[. != 'none']">del </xsl:if>
        <xsl:choose>
          <xsl:when test="$style = 'Forrest: Above' or starts-with($position, 'super')
              or substring-before($position, '%') > 0">sup </xsl:when>
          <xsl:when test="$style = 'Forrest: Below' or starts-with($position, 'sub')
              or starts-with($position, '-')">sub </xsl:when>
          <xsl:when test="$style = 'Forrest: Code' or $style = 'Source Text' or $style = 'Teletype'">code </xsl:when>
        </xsl:choose>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- Writes the content inside the elements named by `in`, each followed by a space. -->
  <xsl:template name="wrap">
    <xsl:param name="in"/>
    <xsl:choose>
      <xsl:when test="string($in)">
        <xsl:element name="{substring-before($in, ' ')}">
          <xsl:call-template name="wrap"><xsl:with-param name="in" select="substring-after($in, ' ')"/></xsl:call-template>
        </xsl:element>
      </xsl:when>
      <xsl:otherwise><xsl:apply-templates/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
