<?xml version="1.0" encoding="UTF-8"?>
<!-- The site map page: every labelled entry of site.xml, with the name that site: links call it by. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1" exclude-result-prefixes="i18n">
  <xsl:template match="/*">
    <document>
      <header><title><i18n:text>Site Linkmap Table of Contents</i18n:text></title></header>
      <body>
        <ul class="site-map">
          <xsl:apply-templates select="." mode="entry"/>
        </ul>
      </body>
    </document>
  </xsl:template>

  <xsl:template match="*" mode="entry">
    <li>
      <xsl:choose>
        <xsl:when test="string(@href)">
          <link href="{@href}"><xsl:value-of select="@label"/></link>
        </xsl:when>
        <xsl:otherwise>
          <strong><xsl:value-of select="@label"/></strong>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:text> </xsl:text>
      <code><xsl:value-of select="name()"/></code>
      <xsl:if test="@description">
        <xsl:value-of select="concat(' ', normalize-space(@description))"/>
      </xsl:if>
      <xsl:if test="*/@label">
        <ul><xsl:apply-templates select="*[@label]" mode="entry"/></ul>
      </xsl:if>
    </li>
  </xsl:template>
</xsl:stylesheet>
