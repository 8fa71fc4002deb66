<?xml version="1.0" encoding="UTF-8"?>
<!--
  Reduces a document to a small, regular vocabulary, for output plugins that write plain text formats.

  Blocks: section (title first), p, source, box (with @kind and @label), blockquote, hr, ul, ol, dl, table.
  The body and each section, box, blockquote, li, dd, th and td hold only blocks.
  Inline: strong, em, code, sub, sup, link, img, anchor, br. Other elements give up their tags.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:set="http://exslt.org/sets"
    exclude-result-prefixes="set">

  <xsl:key name="block" use="generate-id()"
      match="section | p | source | pre | note | warning | fixme | blockquote | hr | ul | ol | dl | table | figure
      | div | center | form | h1 | h2 | h3 | h4 | h5 | h6"/>

  <xsl:template match="/">
    <xsl:variable name="header" select="*/header"/>
    <document>
      <title><xsl:apply-templates select="$header/title/node()"/></title>
      <body>
        <xsl:apply-templates select="$header/subtitle | $header/notice | $header/abstract" mode="block"/>
        <xsl:apply-templates select="*/body" mode="block"/>
        <xsl:for-each select="$header/authors[person]">
          <p>
            <xsl:text>by </xsl:text>
            <xsl:for-each select="person">
              <xsl:if test="position() > 1">, </xsl:if>
              <xsl:value-of select="@name"/>
            </xsl:for-each>
          </p>
        </xsl:for-each>
        <xsl:apply-templates select="*/footer/legal" mode="block"/>
      </body>
    </document>
  </xsl:template>

  <!-- Blocks -->

  <!-- Writes an element's content, with a `p` around each run of text between its blocks. -->
  <xsl:template name="flow" match="*" mode="block">
    <xsl:variable name="nodes" select="node()[not(self::title)]"/>
    <xsl:variable name="blocks" select="*[key('block', generate-id())]"/>
    <xsl:variable name="mixed" select="count($nodes/self::*) > count($blocks) or text()[normalize-space()]"/>
    <xsl:call-template name="paragraph">
      <xsl:with-param name="nodes" select="set:leading($nodes, $blocks)"/>
      <xsl:with-param name="id" select="@id[not(parent::section)]"/>
    </xsl:call-template>
    <xsl:for-each select="$blocks">
      <xsl:apply-templates select="." mode="block"/>
      <xsl:if test="$mixed">
        <xsl:call-template name="paragraph">
          <xsl:with-param name="nodes"
              select="set:leading(following-sibling::node(), following-sibling::*[key('block', generate-id())][1])"/>
        </xsl:call-template>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="paragraph">
    <xsl:param name="nodes" select="/.."/>
    <xsl:param name="id" select="/.."/>
    <xsl:if test="$id or $nodes[self::* or self::text()[normalize-space()]]">
      <p><xsl:apply-templates select="$id | $nodes"/></p>
    </xsl:if>
  </xsl:template>

  <xsl:template name="id">
    <xsl:call-template name="paragraph"><xsl:with-param name="id" select="@id"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="section" mode="block">
    <section>
      <xsl:copy-of select="@id"/>
      <title><xsl:apply-templates select="title/node()"/></title>
      <xsl:call-template name="flow"/>
    </section>
  </xsl:template>

  <xsl:template match="h1 | h2 | h3 | h4 | h5 | h6" mode="block">
    <p><xsl:apply-templates select="@id"/><strong><xsl:apply-templates/></strong></p>
  </xsl:template>

  <xsl:template match="source | pre" mode="block">
    <xsl:call-template name="id"/>
    <xsl:variable name="text"><xsl:apply-templates mode="source"/></xsl:variable>
    <xsl:variable name="ink" select="translate($text, ' &#9;&#10;', '')"/>
    <xsl:if test="$ink">
      <source>
        <xsl:copy-of select="@class"/>
        <xsl:call-template name="without-blank-ends"><xsl:with-param name="text" select="string($text)"/></xsl:call-template>
      </source>
    </xsl:if>
  </xsl:template>

  <xsl:template match="br" mode="source"><xsl:text>&#10;</xsl:text></xsl:template>

  <xsl:template name="without-blank-ends">
    <xsl:param name="text"/>
    <xsl:variable name="length" select="string-length($text)"/>
    <xsl:choose>
      <xsl:when test="contains($text, '&#10;') and not(normalize-space(substring-before($text, '&#10;')))">
        <xsl:call-template name="without-blank-ends">
          <xsl:with-param name="text" select="substring-after($text, '&#10;')"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:when test="$length and not(normalize-space(substring($text, $length)))">
        <xsl:call-template name="without-blank-ends">
          <xsl:with-param name="text" select="substring($text, 1, $length - 1)"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="$text"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="note | warning | fixme" mode="block">
    <box kind="{name()}">
      <xsl:attribute name="label">
        <xsl:choose>
          <xsl:when test="string(@label)"><xsl:value-of select="normalize-space(@label)"/></xsl:when>
          <xsl:when test="self::note">Note</xsl:when>
          <xsl:when test="self::warning">Warning</xsl:when>
          <xsl:when test="string(@author)">Fixme (<xsl:value-of select="@author"/>)</xsl:when>
          <xsl:otherwise>Fixme</xsl:otherwise>
        </xsl:choose>
      </xsl:attribute>
      <xsl:call-template name="flow"/>
    </box>
  </xsl:template>

  <xsl:template match="blockquote | li | dd | th | td" mode="block">
    <xsl:element name="{name()}">
      <xsl:copy-of select="(@colspan | @rowspan)[. > 1]"/>
      <xsl:call-template name="flow"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="hr" mode="block"><hr/></xsl:template>
  <xsl:template match="figure[@src]" mode="block"><p><xsl:apply-templates select="."/></p></xsl:template>

  <!-- What stands in a list beside its items, such as a nested list, joins the item before it. -->
  <xsl:template match="ul | ol" mode="block">
    <xsl:call-template name="id"/>
    <xsl:apply-templates select="set:leading(*, li)" mode="block"/>
    <xsl:if test="li">
      <xsl:element name="{name()}">
        <xsl:copy-of select="@start"/>
        <xsl:for-each select="li">
          <li>
            <xsl:call-template name="flow"/>
            <xsl:if test="following-sibling::*[1][not(self::li)]">
              <xsl:apply-templates select="set:leading(following-sibling::*, following-sibling::li[1])" mode="block"/>
            </xsl:if>
          </li>
        </xsl:for-each>
      </xsl:element>
    </xsl:if>
  </xsl:template>

  <xsl:template match="dl" mode="block">
    <xsl:call-template name="id"/>
    <dl><xsl:apply-templates select="*" mode="block"/></dl>
  </xsl:template>

  <xsl:template match="dt | caption" mode="block">
    <xsl:element name="{name()}"><xsl:apply-templates select="@id | node()"/></xsl:element>
  </xsl:template>

  <xsl:template match="table" mode="block">
    <xsl:call-template name="id"/>
    <table>
      <xsl:apply-templates select="caption" mode="block"/>
      <xsl:for-each select="tr | */tr"><tr><xsl:apply-templates select="*" mode="block"/></tr></xsl:for-each>
    </table>
  </xsl:template>

  <!-- Inline -->

  <xsl:template match="@id"><anchor id="{.}"/></xsl:template>
  <xsl:template match="*"><xsl:apply-templates select="@id | node()"/></xsl:template>
  <xsl:template match="script | style"/>
  <xsl:template match="br"><br/></xsl:template>
  <xsl:template match="strong | b"><xsl:apply-templates select="@id"/><strong><xsl:apply-templates/></strong></xsl:template>
  <xsl:template match="em | i"><xsl:apply-templates select="@id"/><em><xsl:apply-templates/></em></xsl:template>
  <xsl:template match="code | tt"><xsl:apply-templates select="@id"/><code><xsl:value-of select="."/></code></xsl:template>
  <xsl:template match="sub | sup"><xsl:element name="{name()}"><xsl:apply-templates/></xsl:element></xsl:template>

  <xsl:template match="link | a | jump | fork">
    <xsl:for-each select="@id | @name"><anchor id="{.}"/></xsl:for-each>
    <xsl:choose>
      <xsl:when test="string(@href)">
        <link href="{normalize-space(@href)}"><xsl:copy-of select="@rel"/><xsl:apply-templates/></link>
      </xsl:when>
      <xsl:otherwise><xsl:apply-templates/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="img | icon | figure[@src]">
    <xsl:apply-templates select="@id"/>
    <img src="{@src}" alt="{normalize-space(@alt)}"/>
  </xsl:template>

  <!-- A block where only text can stand. -->
  <xsl:template match="p | li | dt | dd | td | th | div">
    <xsl:apply-templates select="@id | node()"/>
    <xsl:text> </xsl:text>
  </xsl:template>
</xsl:stylesheet>
