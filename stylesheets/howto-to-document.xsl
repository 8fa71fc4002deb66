<?xml version="1.0" encoding="UTF-8"?>
<!-- A how-to of any version as a document, with a section for each of its parts. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="copyover.xsl"/>
  <xsl:import href="generateId.xsl"/>

  <xsl:template match="howto">
    <document>
      <xsl:copy-of select="@xml:lang | header"/>
      <body><xsl:apply-templates select="*[not(self::header)]"/></body>
    </document>
  </xsl:template>

  <xsl:template match="overview | audience | purpose | prerequisites | steps | extension | faqs | tips | references | feedback">
    <section>
      <xsl:attribute name="id"><xsl:call-template name="generate-id"/></xsl:attribute>
      <title>
        <xsl:choose>
          <xsl:when test="normalize-space(title)"><xsl:apply-templates select="title/node()"/></xsl:when>
          <xsl:when test="normalize-space(@title)"><xsl:value-of select="@title"/></xsl:when>
          <xsl:otherwise><xsl:value-of select="name()"/></xsl:otherwise>
        </xsl:choose>
      </title>
      <xsl:apply-templates select="node()[not(self::title or self::authors)]"/>
    </section>
  </xsl:template>

  <xsl:template match="part | faqsection">
    <section>
      <xsl:attribute name="id"><xsl:call-template name="generate-id"/></xsl:attribute>
      <title>
        <xsl:number level="multiple" count="part | faqsection" format="1.1 "/>
        <xsl:value-of select="normalize-space(title)"/>
      </title>
      <xsl:apply-templates select="faq"/>
      <xsl:apply-templates select="part | faqsection"/>
    </section>
  </xsl:template>

  <!-- A question's anchor is made from its title, number included, so its own id is a second one. -->
  <xsl:template match="faq">
    <section>
      <title>
        <xsl:if test="parent::part or parent::faqsection">
          <xsl:number level="multiple" count="part | faqsection" format="1.1."/>
        </xsl:if>
        <xsl:number format="1 "/>
        <xsl:value-of select="normalize-space(question)"/>
      </title>
      <xsl:if test="@id"><anchor id="{@id}"/></xsl:if>
      <xsl:apply-templates select="answer"/>
    </section>
  </xsl:template>

  <xsl:template match="answer">
    <xsl:choose>
      <xsl:when test="p | source | ul | ol | dl | table | note | warning | fixme | figure">
        <xsl:apply-templates/>
      </xsl:when>
      <xsl:otherwise><p><xsl:apply-templates/></p></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Version 1.0 has its own names for sections. -->
  <xsl:template match="s1 | s2 | s3 | s4">
    <section>
      <xsl:copy-of select="@id"/>
      <title><xsl:value-of select="@title"/></title>
      <xsl:apply-templates/>
    </section>
  </xsl:template>
</xsl:stylesheet>
