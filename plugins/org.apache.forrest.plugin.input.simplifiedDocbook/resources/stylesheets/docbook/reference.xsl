<?xml version="1.0" encoding="UTF-8"?>
<!-- DocBook's reference pages, and the synopses of commands and functions. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="refentry" mode="title">
    <xsl:value-of select="(refmeta/refentrytitle | refnamediv/refname)[1]"/>
    <xsl:apply-templates select="refmeta/manvolnum"/>
  </xsl:template>

  <xsl:template match="refmeta"/>
  <xsl:template match="manvolnum">(<xsl:value-of select="."/>)</xsl:template>

  <xsl:template match="refnamediv">
    <section>
      <title>NAME</title>
      <xsl:call-template name="anchor"/>
      <p>
        <xsl:call-template name="joined"><xsl:with-param name="items" select="refname"/></xsl:call-template>
        <xsl:for-each select="refpurpose"> &#x2014; <xsl:apply-templates/></xsl:for-each>
      </p>
      <xsl:for-each select="refdescriptor | refclass"><p><xsl:apply-templates/></p></xsl:for-each>
    </section>
  </xsl:template>

  <xsl:template match="cmdsynopsis">
    <p>
      <xsl:copy-of select="@id"/>
      <code class="cmdsynopsis">
        <xsl:call-template name="joined"><xsl:with-param name="between" select="' '"/></xsl:call-template>
      </code>
    </p>
  </xsl:template>

  <!-- An argument is optional unless it says otherwise. -->
  <xsl:template match="arg | group">
    <xsl:variable name="marks">
      <xsl:choose>
        <xsl:when test="self::group and @choice = 'req'">{}</xsl:when>
        <xsl:when test="not(@choice = 'req' or @choice = 'plain' or parent::group)">[]</xsl:when>
      </xsl:choose>
    </xsl:variable>
    <xsl:value-of select="substring($marks, 1, 1)"/>
    <xsl:choose>
      <xsl:when test="self::group">
        <xsl:call-template name="joined"><xsl:with-param name="between" select="' | '"/></xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:apply-templates/></xsl:otherwise>
    </xsl:choose>
    <xsl:if test="@rep = 'repeat'">...</xsl:if>
    <xsl:value-of select="substring($marks, 2)"/>
  </xsl:template>

  <xsl:template match="funcprototype">
    <source>
      <xsl:copy-of select="@id"/>
      <xsl:apply-templates select="funcdef"/>
      <xsl:text>(</xsl:text>
      <xsl:call-template name="joined"><xsl:with-param name="items" select="paramdef | void | varargs"/></xsl:call-template>
      <xsl:text>);</xsl:text>
    </source>
  </xsl:template>

  <xsl:template match="void">void</xsl:template>
  <xsl:template match="varargs">...</xsl:template>
  <xsl:template match="funcparams">(<xsl:apply-templates/>)</xsl:template>
</xsl:stylesheet>
