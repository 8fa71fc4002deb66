<?xml version="1.0" encoding="UTF-8"?>
<!-- A descriptor to RSS 2.0, with a channel for each feed that it lists: RSS 0.9x, 1.0 or 2.0, or Atom. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:atom="http://www.w3.org/2005/Atom"
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:rss="http://purl.org/rss/1.0/"
    xmlns:dc="http://purl.org/dc/elements/1.1/"
    exclude-result-prefixes="atom rdf rss dc">

  <xsl:template match="/feedDescriptor">
    <rss version="2.0"><xsl:apply-templates select="feed"/></rss>
  </xsl:template>

  <!-- A relative address is read from beside the descriptor. -->
  <xsl:template match="feed">
    <xsl:variable name="address" select="substring-before(concat(normalize-space(url), '#'), '#')"/>
    <xsl:variable name="root" select="document($address, .)/*"/>
    <xsl:variable name="channel" select="$root/self::rss/channel | $root/self::rdf:RDF | $root/self::atom:feed"/>
    <xsl:if test="not($channel)">
      <xsl:message>
        <xsl:value-of select="concat('the feed `', @id, '` gave no RSS or Atom; check its url, `', $address, '`')"/>
      </xsl:message>
    </xsl:if>
    <xsl:apply-templates select="$channel"/>
  </xsl:template>

  <xsl:template match="channel"><xsl:copy-of select="."/></xsl:template>

  <xsl:template match="rdf:RDF">
    <channel>
      <xsl:for-each select="rss:channel"><xsl:call-template name="rdf-fields"/></xsl:for-each>
      <xsl:for-each select="rss:item"><item><xsl:call-template name="rdf-fields"/></item></xsl:for-each>
    </channel>
  </xsl:template>

  <xsl:template name="rdf-fields">
    <title><xsl:value-of select="rss:title"/></title>
    <link><xsl:value-of select="rss:link"/></link>
    <description><xsl:value-of select="rss:description"/></description>
    <xsl:copy-of select="dc:date"/>
  </xsl:template>

  <xsl:template match="atom:feed">
    <channel>
      <xsl:call-template name="atom-fields"/>
      <xsl:for-each select="atom:entry"><item><xsl:call-template name="atom-fields"/></item></xsl:for-each>
    </channel>
  </xsl:template>

  <xsl:template name="atom-fields">
    <title><xsl:value-of select="atom:title"/></title>
    <link><xsl:value-of select="atom:link[not(@rel) or @rel = 'alternate']/@href"/></link>
    <description><xsl:value-of select="atom:subtitle | atom:summary | atom:content[not(../atom:summary)]"/></description>
    <xsl:for-each select="atom:updated"><dc:date><xsl:value-of select="."/></dc:date></xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
