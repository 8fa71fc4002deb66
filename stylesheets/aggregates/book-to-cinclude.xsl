<?xml version="1.0" encoding="UTF-8"?>
<!--
  The outline of a joined document: a section for each menu of a book, and an include for each page.
  A page is included once. One that has no source, such as API documentation, is passed over.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:cinclude="http://apache.org/cocoon/include/1.0">
  <xsl:param name="title"/>
  <!-- Pages whose path starts with this are left out. -->
  <xsl:param name="ignore" select="'wholesite'"/>

  <xsl:key name="entries" match="*" use="@href"/>

  <xsl:template match="/book">
    <document>
      <header><title><xsl:value-of select="$title"/></title></header>
      <body><xsl:apply-templates select="*"/></body>
    </document>
  </xsl:template>

  <xsl:template match="*[@type = 'hidden']"/>

  <xsl:template match="menu">
    <section>
      <title><xsl:value-of select="@label"/></title>
      <xsl:call-template name="page"/>
      <xsl:apply-templates select="*"/>
    </section>
  </xsl:template>

  <xsl:template match="menu-item" name="page">
    <xsl:variable name="stem" select="substring(@href, 1, string-length(@href) - 5)"/>
    <xsl:variable name="is-page" select="@href = concat($stem, '.html') and not(contains(@href, ':') or starts-with(@href, '../'))"/>
    <xsl:variable name="is-joined" select="$stem = 'site' or starts-with($stem, 'wholesite') or ($ignore and starts-with($stem, $ignore))"/>
    <xsl:if test="$is-page and not($is-joined) and count(. | key('entries', @href)[not(@type = 'hidden')][1]) = 1">
      <section class="page" id="{@href}">
        <cinclude:includexml ignoreErrors="true">
          <cinclude:src>cocoon://<xsl:value-of select="$stem"/>.xml</cinclude:src>
        </cinclude:includexml>
      </section>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
