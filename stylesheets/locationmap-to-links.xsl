<?xml version="1.0" encoding="UTF-8"?>
<!--
  Mounts each locationmap that has a pattern which starts with "link.", and takes whatever it answers.
  The input mounts the plugins' locationmaps, and $project is the project's, if it has one.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:str="http://exslt.org/strings" exclude-result-prefixes="str">
  <xsl:param name="project"/>

  <xsl:template match="/">
    <locationmap>
      <locator>
        <xsl:if test="string($project)">
          <xsl:call-template name="mount"><xsl:with-param name="src" select="$project"/></xsl:call-template>
        </xsl:if>
        <xsl:for-each select="//mount">
          <xsl:call-template name="mount">
            <xsl:with-param name="src" select="str:replace(string(@src), '\{', '{')"/>
          </xsl:call-template>
        </xsl:for-each>
      </locator>
    </locationmap>
  </xsl:template>

  <xsl:template name="mount">
    <xsl:param name="src"/>
    <xsl:if test="document(str:encode-uri(string($src), false()))//@pattern[starts-with(., 'link.')]">
      <mount>
        <xsl:attribute name="src"><xsl:value-of select="str:replace(string($src), '{', '\{')"/></xsl:attribute>
      </mount>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
