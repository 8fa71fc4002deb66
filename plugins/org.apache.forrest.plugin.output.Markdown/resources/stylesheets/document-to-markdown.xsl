<?xml version="1.0" encoding="UTF-8"?>
<!-- A document, reduced to blocks, to CommonMark with GitHub's tables and alerts. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:str="http://exslt.org/strings"
    xmlns:func="http://exslt.org/functions"
    xmlns:my="urn:sylvan:functions"
    extension-element-prefixes="func"
    exclude-result-prefixes="str my">

  <xsl:import href="inline.xsl"/>

  <xsl:variable name="gap" select="'&#10;&#10;'"/>

  <xsl:template match="/document">
    <text>
      <xsl:value-of select="concat('# ', my:line(title), $gap, my:blocks(body/*), '&#10;')"/>
      <!-- These write no text. They are what the crawler follows. -->
      <xsl:for-each select="//link/@href | //img/@src"><link href="{translate(my:target(.), '\', '')}"/></xsl:for-each>
    </text>
  </xsl:template>

  <!-- Blocks with a blank line between them. -->
  <func:function name="my:blocks">
    <xsl:param name="blocks"/>
    <func:result>
      <xsl:for-each select="$blocks">
        <xsl:if test="position() > 1"><xsl:value-of select="$gap"/></xsl:if>
        <xsl:apply-templates select="." mode="block"/>
      </xsl:for-each>
    </func:result>
  </func:function>

  <!-- Puts `first` before the first line and `rest` before the others. -->
  <func:function name="my:prefix">
    <xsl:param name="text"/>
    <xsl:param name="first"/>
    <xsl:param name="rest"/>
    <xsl:variable name="break" select="concat('&#10;', $rest)"/>
    <func:result select="concat($first, str:replace(string(str:replace(string($text), '&#10;', $break)),
        concat($break, '&#10;'), concat('&#10;', normalize-space($rest), '&#10;')))"/>
  </func:function>

  <!-- Content for a place where Markdown allows no second line. -->
  <func:function name="my:line">
    <xsl:param name="element"/>
    <func:result select="string(str:replace(my:inline($element), '&#x2028;', '&lt;br>'))"/>
  </func:function>

  <!-- Renderers make their own ids from a heading, so the id that links use is written before it. -->
  <xsl:template match="section" mode="block">
    <xsl:if test="string(@id)"><xsl:call-template name="anchor"/><xsl:value-of select="$gap"/></xsl:if>
    <xsl:value-of select="concat(substring('######', 1, count(ancestor::section) + 2), ' ', my:line(title))"/>
    <xsl:if test="*[2]"><xsl:value-of select="concat($gap, my:blocks(*[position() > 1]))"/></xsl:if>
  </xsl:template>

  <!-- A line must not begin like a heading, a quotation or a list item. -->
  <xsl:template match="p" mode="block">
    <xsl:for-each select="str:tokenize(my:inline(.), '&#x2028;')[normalize-space()]">
      <xsl:variable name="line" select="normalize-space()"/>
      <xsl:variable name="mark" select="substring(translate($line, '0123456789', ''), 1, 1)"/>
      <xsl:variable name="digits" select="substring-before($line, $mark)"/>
      <xsl:if test="position() > 1">\&#10;</xsl:if>
      <xsl:choose>
        <xsl:when test="$mark and (($digits and contains('.)', $mark)) or (not($digits) and contains('#>+-=:', $mark)))">
          <xsl:value-of select="concat($digits, '\', substring($line, string-length($digits) + 1))"/>
        </xsl:when>
        <xsl:otherwise><xsl:value-of select="$line"/></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="source" mode="block">
    <xsl:variable name="fence" select="my:fence(., '```')"/>
    <xsl:value-of select="concat($fence, substring-after(@class, 'language-'), '&#10;', ., '&#10;', $fence)"/>
  </xsl:template>

  <xsl:template match="hr" mode="block">***</xsl:template>

  <xsl:template match="box | blockquote" mode="block">
    <xsl:variable name="label">
      <xsl:choose>
        <xsl:when test="@label = 'Note'">[!NOTE]&#10;</xsl:when>
        <xsl:when test="@label = 'Warning'">[!WARNING]&#10;</xsl:when>
        <xsl:when test="@label">**<xsl:apply-templates select="@label"/>**&#10;&#10;</xsl:when>
      </xsl:choose>
    </xsl:variable>
    <xsl:value-of select="my:prefix(concat($label, my:blocks(*)), '> ', '> ')"/>
  </xsl:template>

  <xsl:template match="ul | ol" mode="block">
    <xsl:variable name="loose" select="boolean(li/*[2])"/>
    <xsl:variable name="start" select="sum(@start) + not(@start)"/>
    <xsl:for-each select="li">
      <xsl:variable name="mark">
        <xsl:if test="parent::ul">- </xsl:if>
        <xsl:if test="parent::ol"><xsl:value-of select="$start + position() - 1"/>. </xsl:if>
      </xsl:variable>
      <xsl:if test="position() > 1"><xsl:value-of select="substring($gap, 1, 1 + $loose)"/></xsl:if>
      <xsl:value-of select="my:prefix(my:blocks(*), $mark, str:padding(string-length($mark)))"/>
    </xsl:for-each>
  </xsl:template>

  <!-- CommonMark has no definition lists: a term is an item, and its definition is indented below it. -->
  <xsl:template match="dl" mode="block"><xsl:value-of select="my:blocks(*[node()])"/></xsl:template>
  <xsl:template match="dt" mode="block">- <xsl:value-of select="my:line(.)"/></xsl:template>
  <xsl:template match="dd" mode="block"><xsl:value-of select="my:prefix(my:blocks(*), '  ', '  ')"/></xsl:template>

  <xsl:template match="table" mode="block">
    <xsl:variable name="columns" select="tr[1]/*"/>
    <xsl:for-each select="caption"><xsl:value-of select="concat('&lt;strong>', my:line(.), '&lt;/strong>', $gap)"/></xsl:for-each>
    <xsl:choose>
      <xsl:when test="not($columns) or tr/*/@* or tr/*/*[not(self::p)] or tr[count(*) > count($columns)]">
        <xsl:call-template name="html-table"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="header" select="tr[1][not(td)]"/>
        <xsl:text>|</xsl:text>
        <xsl:for-each select="$columns"><xsl:value-of select="concat(' ', my:line(self::*[$header]), ' |')"/></xsl:for-each>
        <xsl:value-of select="concat('&#10;|', str:padding(6 * count($columns), ' --- |'))"/>
        <xsl:for-each select="tr[position() > count($header)]">
          <xsl:text>&#10;|</xsl:text>
          <xsl:for-each select="*"><xsl:value-of select="concat(' ', my:line(.), ' |')"/></xsl:for-each>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- For spans, and for blocks in cells. Between blank lines, a cell's content is Markdown again. -->
  <xsl:template name="html-table">
    <xsl:text>&lt;table>&#10;</xsl:text>
    <xsl:for-each select="tr">
      <xsl:text>&lt;tr>&#10;</xsl:text>
      <xsl:for-each select="*">
        <xsl:value-of select="concat('&lt;', name())"/>
        <xsl:for-each select="@*"><xsl:value-of select="concat(' ', name(), '=&quot;', number(), '&quot;')"/></xsl:for-each>
        <xsl:value-of select="concat('>', $gap, my:blocks(*), $gap, '&lt;/', name(), '>&#10;')"/>
      </xsl:for-each>
      <xsl:text>&lt;/tr>&#10;</xsl:text>
    </xsl:for-each>
    <xsl:text>&lt;/table></xsl:text>
  </xsl:template>
</xsl:stylesheet>
