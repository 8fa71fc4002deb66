<?xml version="1.0" encoding="UTF-8"?>
<!-- What a document's header says about it, as HTML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1" exclude-result-prefixes="i18n">
  <!-- The authors, then the version. The context is the document. -->
  <xsl:template name="attribution">
    <xsl:apply-templates select="header/authors"/>
    <xsl:if test="header/authors/person and header/version">; </xsl:if>
    <xsl:apply-templates select="header/version"/>
  </xsl:template>

  <xsl:template match="header/authors">
    <xsl:if test="person"><i18n:text>by</i18n:text></xsl:if>
    <xsl:for-each select="person">
      <xsl:value-of select="concat(' ', @name, substring(',', 1, position() != last()))"/>
    </xsl:for-each>
  </xsl:template>

  <!-- A link that writes to the current person. -->
  <xsl:template name="email">
    <a href="mailto:{@email}"><xsl:value-of select="@name"/></a>
  </xsl:template>

  <xsl:template match="version">
    <span class="version">
      <xsl:if test="@major">v<xsl:value-of select="@major"/></xsl:if>
      <xsl:if test="@minor">.<xsl:value-of select="@minor"/></xsl:if>
      <xsl:if test="@fix">.<xsl:value-of select="@fix"/></xsl:if>
      <xsl:if test="@tag">-<xsl:value-of select="@tag"/></xsl:if>
      <xsl:text> </xsl:text>
      <xsl:choose>
        <xsl:when test="starts-with(., '$Revision: ')">
          <i18n:text>version</i18n:text>
          <xsl:value-of select="translate(substring-after(., ':'), '$', '')"/>
        </xsl:when>
        <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
      </xsl:choose>
    </span>
  </xsl:template>

  <xsl:template match="type">
    <p class="type"><i18n:text>Type</i18n:text>: <xsl:value-of select="."/></p>
  </xsl:template>

  <xsl:template match="notice">
    <div class="notice"><i18n:text>Notice</i18n:text>: <xsl:apply-templates/></div>
  </xsl:template>

  <xsl:template match="abstract">
    <p><xsl:apply-templates/></p>
  </xsl:template>
</xsl:stylesheet>
