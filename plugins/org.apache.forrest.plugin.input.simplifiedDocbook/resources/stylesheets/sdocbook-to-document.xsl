<?xml version="1.0" encoding="UTF-8"?>
<!-- DocBook to a document: the header and the sections. The included files do the rest. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="docbook/blocks.xsl"/>
  <xsl:include href="docbook/inlines.xsl"/>
  <xsl:include href="docbook/links.xsl"/>
  <xsl:include href="docbook/lists.xsl"/>
  <xsl:include href="docbook/pictures.xsl"/>
  <xsl:include href="docbook/reference.xsl"/>
  <xsl:include href="docbook/tables.xsl"/>

  <xsl:template match="/">
    <xsl:apply-templates select="*" mode="document"/>
  </xsl:template>

  <xsl:template match="*" mode="document">
    <xsl:variable name="info" select="*[key('info', generate-id())]"/>
    <document>
      <xsl:if test="@lang">
        <xsl:attribute name="xml:lang"><xsl:value-of select="@lang"/></xsl:attribute>
      </xsl:if>
      <header>
        <title><xsl:apply-templates select="." mode="title"/></title>
        <xsl:for-each select="(subtitle | $info/subtitle)[1]">
          <subtitle><xsl:apply-templates mode="plain"/></subtitle>
        </xsl:for-each>
        <xsl:variable name="authors"
            select="($info | $info/authorgroup)/*[self::author or self::corpauthor or self::editor]"/>
        <xsl:if test="$authors">
          <authors>
            <xsl:for-each select="$authors">
              <xsl:variable name="name"><xsl:apply-templates select="." mode="name"/></xsl:variable>
              <person name="{normalize-space($name)}" email="{.//email}"/>
            </xsl:for-each>
          </authors>
        </xsl:if>
        <xsl:if test="$info/abstract">
          <abstract>
            <xsl:for-each select="$info/abstract/*[not(self::title)]">
              <xsl:if test="position() > 1"><br/></xsl:if>
              <xsl:apply-templates/>
            </xsl:for-each>
          </abstract>
        </xsl:if>
      </header>
      <body>
        <xsl:call-template name="anchor"/>
        <xsl:if test="$info/copyright">
          <section id="pubinfo">
            <title>Publication Information</title>
            <xsl:for-each select="$info/pubdate"><p>Date published: <xsl:apply-templates/></p></xsl:for-each>
            <xsl:apply-templates select="$info/copyright | $info/legalnotice"/>
          </section>
        </xsl:if>
        <xsl:apply-templates select="self::revhistory"/>
        <xsl:apply-templates select="node()[not(self::subtitle or parent::revhistory)]"/>
        <xsl:call-template name="footnotes"/>
      </body>
    </document>
  </xsl:template>

  <!-- Divisions -->

  <xsl:template match="section | sect1 | sect2 | sect3 | sect4 | sect5 | simplesect | part | partintro[title]
      | preface | appendix | article | book | colophon | dedication | reference | glossary | glossdiv
      | bibliography | bibliodiv | qandadiv[title] | refentry | refsection | refsect2 | refsect3">
    <section>
      <xsl:copy-of select="@id"/>
      <title><xsl:apply-templates select="." mode="title"/></title>
      <xsl:apply-templates/>
    </section>
  </xsl:template>

  <!-- Sites link to these by the anchor that is made from the title, so their own id is a second one. -->
  <xsl:template match="chapter | refsect1 | refsynopsisdiv">
    <section>
      <title><xsl:apply-templates select="." mode="title"/></title>
      <xsl:call-template name="anchor"/>
      <xsl:apply-templates/>
    </section>
  </xsl:template>

  <xsl:template match="bridgehead">
    <section>
      <title><xsl:apply-templates mode="plain"/></title>
      <xsl:call-template name="anchor"/>
    </section>
  </xsl:template>

  <!-- Titles are plain text, and each is written by the element that has it. -->

  <xsl:template match="title"/>

  <xsl:template match="*" mode="title">
    <xsl:variable name="title" select="title | *[key('info', generate-id())][not(../title)]/title"/>
    <xsl:choose>
      <xsl:when test="$title"><xsl:apply-templates select="$title" mode="plain"/></xsl:when>
      <xsl:when test="self::bibliography">Bibliography</xsl:when>
      <xsl:when test="self::colophon">Colophon</xsl:when>
      <xsl:when test="self::dedication">Dedication</xsl:when>
      <xsl:when test="self::glossary">Glossary</xsl:when>
      <xsl:when test="self::refsynopsisdiv">SYNOPSIS</xsl:when>
      <xsl:when test="self::revhistory">Revision History</xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="footnote | indexterm | remark" mode="plain"/>

  <!-- Metadata reaches the page only through the header. -->

  <xsl:key name="info" use="generate-id()"
      match="*[substring(name(), string-length(name()) - 3) = 'info'][not(self::releaseinfo)]"/>

  <xsl:template match="*[key('info', generate-id())]"/>

  <!-- Sources mix in document and HTML elements; those pass as they are. -->
  <xsl:template match="p | ul | ol | li | dl | dt | dd | tr | th | td | br | hr | img | b | i | u | tt | em
      | strong | sub | sup | pre | source | div | span | fixme">
    <xsl:element name="{name()}">
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates/>
    </xsl:element>
  </xsl:template>

  <!-- Any other element keeps its text and its id. -->
  <xsl:template match="*">
    <xsl:call-template name="anchor"/>
    <xsl:apply-templates/>
  </xsl:template>
</xsl:stylesheet>
