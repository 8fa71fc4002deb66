<?xml version="1.0" encoding="UTF-8"?>
<!-- Functions that tell one kind of link from another. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:func="http://exslt.org/functions" xmlns:url="urn:sylvan:url"
                extension-element-prefixes="func" exclude-result-prefixes="url">
  <!-- Whether $href names a scheme, as https:, mailto: and site: do, or another host. -->
  <func:function name="url:is-absolute">
    <xsl:param name="href"/>
    <xsl:variable name="scheme" select="substring-before($href, ':')"/>
    <func:result select="starts-with($href, '//') or ($scheme and $scheme = translate($scheme, '/#?', ''))"/>
  </func:function>

  <!-- $href with $base before it, unless it is absolute or starts at the server's root. -->
  <func:function name="url:under">
    <xsl:param name="base"/>
    <xsl:param name="href"/>
    <xsl:choose>
      <xsl:when test="starts-with($href, '/') or (contains($href, ':') and url:is-absolute($href))">
        <func:result select="string($href)"/>
      </xsl:when>
      <xsl:otherwise><func:result select="concat($base, $href)"/></xsl:otherwise>
    </xsl:choose>
  </func:function>
</xsl:stylesheet>
