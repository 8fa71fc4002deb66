<?xml version="1.0" encoding="UTF-8"?>
<!--
  Gives OpenOffice.org 1 and OpenDocument files one vocabulary, so that one stylesheet reads both:
  names lose their namespaces, and the headings of a text become siblings.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="*">
    <xsl:element name="{local-name()}"><xsl:apply-templates select="@* | node()"/></xsl:element>
  </xsl:template>

  <xsl:template match="@*">
    <xsl:attribute name="{local-name()}"><xsl:value-of select="."/></xsl:attribute>
  </xsl:template>

  <xsl:template match="@*[local-name() = 'outline-level']">
    <xsl:attribute name="level"><xsl:value-of select="."/></xsl:attribute>
  </xsl:template>

  <xsl:template match="*[local-name() = 'h']">
    <xsl:choose>
      <xsl:when test="normalize-space()"><h level="1"><xsl:apply-templates select="@* | node()"/></h></xsl:when>
      <xsl:otherwise><p><xsl:apply-templates/></p></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*[local-name() = 'ordered-list' or local-name() = 'unordered-list' or local-name() = 'list']">
    <xsl:choose>
      <!-- Numbered headings are saved inside lists. -->
      <xsl:when test=".//*[local-name() = 'h']"><xsl:apply-templates select="*/*"/></xsl:when>
      <xsl:otherwise>
        <list kind="{local-name()}"><xsl:apply-templates select="@* | node()"/></list>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Wrappers that only group. -->
  <xsl:template match="*[local-name() = 'section']
      | *[local-name() = 'body']/*[local-name() = 'text' or local-name() = 'presentation']">
    <xsl:apply-templates select="*"/>
  </xsl:template>

  <!-- What readers of the file do not see, and the table of contents, which the skin makes anew. -->
  <xsl:template match="*[contains(' tracked-changes forms scripts master-styles binary-data table-of-content ',
      concat(' ', local-name(), ' '))]"/>
</xsl:stylesheet>
