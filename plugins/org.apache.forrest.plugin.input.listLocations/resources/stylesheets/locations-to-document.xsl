<?xml version="1.0" encoding="UTF-8"?>
<!-- A list of locations to a document, with a section for each. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="/locations">
    <document>
      <header>
        <title>
          <xsl:value-of select="@title"/>
          <xsl:if test="not(string(@title))">Locations</xsl:if>
        </title>
      </header>
      <body><xsl:apply-templates select="*"/></body>
    </document>
  </xsl:template>

  <xsl:template match="introduction">
    <section id="introduction">
      <title>
        <xsl:value-of select="@title"/>
        <xsl:if test="not(string(@title))">Introduction</xsl:if>
      </title>
      <p><xsl:apply-templates/></p>
    </section>
  </xsl:template>

  <xsl:template match="location">
    <section id="{normalize-space(id)}">
      <title><xsl:value-of select="title"/></title>
      <p>
        <xsl:choose>
          <xsl:when test="normalize-space(url)">
            <link href="{normalize-space(url)}"><xsl:value-of select="title"/></link>
          </xsl:when>
          <xsl:otherwise><xsl:value-of select="title"/></xsl:otherwise>
        </xsl:choose>
        <xsl:for-each select="place[normalize-space()]"> at <xsl:value-of select="."/></xsl:for-each>
      </p>
      <xsl:apply-templates select="notes/note | geoPoint"/>
    </section>
  </xsl:template>

  <xsl:template match="note"><p><xsl:apply-templates/></p></xsl:template>

  <xsl:template match="geoPoint">
    <p>Latitude: <xsl:value-of select="latitude"/>, Longitude: <xsl:value-of select="longitude"/></p>
  </xsl:template>

  <xsl:template match="a"><link><xsl:copy-of select="@*"/><xsl:apply-templates/></link></xsl:template>
</xsl:stylesheet>
