<?xml version="1.0" encoding="UTF-8"?>
<!-- Document v1.0, with its sections s1 to s4, to the intermediate format. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="copyover.xsl"/>

  <!-- A bare s1 is a whole document, and a lone s2 in it is the body. -->
  <xsl:template match="/s1" priority="1">
    <document>
      <header><title><xsl:value-of select="@title"/></title></header>
      <body>
        <xsl:choose>
          <xsl:when test="count(s2) = 1"><xsl:apply-templates select="*[not(self::s2)] | s2/*"/></xsl:when>
          <xsl:otherwise><xsl:apply-templates/></xsl:otherwise>
        </xsl:choose>
      </body>
    </document>
  </xsl:template>

  <xsl:template match="s1 | s2 | s3 | s4">
    <section>
      <xsl:copy-of select="@*[name() != 'title']"/>
      <title><xsl:value-of select="@title"/></title>
      <xsl:apply-templates/>
    </section>
  </xsl:template>

  <xsl:template match="sl">
    <ul><xsl:apply-templates select="@* | node()"/></ul>
  </xsl:template>

  <!-- The XLink attributes are the DTD's defaults, and mean nothing to later formats. -->
  <xsl:template match="link | jump | fork | connect">
    <xsl:variable name="name">
      <xsl:value-of select="name(self::jump | self::fork)"/>
      <xsl:if test="self::link or self::connect">link</xsl:if>
    </xsl:variable>
    <xsl:element name="{$name}">
      <xsl:if test="@idref">
        <xsl:attribute name="href">#<xsl:value-of select="@idref"/></xsl:attribute>
      </xsl:if>
      <xsl:copy-of select="@*[not(contains(' idref type actuate show ', concat(' ', local-name(), ' ')))]"/>
      <xsl:apply-templates/>
    </xsl:element>
  </xsl:template>
</xsl:stylesheet>
