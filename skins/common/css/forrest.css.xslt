<?xml version="1.0" encoding="UTF-8"?>
<!--
  The base of a skin's generated CSS. A skin adds a template for each of skinconf's colours,
  matching such as color[@name='header']. The author's extra-css comes last.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="text"/>

  <xsl:template match="skinconfig">
    <xsl:call-template name="aural"/>
    <xsl:call-template name="a-external"/>
    <xsl:apply-templates select="*"/>
    <xsl:call-template name="add-extra-css"/>
  </xsl:template>

  <xsl:template match="colors">
    <xsl:apply-templates select="*"/>
  </xsl:template>

  <xsl:template match="* | text()"/>

  <xsl:template name="aural">pre, code, .codefrag { speak-as: literal-punctuation; }&#10;</xsl:template>

  <xsl:template name="a-external">a.external::after { content: "\2197" / ""; font-size: .75em; margin-left: .15em; }&#10;</xsl:template>

  <xsl:template name="add-extra-css">
    <xsl:value-of select="extra-css"/>
  </xsl:template>
</xsl:stylesheet>
