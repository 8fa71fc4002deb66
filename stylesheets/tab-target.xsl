<?xml version="1.0" encoding="UTF-8"?>
<!-- Where a tab of tabs.xml leads. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:str="http://exslt.org/strings" xmlns:url="urn:sylvan:url"
                exclude-result-prefixes="str url">
  <xsl:import href="urls.xsl"/>

  <!-- An absolute URL, or a path from the site's root. A folder stands for its index file. -->
  <xsl:template name="tab-target">
    <xsl:param name="tab" select="."/>
    <xsl:param name="index" select="'index.html'"/>
    <xsl:variable name="place" select="string($tab/@dir | $tab/@href[not($tab/@dir)])"/>
    <xsl:choose>
      <xsl:when test="url:is-absolute($tab/@href)"><xsl:value-of select="$tab/@href"/></xsl:when>
      <xsl:when test="url:is-absolute($place)"><xsl:value-of select="$place"/></xsl:when>
      <xsl:otherwise>
        <xsl:variable name="is-folder" select="$tab/@dir or not($place) or substring($place, string-length($place)) = '/'"/>
        <xsl:for-each select="str:tokenize($place, '/')">
          <xsl:value-of select="."/>
          <xsl:if test="$is-folder or position() != last()">/</xsl:if>
        </xsl:for-each>
        <xsl:if test="$is-folder">
          <xsl:value-of select="$tab/@indexfile"/>
          <xsl:if test="not($tab/@indexfile)"><xsl:value-of select="$index"/></xsl:if>
        </xsl:if>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
