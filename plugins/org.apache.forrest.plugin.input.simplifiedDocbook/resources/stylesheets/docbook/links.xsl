<?xml version="1.0" encoding="UTF-8"?>
<!-- DocBook's links, cross references and footnotes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="id" match="*[@id]" use="@id"/>

  <xsl:template name="anchor" match="anchor">
    <xsl:if test="@id"><anchor id="{@id}"/></xsl:if>
  </xsl:template>

  <xsl:template match="ulink | a[@href] | link[@href]">
    <xsl:variable name="href" select="@url | @uri | @href"/>
    <link href="{$href}">
      <xsl:copy-of select="@id"/>
      <xsl:apply-templates/>
      <xsl:if test="not(* or normalize-space())"><xsl:value-of select="$href"/></xsl:if>
    </link>
  </xsl:template>

  <xsl:template match="email">
    <xsl:text>&lt;</xsl:text>
    <link href="mailto:{normalize-space()}"><xsl:apply-templates/></link>
    <xsl:text>></xsl:text>
  </xsl:template>

  <!-- Without text of its own, a reference is named after its target. -->
  <xsl:template match="xref | link[@linkend] | glossterm[@linkend] | biblioref">
    <xsl:variable name="target" select="key('id', @linkend)[1]"/>
    <xsl:variable name="title"
        select="$target/title | $target[not(title)]/*[key('info', generate-id())]/title
        | $target/refmeta/refentrytitle"/>
    <xsl:variable name="label" select="$target/@xreflabel | $target/term | $target/glossterm | $target/abbrev
        | $target/self::term | $target/self::title | $target/self::bridgehead"/>
    <link href="#{@linkend}">
      <xsl:copy-of select="@id"/>
      <xsl:choose>
        <xsl:when test="* or normalize-space()"><xsl:apply-templates/></xsl:when>
        <xsl:when test="@xreflabel"><xsl:value-of select="@xreflabel"/></xsl:when>
        <xsl:when test="key('id', @endterm)"><xsl:apply-templates select="key('id', @endterm)[1]" mode="plain"/></xsl:when>
        <xsl:when test="$title"><xsl:apply-templates select="$title[1]" mode="plain"/></xsl:when>
        <xsl:when test="$label"><xsl:apply-templates select="$label[1]" mode="plain"/></xsl:when>
        <xsl:otherwise>&#xA7;</xsl:otherwise>
      </xsl:choose>
    </link>
  </xsl:template>

  <!-- Footnotes are numbered through the page and gathered in a last section. -->

  <xsl:template match="footnote" mode="number"><xsl:number level="any"/></xsl:template>

  <xsl:template match="footnote | footnoteref">
    <xsl:variable name="number">
      <xsl:apply-templates select="self::footnote | key('id', @linkend)" mode="number"/>
    </xsl:variable>
    <xsl:if test="self::footnote"><anchor id="footnote-{$number}-ref"/></xsl:if>
    <sup><link href="#footnote-{$number}"><xsl:value-of select="$number"/></link></sup>
  </xsl:template>

  <xsl:template name="footnotes">
    <xsl:variable name="footnotes" select="//footnote"/>
    <xsl:if test="$footnotes">
      <section>
        <title>Footnotes</title>
        <xsl:for-each select="$footnotes">
          <xsl:variable name="first" select="*[1][self::para or self::simpara]"/>
          <p>
            <anchor id="footnote-{position()}"/>
            <xsl:call-template name="anchor"/>
            <link href="#footnote-{position()}-ref"><xsl:value-of select="position()"/></link>
            <xsl:text>) </xsl:text>
            <xsl:apply-templates select="$first/node() | node()[not($first)]"/>
          </p>
          <xsl:apply-templates select="$first/following-sibling::*"/>
        </xsl:for-each>
      </section>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
