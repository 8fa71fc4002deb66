<?xml version="1.0" encoding="UTF-8"?>
<!--
  The mounts as SVG: a box for each sitemap, under and to the right of the one that mounts it.
  The stylesheet that imports this one has the templates named file and anchor.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:math="http://exslt.org/math" xmlns:str="http://exslt.org/strings"
                xmlns="http://www.w3.org/2000/svg" exclude-result-prefixes="math str">
  <xsl:template name="diagram">
    <xsl:variable name="edges">
      <xsl:for-each select="//sitemap">
        <xsl:variable name="file"><xsl:call-template name="file"/></xsl:variable>
        <xsl:value-of select="concat(count(ancestor::sitemap) * 24 + ceiling(string-length($file) * 7.3) + 20, ' ')"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="width" select="math:max(str:tokenize($edges, ' '))"/>
    <svg class="diagram" viewBox="0 0 {$width} {count(//sitemap) * 30}" width="{$width}" style="max-width: 100%; height: auto"
         font-family="monospace" font-size="12" aria-label="Which sitemap mounts which">
      <xsl:for-each select="//sitemap">
        <xsl:variable name="x" select="count(ancestor::sitemap) * 24 + 1"/>
        <xsl:variable name="y" select="position() * 30 - 29"/>
        <xsl:variable name="file"><xsl:call-template name="file"/></xsl:variable>
        <xsl:for-each select="ancestor::sitemap[1]">
          <xsl:variable name="row"><xsl:number level="any" count="sitemap"/></xsl:variable>
          <path d="M{$x - 12} {$row * 30 - 7}V{$y + 11}h12" fill="none" stroke="currentColor"/>
        </xsl:for-each>
        <a>
          <xsl:attribute name="href">#<xsl:call-template name="anchor"/></xsl:attribute>
          <rect x="{$x}" y="{$y}" width="{ceiling(string-length($file) * 7.3) + 16}" height="22" rx="4"
                fill="none" stroke="currentColor"/>
          <text x="{$x + 8}" y="{$y + 15}" fill="currentColor"><xsl:value-of select="$file"/></text>
        </a>
      </xsl:for-each>
    </svg>
  </xsl:template>
</xsl:stylesheet>
