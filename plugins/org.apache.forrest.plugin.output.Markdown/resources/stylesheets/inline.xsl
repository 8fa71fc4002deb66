<?xml version="1.0" encoding="UTF-8"?>
<!-- Markdown's text, emphasis, code spans and links. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:str="http://exslt.org/strings"
    xmlns:func="http://exslt.org/functions"
    xmlns:my="urn:sylvan:functions"
    extension-element-prefixes="func"
    exclude-result-prefixes="str my">

  <!-- An element's content on one line, in which U+2028 stands for a line break. -->
  <func:function name="my:inline">
    <xsl:param name="element"/>
    <xsl:variable name="text"><xsl:apply-templates select="$element/node()"/></xsl:variable>
    <func:result select="normalize-space($text)"/>
  </func:function>

  <xsl:variable name="special" select="str:tokenize('\ ` * _ [ ] &lt; &amp; | ~ {')"/>
  <xsl:variable name="escaped" select="str:tokenize('\\ \` \* \_ \[ \] \&lt; \&amp; \| \~ \{')"/>

  <xsl:template match="text() | @*"><xsl:value-of select="str:replace(string(), $special, $escaped)"/></xsl:template>

  <!-- An exclamation mark would make a picture of the link that follows. -->
  <xsl:template match="text()[substring(., string-length()) = '!'][following-sibling::node()[1]/self::link]">
    <xsl:value-of select="concat(str:replace(substring(., 1, string-length() - 1), $special, $escaped), '\!')"/>
  </xsl:template>

  <xsl:template match="br">&#x2028;</xsl:template>
  <xsl:template match="p"><xsl:if test="preceding-sibling::p">&#x2028;</xsl:if><xsl:apply-templates/></xsl:template>
  <xsl:template match="sub | sup"><xsl:call-template name="as-html"/></xsl:template>

  <xsl:template name="as-html">
    <xsl:value-of select="concat('&lt;', name(), '>')"/>
    <xsl:apply-templates/>
    <xsl:value-of select="concat('&lt;/', name(), '>')"/>
  </xsl:template>

  <xsl:template name="anchor" match="anchor">
    <xsl:value-of select="concat('&lt;a id=&quot;',
        str:replace(string(@id), str:tokenize('&amp; &quot; |'), str:tokenize('&amp;amp; &amp;quot; &amp;#124;')), '&quot;>&lt;/a>')"/>
  </xsl:template>

  <!-- Asterisks work only when they touch the text and stand apart from its neighbours. -->
  <xsl:template match="strong | em">
    <xsl:variable name="text"><xsl:apply-templates/></xsl:variable>
    <xsl:variable name="before" select="preceding-sibling::node()[1]"/>
    <xsl:variable name="after" select="following-sibling::node()[1]"/>
    <xsl:variable name="apart" select="' &#9;&#10;().,:;!?'"/>
    <xsl:variable name="marks" select="substring('**', 1 + boolean(self::em))"/>
    <xsl:choose>
      <xsl:when test="not(normalize-space($text))"><xsl:value-of select="$text"/></xsl:when>
      <xsl:when test="contains($apart, substring($before, string-length($before))) and contains($apart, substring($after, 1, 1))
          and not($before/self::* or $after/self::* or br or parent::em or parent::strong)">
        <xsl:if test="not(normalize-space(substring($text, 1, 1)))"><xsl:text> </xsl:text></xsl:if>
        <xsl:value-of select="concat($marks, normalize-space($text), $marks)"/>
        <xsl:if test="not(normalize-space(substring($text, string-length($text))))"><xsl:text> </xsl:text></xsl:if>
      </xsl:when>
      <xsl:otherwise><xsl:call-template name="as-html"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="code">
    <xsl:variable name="ticks" select="my:fence(., '`')"/>
    <xsl:variable name="space" select="substring(' ', 1, contains(., '`'))"/>
    <xsl:choose>
      <xsl:when test="not(normalize-space())"><xsl:value-of select="."/></xsl:when>
      <xsl:when test="preceding-sibling::node()[1]/self::code or (contains(., '|') and ancestor::table)">
        <xsl:call-template name="as-html"/>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="concat($ticks, $space, ., $space, $ticks)"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The shortest run of backticks, from `least` up, that the text does not hold. -->
  <func:function name="my:fence">
    <xsl:param name="text"/>
    <xsl:param name="least"/>
    <xsl:choose>
      <xsl:when test="contains($text, $least)"><func:result select="my:fence($text, concat($least, '`'))"/></xsl:when>
      <xsl:otherwise><func:result select="$least"/></xsl:otherwise>
    </xsl:choose>
  </func:function>

  <xsl:template match="link">
    <xsl:text>[</xsl:text>
    <xsl:apply-templates/>
    <xsl:value-of select="concat('](', my:target(@href), ')')"/>
  </xsl:template>

  <xsl:template match="img">
    <xsl:text>![</xsl:text>
    <xsl:apply-templates select="@alt"/>
    <xsl:value-of select="concat('](', my:target(@src), ')')"/>
  </xsl:template>

  <!-- An address as Markdown writes it. That of a page of this site leads to its Markdown. -->
  <func:function name="my:target">
    <xsl:param name="href"/>
    <xsl:variable name="path" select="substring-before(concat($href, '#'), '#')"/>
    <xsl:variable name="stem" select="substring($path, 1, string-length($path) - 5)"/>
    <xsl:variable name="target">
      <xsl:choose>
        <xsl:when test="$path = concat($stem, '.html')
            and not(contains($path, ':') or starts-with($path, '/') or $href/../@rel = 'external')">
          <xsl:value-of select="concat($stem, '.md', substring-after($href, $path))"/>
        </xsl:when>
        <xsl:otherwise><xsl:value-of select="$href"/></xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <func:result select="string(str:replace(string($target), str:tokenize(' ()&lt;>|\', ''),
        str:tokenize('%20 \( \) %3C %3E %7C %5C')))"/>
  </func:function>
</xsl:stylesheet>
