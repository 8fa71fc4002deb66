<?xml version="1.0" encoding="UTF-8"?>
<!--
  The Markdown generator's HTML to a document. The title is that of the front matter, else a
  level-one heading that opens the page, else the file's name.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:str="http://exslt.org/strings"
    exclude-result-prefixes="str">

  <xsl:param name="name"/>

  <xsl:variable name="meta" select="/html/head/meta"/>
  <xsl:variable name="opening"
      select="/html/body/*[1]/self::section/h1[not($meta[@name = 'title']) or . = $meta[@name = 'title']/@content]"/>

  <xsl:template match="/html">
    <xsl:variable name="title" select="$meta[@name = 'title']/@content | $opening"/>
    <xsl:variable name="footnotes" select="body//div[@class = 'footnote-definition']"/>
    <document>
      <xsl:for-each select="$meta[@name = 'lang'][1]">
        <xsl:attribute name="xml:lang"><xsl:value-of select="@content"/></xsl:attribute>
      </xsl:for-each>
      <header>
        <title>
          <xsl:value-of select="$title"/>
          <xsl:if test="not($title)"><xsl:value-of select="$name"/></xsl:if>
        </title>
        <xsl:for-each select="$meta[@name = 'subtitle']"><subtitle><xsl:value-of select="@content"/></subtitle></xsl:for-each>
        <xsl:variable name="authors" select="$meta[@name = 'author' or @name = 'authors']"/>
        <xsl:if test="$authors">
          <authors><xsl:for-each select="$authors"><person name="{@content}" email=""/></xsl:for-each></authors>
        </xsl:if>
        <xsl:for-each select="$meta[@name = 'abstract']"><abstract><xsl:value-of select="@content"/></abstract></xsl:for-each>
        <xsl:for-each select="$meta[not(contains(' title subtitle author authors abstract lang ', concat(' ', @name, ' ')))]">
          <meta name="{@name}"><xsl:value-of select="@content"/></meta>
        </xsl:for-each>
      </header>
      <body>
        <xsl:for-each select="$opening/@id"><anchor id="{.}"/></xsl:for-each>
        <xsl:apply-templates select="body/node()"/>
        <xsl:if test="$footnotes">
          <section>
            <title>Footnotes</title>
            <xsl:apply-templates select="$footnotes" mode="footnote">
              <xsl:sort select="sup" data-type="number"/>
            </xsl:apply-templates>
          </section>
        </xsl:if>
      </body>
    </document>
  </xsl:template>

  <xsl:template match="section[h1 or h2 or h3 or h4 or h5 or h6]">
    <xsl:variable name="heading" select="(h1 | h2 | h3 | h4 | h5 | h6)[1]"/>
    <xsl:variable name="content" select="$heading/preceding-sibling::node() | $heading/following-sibling::node()"/>
    <xsl:choose>
      <xsl:when test="generate-id($heading) = generate-id($opening)"><xsl:apply-templates select="$content"/></xsl:when>
      <xsl:otherwise>
        <section>
          <xsl:copy-of select="@id | $heading/@id | $heading/@class"/>
          <title><xsl:apply-templates select="$heading/node()"/></title>
          <xsl:apply-templates select="$content"/>
        </section>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="div[@class = 'footnote-definition']"/>

  <xsl:template match="div" mode="footnote">
    <p id="{@id}"><xsl:value-of select="sup"/>) <xsl:apply-templates select="*[2]/self::p/node()"/></p>
    <xsl:apply-templates select="*[position() > 2 or (position() = 2 and not(self::p))]"/>
  </xsl:template>

  <xsl:template match="pre">
    <source>
      <xsl:copy-of select="@id | code/@class"/>
      <xsl:apply-templates select="node()[not(self::code)] | code/node()"/>
    </source>
  </xsl:template>

  <!-- GitHub's alerts. -->
  <xsl:template match="blockquote[starts-with(@class, 'markdown-alert-')]">
    <xsl:variable name="kind" select="substring-after(@class, 'markdown-alert-')"/>
    <xsl:variable name="box">
      <xsl:choose>
        <xsl:when test="$kind = 'warning' or $kind = 'caution'">warning</xsl:when>
        <xsl:otherwise>note</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="{$box}">
      <xsl:if test="$kind != $box">
        <xsl:attribute name="label">
          <xsl:value-of select="concat(translate(substring($kind, 1, 1), 'cit', 'CIT'), substring($kind, 2))"/>
        </xsl:attribute>
      </xsl:if>
      <xsl:apply-templates select="p[not(../*[2])]/node() | *[../*[2] or not(self::p)]"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="thead | tbody | tfoot"><xsl:apply-templates select="*"/></xsl:template>

  <xsl:template match="a[@href]"><link><xsl:apply-templates select="@* | node()"/></link></xsl:template>
  <xsl:template match="a[@id or @name][not(@href)]"><anchor id="{@id | @name}"/><xsl:apply-templates/></xsl:template>

  <!-- A link to another Markdown source leads to its page. -->
  <xsl:template match="a/@href">
    <xsl:variable name="path" select="substring-before(concat(., '#'), '#')"/>
    <xsl:variable name="extension" select="str:tokenize($path, '.')[last()]"/>
    <xsl:attribute name="href">
      <xsl:choose>
        <xsl:when test="($extension = 'md' or $extension = 'markdown') and contains($path, '.')
            and not(contains($path, ':') or starts-with($path, '//'))">
          <xsl:value-of select="concat(substring($path, 1, string-length($path) - string-length($extension)), 'html',
              substring-after(., $path))"/>
        </xsl:when>
        <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
      </xsl:choose>
    </xsl:attribute>
  </xsl:template>

  <xsl:template match="@* | node()">
    <xsl:copy><xsl:apply-templates select="@* | node()"/></xsl:copy>
  </xsl:template>
</xsl:stylesheet>
