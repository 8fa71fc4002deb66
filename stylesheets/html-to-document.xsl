<?xml version="1.0" encoding="UTF-8"?>
<!--
  An HTML page as a document. The headings directly in its body become nested sections.
  Markup for which the format has no word, such as a form or a script, is kept as it is.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:exsl="http://exslt.org/common" xmlns:set="http://exslt.org/sets"
                exclude-result-prefixes="exsl set">
  <xsl:import href="copyover.xsl"/>

  <xsl:template match="/html">
    <document>
      <xsl:if test="@lang">
        <xsl:attribute name="xml:lang"><xsl:value-of select="@lang"/></xsl:attribute>
      </xsl:if>
      <header>
        <title><xsl:value-of select="normalize-space(head/title)"/></title>
        <xsl:for-each select="head/meta[@name][translate(@name, 'GENRATO', 'genrato') != 'generator']">
          <meta name="{@name}"><xsl:value-of select="@content"/></meta>
        </xsl:for-each>
        <xsl:copy-of select="head/link | head/script | head/style"/>
      </header>
      <body>
        <xsl:copy-of select="body/@class"/>
        <xsl:variable name="unwrapped"><xsl:apply-templates select="body/node()" mode="unwrap"/></xsl:variable>
        <xsl:variable name="nodes" select="exsl:node-set($unwrapped)/node()"/>
        <xsl:variable name="headings" select="$nodes[self::h1 or self::h2 or self::h3 or self::h4 or self::h5 or self::h6]"/>
        <xsl:apply-templates select="set:leading($nodes, $headings)"/>
        <xsl:call-template name="sections">
          <xsl:with-param name="headings" select="$headings"/>
        </xsl:call-template>
      </body>
    </document>
  </xsl:template>

  <!-- An anchor or font tag that is never closed swallows the headings after it. This frees them. -->
  <xsl:template match="node()" mode="unwrap">
    <xsl:choose>
      <xsl:when test="(self::a[not(@href)] or self::font) and (.//h1 | .//h2 | .//h3 | .//h4 | .//h5 | .//h6)">
        <xsl:copy><xsl:copy-of select="@*"/></xsl:copy>
        <xsl:apply-templates mode="unwrap"/>
      </xsl:when>
      <xsl:otherwise><xsl:copy-of select="."/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A section for the first heading, holding the lesser ones after it; then the same for the rest. -->
  <xsl:template name="sections">
    <xsl:param name="headings"/>
    <xsl:for-each select="$headings[1]">
      <xsl:variable name="level" select="substring(name(), 2)"/>
      <xsl:variable name="later" select="$headings[position() > 1]"/>
      <xsl:variable name="lesser" select="set:leading($later, $later[substring(name(), 2) &lt;= $level])"/>
      <xsl:variable name="next"
                    select="following-sibling::*[self::h1 or self::h2 or self::h3 or self::h4 or self::h5 or self::h6][1]"/>
      <section>
        <!-- Without an id, a section's anchor is made from its title. Links may rely on either. -->
        <xsl:if test="self::h1/a/@name">
          <xsl:attribute name="id"><xsl:value-of select="a/@name"/></xsl:attribute>
        </xsl:if>
        <title>
          <xsl:if test="@id"><anchor id="{@id}"/></xsl:if>
          <xsl:apply-templates mode="title"/>
        </title>
        <xsl:apply-templates select="set:leading(following-sibling::node(), $next)"/>
        <xsl:call-template name="sections">
          <xsl:with-param name="headings" select="$lesser"/>
        </xsl:call-template>
      </section>
      <xsl:call-template name="sections">
        <xsl:with-param name="headings" select="$later[position() > count($lesser)]"/>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <!-- In a title, line breaks and wrappers must not change the anchor. -->
  <xsl:template match="text()" mode="title">
    <xsl:variable name="padded" select="normalize-space(concat('|', ., '|'))"/>
    <xsl:if test="normalize-space() or preceding-sibling::node()[normalize-space()]">
      <xsl:value-of select="substring($padded, 2, string-length($padded) - 2)"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="font | big | span" mode="title">
    <xsl:if test="@id"><anchor id="{@id}"/></xsl:if>
    <xsl:apply-templates mode="title"/>
  </xsl:template>

  <xsl:template match="a[@name and not(@href)][not(../text()[normalize-space()])]" mode="title">
    <anchor id="{@name}"/>
    <xsl:apply-templates mode="title"/>
  </xsl:template>

  <xsl:template match="*" mode="title">
    <xsl:apply-templates select="."/>
  </xsl:template>

  <xsl:template match="a">
    <link><xsl:apply-templates select="@* | node()"/></link>
  </xsl:template>

  <xsl:template match="b">
    <strong><xsl:apply-templates select="@* | node()"/></strong>
  </xsl:template>

  <xsl:template match="i">
    <em><xsl:apply-templates select="@* | node()"/></em>
  </xsl:template>

  <xsl:template match="tt">
    <code><xsl:apply-templates select="@* | node()"/></code>
  </xsl:template>

  <xsl:template match="pre">
    <source><xsl:apply-templates select="@* | node()"/></source>
  </xsl:template>

  <!-- Type faces and sizes are the skin's business. -->
  <xsl:template match="font | big">
    <xsl:apply-templates/>
  </xsl:template>
</xsl:stylesheet>
