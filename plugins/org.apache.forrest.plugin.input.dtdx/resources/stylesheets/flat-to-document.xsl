<?xml version="1.0" encoding="UTF-8"?>
<!-- A DTD's declarations to a document, with a section for each element. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="parents" match="contentModel" use=".//element/@name"/>
  <xsl:key name="attributes" match="attributeDecl" use="../@ename"/>

  <xsl:template match="/dtd">
    <xsl:variable name="roots" select="contentModel[not(key('parents', @ename)/@ename != @ename)]"/>
    <document>
      <header>
        <title>DTD documentation</title>
        <subtitle><xsl:value-of select="@file"/></subtitle>
      </header>
      <body>
        <xsl:if test="$roots">
          <section id="elements-top">
            <title>Top-level elements</title>
            <ul>
              <xsl:for-each select="$roots"><li><xsl:apply-templates select="@ename"/></li></xsl:for-each>
            </ul>
          </section>
        </xsl:if>
        <section id="elements">
          <title>Element declarations</title>
          <xsl:apply-templates select="contentModel"><xsl:sort select="@ename"/></xsl:apply-templates>
        </section>
      </body>
    </document>
  </xsl:template>

  <xsl:template match="contentModel">
    <section id="{@ename}">
      <title><xsl:value-of select="@ename"/></title>
      <dl>
        <dt>Content model</dt>
        <dd><xsl:apply-templates select="*"/></dd>
        <xsl:if test="key('parents', @ename)">
          <dt>Used inside</dt>
          <dd>
            <xsl:for-each select="key('parents', @ename)">
              <xsl:if test="position() > 1">, </xsl:if>
              <xsl:apply-templates select="@ename"/>
            </xsl:for-each>
          </dd>
        </xsl:if>
      </dl>
      <xsl:if test="key('attributes', @ename)">
        <table>
          <caption>Attributes</caption>
          <tr><th>Name</th><th>Values</th><th>Use</th></tr>
          <xsl:apply-templates select="key('attributes', @ename)"/>
        </table>
      </xsl:if>
    </section>
  </xsl:template>

  <xsl:template match="@ename | element/@name"><link href="#{.}"><xsl:value-of select="."/></link></xsl:template>

  <xsl:template match="element"><xsl:apply-templates select="@name"/></xsl:template>
  <xsl:template match="group">(<xsl:apply-templates select="*"/>)</xsl:template>
  <xsl:template match="separator[@type = '|']"> | </xsl:template>
  <xsl:template match="separator">, </xsl:template>
  <xsl:template match="occurrence"><xsl:value-of select="@type"/></xsl:template>
  <xsl:template match="pcdata">#PCDATA</xsl:template>
  <xsl:template match="empty">EMPTY</xsl:template>
  <xsl:template match="any">ANY</xsl:template>

  <xsl:template match="attributeDecl">
    <tr>
      <td><code><xsl:value-of select="@aname"/></code></td>
      <td>
        <xsl:if test="not(enumeration)">type: <xsl:value-of select="@atype"/></xsl:if>
        <xsl:for-each select="enumeration">
          <xsl:if test="position() > 1"> | </xsl:if>
          <code><xsl:value-of select="@value"/></code>
        </xsl:for-each>
      </td>
      <td>
        <xsl:choose>
          <xsl:when test="@required">required attribute</xsl:when>
          <xsl:when test="@fixed">fixed value: <code><xsl:value-of select="@default"/></code></xsl:when>
          <xsl:when test="@default">default value: <code><xsl:value-of select="@default"/></code></xsl:when>
          <xsl:otherwise>optional</xsl:otherwise>
        </xsl:choose>
      </td>
    </tr>
  </xsl:template>
</xsl:stylesheet>
