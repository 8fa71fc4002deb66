<?xml version="1.0" encoding="UTF-8"?>
<!-- A FAQ of any version in the terms of v1.3: a title attribute, part for faqsection, link for a. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="docv20-to-docv13.xsl"/>

  <xsl:template match="faqs[title]">
    <faqs title="{title}">
      <xsl:copy-of select="@*[name() != 'title']"/>
      <xsl:apply-templates select="node()[not(self::title)]"/>
    </faqs>
  </xsl:template>

  <xsl:template match="faqsection">
    <part>
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates/>
    </part>
  </xsl:template>
</xsl:stylesheet>
