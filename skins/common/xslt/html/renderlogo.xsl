<?xml version="1.0" encoding="UTF-8"?>
<!-- A logo that is a link. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:url="urn:sylvan:url" exclude-result-prefixes="url">
  <xsl:import href="lm://transform.xml.urls"/>

  <!-- The picture $logo, or else the words $name. Relative paths count from $root. -->
  <xsl:template name="renderlogo">
    <xsl:param name="name"/>
    <xsl:param name="description"/>
    <xsl:param name="url"/>
    <xsl:param name="logo"/>
    <xsl:param name="width"/>
    <xsl:param name="height"/>
    <xsl:param name="root"/>
    <a>
      <xsl:if test="normalize-space($url)">
        <xsl:attribute name="href"><xsl:value-of select="url:under($root, normalize-space($url))"/></xsl:attribute>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="normalize-space($logo)">
          <img class="logoImage" src="{url:under($root, normalize-space($logo))}" alt="{$name}">
            <xsl:if test="string($description)">
              <xsl:attribute name="title"><xsl:value-of select="$description"/></xsl:attribute>
            </xsl:if>
            <xsl:if test="string($width)">
              <xsl:attribute name="width"><xsl:value-of select="$width"/></xsl:attribute>
            </xsl:if>
            <xsl:if test="string($height)">
              <xsl:attribute name="height"><xsl:value-of select="$height"/></xsl:attribute>
            </xsl:if>
          </img>
        </xsl:when>
        <xsl:otherwise><xsl:value-of select="$name"/></xsl:otherwise>
      </xsl:choose>
    </a>
  </xsl:template>
</xsl:stylesheet>
