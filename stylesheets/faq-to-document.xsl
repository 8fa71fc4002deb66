<?xml version="1.0" encoding="UTF-8"?>
<!-- A FAQ as a document, with a numbered section for each part and each question. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="copyover.xsl"/>

  <xsl:template match="faqs">
    <document>
      <xsl:copy-of select="@xml:lang"/>
      <header><title><xsl:value-of select="@title"/></title></header>
      <body><xsl:apply-templates select="part | faq"/></body>
    </document>
  </xsl:template>

  <xsl:template match="part | faq">
    <section>
      <xsl:attribute name="id"><xsl:call-template name="generate-id"/></xsl:attribute>
      <title>
        <xsl:number level="multiple" count="part | faq" format="1.1. "/>
        <xsl:apply-templates select="title/node() | question/node()"/>
      </title>
      <xsl:apply-templates select="part | faq | answer"/>
    </section>
  </xsl:template>

  <xsl:template match="elaboration">
    <xsl:text> </xsl:text>
    <xsl:apply-templates/>
  </xsl:template>

  <!-- An answer may be bare text, which needs a paragraph around it. -->
  <xsl:template match="answer">
    <xsl:choose>
      <xsl:when test="p | source | ul | ol | dl | table | note | warning | fixme | figure">
        <xsl:apply-templates/>
      </xsl:when>
      <xsl:otherwise><p><xsl:apply-templates/></p></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The author's id, or one such as faq-2-1. -->
  <xsl:template name="generate-id">
    <xsl:value-of select="@id"/>
    <xsl:if test="not(@id)">
      <xsl:value-of select="local-name()"/>
      <xsl:number level="multiple" count="part | faq" format="-1-1"/>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
