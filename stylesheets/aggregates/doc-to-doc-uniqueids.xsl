<?xml version="1.0" encoding="UTF-8"?>
<!--
  Lets included pages share one document: an id becomes page.html#id, and a relative link or
  picture counts from the site's root. A section's id attribute holds each page's path.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:str="http://exslt.org/strings" xmlns:url="urn:sylvan:url"
                exclude-result-prefixes="str url">
  <xsl:import href="../copyover.xsl"/>
  <xsl:import href="../pathutils.xsl"/>
  <xsl:import href="../urls.xsl"/>

  <xsl:template match="section/document">
    <xsl:apply-templates select="." mode="page">
      <xsl:with-param name="page" select="string(../@id)"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="page">
    <xsl:param name="page"/>
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates select="@id | @href | @src" mode="page">
        <xsl:with-param name="page" select="$page"/>
      </xsl:apply-templates>
      <xsl:apply-templates mode="page">
        <xsl:with-param name="page" select="$page"/>
      </xsl:apply-templates>
    </xsl:copy>
    <!-- Links may use the anchor that a section gets from its title on its own page. -->
    <xsl:if test="self::title and parent::section[not(@id)]">
      <anchor id="{$page}#{translate(str:encode-uri(translate(normalize-space(text()), ' ', '~'), true()), '~', '+')}"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="@id" mode="page">
    <xsl:param name="page"/>
    <xsl:attribute name="id"><xsl:value-of select="concat($page, '#', .)"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="@href | @src" mode="page">
    <xsl:param name="page"/>
    <xsl:attribute name="{name()}">
      <xsl:choose>
        <xsl:when test="starts-with(., '#') or . = ''"><xsl:value-of select="concat($page, .)"/></xsl:when>
        <xsl:when test="starts-with(., '/') or url:is-absolute(.)"><xsl:value-of select="."/></xsl:when>
        <xsl:otherwise>
          <xsl:variable name="folder">
            <xsl:call-template name="dirname"><xsl:with-param name="path" select="$page"/></xsl:call-template>
          </xsl:variable>
          <xsl:call-template name="normalize"><xsl:with-param name="path" select="concat($folder, .)"/></xsl:call-template>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:attribute>
  </xsl:template>
</xsl:stylesheet>
