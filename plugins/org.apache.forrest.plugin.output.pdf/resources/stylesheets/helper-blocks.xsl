<?xml version="1.0" encoding="UTF-8"?>
<!-- Sections, paragraphs, code and notes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:fo="http://www.w3.org/1999/XSL/Format"
    xmlns:i18n="http://apache.org/cocoon/i18n/2.1">
  <xsl:import href="lm://pdf.transform.helper.sectionNames"/>

  <xsl:template match="section">
    <xsl:variable name="level" select="count(ancestor::section)"/>
    <fo:block>
      <xsl:call-template name="insertPageBreaks"/>
      <fo:block font-family="{$sectionTitleFontFamily}" font-weight="bold" color="#1c3550" text-align="start"
          font-size="{10 + 1 * ($level = 2) + 2.5 * ($level = 1) + 5 * ($level = 0)}pt" line-height="1.25"
          space-before="{12 + 3 * ($level = 1) + 9 * ($level = 0)}pt" space-after="6pt"
          keep-with-next.within-column="always">
        <xsl:attribute name="id"><xsl:call-template name="section-id"/></xsl:attribute>
        <xsl:if test="$level = 0 and ($heading-type = 'underlined' or $heading-type = 'boxed')">
          <xsl:attribute name="border-bottom">0.5pt solid #c3cad1</xsl:attribute>
          <xsl:attribute name="padding-bottom">2pt</xsl:attribute>
        </xsl:if>
        <xsl:call-template name="section-number"/>
        <xsl:apply-templates select="title/node()"/>
      </fo:block>
      <xsl:apply-templates/>
    </fo:block>
  </xsl:template>

  <xsl:template match="h1 | h2 | h3 | h4 | h5 | h6">
    <fo:block font-family="{$sectionTitleFontFamily}" font-weight="bold" font-size="10pt" color="#1c3550"
        space-before="12pt" space-after="6pt" keep-with-next.within-column="always">
      <xsl:call-template name="block-content"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="p">
    <fo:block space-before="0.55em" space-after="0.55em">
      <xsl:if test="@class = 'quote'"><xsl:call-template name="quotation"/></xsl:if>
      <!-- A paragraph that is all bold serves as a heading or a caption. -->
      <xsl:if test="strong and not(*[2] or text()[normalize-space()])">
        <xsl:attribute name="keep-with-next.within-column">always</xsl:attribute>
      </xsl:if>
      <xsl:call-template name="block-content"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="blockquote">
    <fo:block space-before="0.55em" space-after="0.55em">
      <xsl:call-template name="quotation"/>
      <xsl:call-template name="block-content"/>
    </fo:block>
  </xsl:template>

  <xsl:template name="quotation">
    <xsl:attribute name="margin-left">6pt</xsl:attribute>
    <xsl:attribute name="padding-left">9pt</xsl:attribute>
    <xsl:attribute name="border-left">1.5pt solid #c3cad1</xsl:attribute>
    <xsl:attribute name="font-style">italic</xsl:attribute>
  </xsl:template>

  <xsl:template match="div | center | address | form">
    <fo:block><xsl:call-template name="block-content"/></fo:block>
  </xsl:template>

  <xsl:template match="hr">
    <fo:block border-top="0.5pt solid #c3cad1" space-before="8pt" space-after="8pt"/>
  </xsl:template>

  <xsl:template match="source | pre">
    <fo:block font-family="{$sourceFontFamily}" font-size="8pt" line-height="1.35" text-align="start"
        background-color="#f3f5f7" margin-left="0" margin-right="0" padding="5pt 6pt" space-before="7pt" space-after="7pt"
        linefeed-treatment="preserve" white-space-collapse="false" white-space-treatment="preserve">
      <xsl:call-template name="block-content"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="note">
    <xsl:call-template name="admonition">
      <xsl:with-param name="label"><i18n:text>Note:</i18n:text></xsl:with-param>
      <xsl:with-param name="font" select="$noteTitleFontFamily"/>
      <xsl:with-param name="ink" select="'#1a5e94'"/>
      <xsl:with-param name="paper" select="'#eef5fb'"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="warning">
    <xsl:call-template name="admonition">
      <xsl:with-param name="label"><i18n:text>Warning:</i18n:text></xsl:with-param>
      <xsl:with-param name="font" select="$warningTitleFontFamily"/>
      <xsl:with-param name="ink" select="'#a32020'"/>
      <xsl:with-param name="paper" select="'#fcf0f0'"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="fixme">
    <xsl:call-template name="admonition">
      <xsl:with-param name="label">
        <i18n:text>FIXME</i18n:text>
        <xsl:if test="normalize-space(@author)"> (<xsl:value-of select="@author"/>)</xsl:if>
      </xsl:with-param>
      <xsl:with-param name="font" select="$fixmeTitleFontFamily"/>
      <xsl:with-param name="ink" select="'#985500'"/>
      <xsl:with-param name="paper" select="'#fdf6ea'"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="admonition">
    <xsl:param name="label"/>
    <xsl:param name="font"/>
    <xsl:param name="ink"/>
    <xsl:param name="paper"/>
    <fo:block font-size="10pt" background-color="{$paper}" border-left="2.5pt solid {$ink}" padding="5pt 8pt"
        margin-left="0" margin-right="0" space-before="9pt" space-after="9pt" keep-together.within-column="1">
      <xsl:copy-of select="@id"/>
      <xsl:call-template name="insertPageBreaks"/>
      <fo:block font-family="{$font}" font-size="8.5pt" font-weight="bold" color="{$ink}" space-after="2pt"
          keep-with-next.within-column="always">
        <xsl:choose>
          <xsl:when test="normalize-space(@label)"><xsl:value-of select="@label"/></xsl:when>
          <xsl:otherwise><xsl:copy-of select="$label"/></xsl:otherwise>
        </xsl:choose>
        <xsl:value-of select="concat(' ', title)"/>
      </fo:block>
      <fo:block><xsl:apply-templates/></fo:block>
    </fo:block>
  </xsl:template>

  <xsl:template name="block-content">
    <xsl:copy-of select="@id"/>
    <xsl:if test="@class"><xsl:call-template name="insertPageBreaks"/></xsl:if>
    <xsl:apply-templates/>
  </xsl:template>
</xsl:stylesheet>
