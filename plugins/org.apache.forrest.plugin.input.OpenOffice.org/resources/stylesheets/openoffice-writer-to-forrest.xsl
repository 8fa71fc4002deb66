<?xml version="1.0" encoding="UTF-8"?>
<!--
  A text to a document. Headings open sections, and the paragraph styles "Forrest: Source", "Forrest: Note",
  "Forrest: Warning" and "Forrest: Fixme" make those elements.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:str="http://exslt.org/strings"
    xmlns:func="http://exslt.org/functions"
    xmlns:my="urn:sylvan:functions"
    extension-element-prefixes="func"
    exclude-result-prefixes="str my">

  <xsl:import href="office/text.xsl"/>

  <!-- A heading's own content; what comes before the first heading has the empty key. -->
  <xsl:key name="content" match="body/*[not(self::h)]" use="generate-id(preceding-sibling::h[1])"/>

  <xsl:template match="body">
    <xsl:apply-templates select="key('content', '')"/>
    <xsl:call-template name="sections">
      <xsl:with-param name="headings" select="h"/>
      <xsl:with-param name="parent" select="''"/>
    </xsl:call-template>
  </xsl:template>

  <!-- A heading belongs to the nearest higher one before it, whatever levels lie between. -->
  <xsl:template name="sections">
    <xsl:param name="headings"/>
    <xsl:param name="parent"/>
    <xsl:for-each select="$headings">
      <xsl:if test="generate-id(preceding-sibling::h[@level &lt; current()/@level][1]) = $parent">
        <section>
          <title><xsl:apply-templates mode="title"/></title>
          <xsl:apply-templates select=".//bookmark | .//bookmark-start | .//reference-mark-start | .//image
              | .//note | .//footnote | .//endnote"/>
          <xsl:call-template name="asides"/>
          <xsl:apply-templates select="key('content', generate-id())"/>
          <xsl:if test="following-sibling::h[1]/@level > @level">
            <xsl:call-template name="sections">
              <xsl:with-param name="headings" select="following-sibling::h[@level > current()/@level]"/>
              <xsl:with-param name="parent" select="generate-id()"/>
            </xsl:call-template>
          </xsl:if>
        </section>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="s | tab | tab-stop | line-break" mode="title"><xsl:text> </xsl:text></xsl:template>
  <xsl:template match="annotation | frame | text-box | note | footnote | endnote" mode="title"/>

  <func:function name="my:is-source">
    <xsl:param name="node"/>
    <xsl:variable name="style" select="my:style($node/self::p)"/>
    <func:result select="$style = 'Forrest: Source' or $style = 'Preformatted Text'"/>
  </func:function>

  <xsl:template match="p">
    <xsl:variable name="style" select="my:style(.)"/>
    <xsl:choose>
      <!-- Neighbouring lines of source make one listing. -->
      <xsl:when test="my:is-source(.)">
        <xsl:if test="not(my:is-source(preceding-sibling::*[1]))">
          <source><xsl:apply-templates select="." mode="listing"/></source>
        </xsl:if>
      </xsl:when>
      <xsl:when test="$style = 'Forrest: Note'"><note><xsl:apply-templates/></note></xsl:when>
      <xsl:when test="$style = 'Forrest: Warning'"><warning><xsl:apply-templates/></warning></xsl:when>
      <xsl:when test="$style = 'Forrest: Fixme'"><fixme author=""><xsl:apply-templates/></fixme></xsl:when>
      <xsl:otherwise><xsl:apply-imports/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="p" mode="listing">
    <xsl:apply-templates mode="source"/>
    <xsl:if test="my:is-source(following-sibling::*[1])">
      <xsl:text>&#10;</xsl:text>
      <xsl:apply-templates select="following-sibling::*[1]" mode="listing"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="a | bookmark | bookmark-start" mode="source"><xsl:apply-templates select="."/></xsl:template>
  <xsl:template match="line-break" mode="source"><xsl:text>&#10;</xsl:text></xsl:template>
  <xsl:template match="tab | tab-stop" mode="source"><xsl:text>    </xsl:text></xsl:template>
  <xsl:template match="s" mode="source"><xsl:value-of select="str:padding(sum(@c) + not(@c))"/></xsl:template>
</xsl:stylesheet>
