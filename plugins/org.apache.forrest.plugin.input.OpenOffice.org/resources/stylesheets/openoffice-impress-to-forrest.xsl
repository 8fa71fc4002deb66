<?xml version="1.0" encoding="UTF-8"?>
<!-- A presentation to a document, with a section for each slide. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="office/text.xsl"/>

  <xsl:template match="body"><xsl:apply-templates select="page"/></xsl:template>

  <xsl:template match="page">
    <xsl:variable name="title" select="(*[@class = 'title']//p[normalize-space()])[1]"/>
    <xsl:variable name="first" select="((text-box | frame/text-box)/p[normalize-space()])[1]"/>
    <section class="slide">
      <title>
        <xsl:value-of select="$title | $first[not($title)] | @name[not($title or $first)]"/>
      </title>
      <xsl:apply-templates select="$title/following-sibling::*"/>
      <xsl:apply-templates select="*[not(@class = 'title')]"/>
    </section>
  </xsl:template>

  <xsl:template match="page/image | page/frame[image and not(table)]">
    <p><xsl:apply-imports/></p>
  </xsl:template>

  <!-- The speaker's notes. -->
  <xsl:template match="notes">
    <xsl:if test="normalize-space()">
      <note label="Notes"><xsl:apply-templates select=".//text-box/*"/></note>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
