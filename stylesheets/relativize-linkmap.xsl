<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes the hrefs of a linkmap relative to the page $path.
  For a PDF, which is read away from the site, links to pages start with $site-root instead.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:url="urn:sylvan:url" exclude-result-prefixes="url">
  <xsl:import href="copyover.xsl"/>
  <xsl:import href="dotdots.xsl"/>
  <xsl:import href="pathutils.xsl"/>
  <xsl:import href="urls.xsl"/>

  <xsl:param name="path"/>
  <xsl:param name="site-root"/>

  <xsl:variable name="root">
    <xsl:call-template name="dotdots"><xsl:with-param name="path" select="$path"/></xsl:call-template>
  </xsl:variable>

  <xsl:template match="@href">
    <xsl:attribute name="href">
      <xsl:choose>
        <xsl:when test="contains($path, '.pdf')"><xsl:apply-templates select="." mode="pdf"/></xsl:when>
        <xsl:otherwise><xsl:value-of select="url:under($root, .)"/></xsl:otherwise>
      </xsl:choose>
    </xsl:attribute>
  </xsl:template>

  <!-- Pictures are read while the PDF is made, so they stay relative. -->
  <xsl:template match="@href" mode="pdf">
    <xsl:variable name="extension">
      <xsl:call-template name="ext"><xsl:with-param name="path" select="."/></xsl:call-template>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="contains(' .png .jpg .jpeg .gif .svg .tif .tiff ', concat(' ', $extension, ' '))">
        <xsl:value-of select="url:under($root, .)"/>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="url:under($site-root, .)"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
