<?xml version="1.0" encoding="UTF-8"?>
<!--
  A page as XSL-FO. The input is a site element that holds the properties, skinconf and the document.

  A project can include this stylesheet and add templates, or replace any one part through the
  locationmap. The parts share only the variables in helper-settings.xsl and the templates called
  here, all under the names that Forrest gave them, so parts that were written for Forrest fit too.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:fo="http://www.w3.org/1999/XSL/Format">
  <xsl:include href="lm://pdf.transform.helper.settings"/>
  <xsl:include href="lm://pdf.transform.helper.layout"/>
  <xsl:include href="lm://pdf.transform.helper.pages"/>
  <xsl:include href="lm://pdf.transform.helper.pageNumber"/>
  <xsl:include href="lm://pdf.transform.helper.pageBreaks"/>
  <xsl:include href="lm://pdf.transform.helper.footerinfo"/>
  <xsl:include href="lm://pdf.transform.helper.xmpMetadata"/>
  <xsl:include href="lm://pdf.transform.helper.pdfoutline"/>
  <xsl:include href="lm://pdf.transform.helper.frontMatter"/>
  <xsl:include href="lm://pdf.transform.helper.commonElements"/>

  <xsl:template match="/">
    <fo:root font-family="{$rootFontFamily}" font-size="11pt" line-height="1.3">
      <xsl:copy-of select="site/document/@xml:lang"/>
      <xsl:call-template name="page-masters"/>
      <xsl:call-template name="createXMPMetadata"/>
      <xsl:apply-templates select="site/document" mode="outline"/>
      <fo:page-sequence master-reference="book">
        <xsl:apply-templates select="site/document"/>
      </fo:page-sequence>
    </fo:root>
  </xsl:template>

  <xsl:template match="site/document">
    <fo:title><xsl:value-of select="header/title"/></fo:title>
    <xsl:call-template name="heads-and-feet"/>
    <fo:flow flow-name="xsl-region-body">
      <xsl:call-template name="front-matter"/>
      <fo:block text-align="{$text-align}">
        <xsl:apply-templates select="body"/>
      </fo:block>
      <!-- The page of this block is the number of pages. -->
      <fo:block id="term"/>
    </fo:flow>
  </xsl:template>
</xsl:stylesheet>
