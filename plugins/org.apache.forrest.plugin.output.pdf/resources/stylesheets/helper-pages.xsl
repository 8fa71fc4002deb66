<?xml version="1.0" encoding="UTF-8"?>
<!-- The page masters, and what stands above and below the text on each. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:fo="http://www.w3.org/1999/XSL/Format">
  <xsl:template name="page-masters">
    <fo:layout-master-set>
      <xsl:call-template name="page-master"><xsl:with-param name="kind" select="'first'"/></xsl:call-template>
      <xsl:call-template name="page-master"><xsl:with-param name="kind" select="'odd'"/></xsl:call-template>
      <xsl:call-template name="page-master"><xsl:with-param name="kind" select="'even'"/></xsl:call-template>
      <fo:page-sequence-master master-name="book">
        <fo:repeatable-page-master-alternatives>
          <fo:conditional-page-master-reference master-reference="first-page" page-position="first"/>
          <fo:conditional-page-master-reference master-reference="even-page" odd-or-even="even"/>
          <fo:conditional-page-master-reference master-reference="odd-page"/>
        </fo:repeatable-page-master-alternatives>
      </fo:page-sequence-master>
    </fo:layout-master-set>
  </xsl:template>

  <xsl:template name="page-master">
    <xsl:param name="kind"/>
    <fo:simple-page-master master-name="{$kind}-page" page-width="{$pagewidth}" page-height="{$pageheight}"
        margin-top="{$topmargin}" margin-bottom="{$bottommargin}"
        margin-left="{$innermargin}" margin-right="{$outermargin}">
      <xsl:if test="$kind = 'even' and $doublesided = 'true'">
        <xsl:attribute name="margin-left"><xsl:value-of select="$outermargin"/></xsl:attribute>
        <xsl:attribute name="margin-right"><xsl:value-of select="$innermargin"/></xsl:attribute>
      </xsl:if>
      <fo:region-body margin-top="24pt" margin-bottom="36pt"/>
      <fo:region-before region-name="{$kind}-header" extent="24pt"/>
      <fo:region-after region-name="{$kind}-footer" extent="24pt"/>
    </fo:simple-page-master>
  </xsl:template>

  <!-- Called on the document. The first page has the title itself, so it needs no running head. -->
  <xsl:template name="heads-and-feet">
    <xsl:variable name="even-side">
      <xsl:choose>
        <xsl:when test="$doublesided = 'true'">start</xsl:when>
        <xsl:otherwise>end</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <fo:static-content flow-name="odd-header" font-family="{$oddHeaderFontFamily}" text-align="end">
      <xsl:call-template name="running-head"/>
    </fo:static-content>
    <fo:static-content flow-name="even-header" font-family="{$evenHeaderFontFamily}" text-align="{$even-side}">
      <xsl:call-template name="running-head"/>
    </fo:static-content>
    <fo:static-content flow-name="first-footer" font-family="{$firstFooterFontFamily}">
      <xsl:call-template name="running-foot"/>
    </fo:static-content>
    <fo:static-content flow-name="odd-footer" font-family="{$oddFooterFontFamily}">
      <xsl:call-template name="running-foot"/>
    </fo:static-content>
    <fo:static-content flow-name="even-footer" font-family="{$evenFooterFontFamily}">
      <xsl:call-template name="running-foot"><xsl:with-param name="side" select="$even-side"/></xsl:call-template>
    </fo:static-content>
  </xsl:template>

  <xsl:template name="running-head">
    <fo:block font-size="7.5pt" color="#5c6670"><xsl:value-of select="header/title"/></fo:block>
  </xsl:template>

  <!-- The page number is at the outer edge, level with the credit. -->
  <xsl:template name="running-foot">
    <xsl:param name="side" select="'end'"/>
    <fo:block color="#5c6670">
      <fo:block-container absolute-position="absolute" top="0pt">
        <xsl:call-template name="insertPageNumber"><xsl:with-param name="text-align" select="$side"/></xsl:call-template>
      </fo:block-container>
      <fo:block font-size="7.5pt">
        <xsl:choose>
          <xsl:when test="$side = 'end'"><xsl:attribute name="end-indent">64pt</xsl:attribute></xsl:when>
          <xsl:otherwise>
            <xsl:attribute name="start-indent">64pt</xsl:attribute>
            <xsl:attribute name="text-align">end</xsl:attribute>
          </xsl:otherwise>
        </xsl:choose>
        <xsl:call-template name="info"/>
        <xsl:apply-templates select="footer"/>
      </fo:block>
    </fo:block>
  </xsl:template>
</xsl:stylesheet>
