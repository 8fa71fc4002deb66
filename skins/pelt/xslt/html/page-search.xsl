<?xml version="1.0" encoding="UTF-8"?>
<!--
  The search box. skin/search.js lists what the site's index has for the words typed, and takes its
  own words from the form. With a domain in skinconf.xml, submitting the form searches the web.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1" exclude-result-prefixes="i18n">
  <!-- The index's first file, from the site's root. -->
  <xsl:param name="search-index"/>

  <xsl:template name="search">
    <xsl:choose>
      <xsl:when test="$config/search"><xsl:apply-templates select="$config/search[1]"/></xsl:when>
      <xsl:otherwise><xsl:call-template name="search-box"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="skinconfig/search" name="search-box">
    <xsl:variable name="domain" select="string(@domain)"/>
    <xsl:if test="$search-index or $domain">
      <form class="searchbox scripted" role="search">
        <xsl:if test="$search-index">
          <xsl:attribute name="data-search-index"><xsl:value-of select="$search-index"/></xsl:attribute>
          <xsl:attribute name="data-root"><xsl:value-of select="$root"/></xsl:attribute>
        </xsl:if>
        <xsl:if test="$domain">
          <xsl:attribute name="class">searchbox</xsl:attribute>
          <xsl:attribute name="action">https://www.google.com/search</xsl:attribute>
          <input type="hidden" name="sitesearch" value="{$domain}"/>
        </xsl:if>
        <input type="search" id="query" name="q" placeholder="Search" aria-label="Search"
               data-list="Search results" data-count="Results: {{0}}" data-none="No results"
               data-failed="The search could not be loaded" data-web="Search the site with"
               i18n:attr="placeholder aria-label data-list data-count data-none data-failed data-web"/>
        <button aria-label="Search" i18n:attr="aria-label"/>
      </form>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
