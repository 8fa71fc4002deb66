<?xml version="1.0" encoding="UTF-8"?>
<!--
  The base of a skin's content: a document as HTML, after a tocitems element that outlines it.
  Empty divs with ids such as skinconf-toc-page mark places for site-to-xhtml.xsl to fill.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="lm://transform.xml.dotdots"/>
  <xsl:import href="lm://transform.xml.pathutils"/>
  <xsl:import href="document-elements.xsl"/>
  <xsl:import href="document-header.xsl"/>

  <xsl:param name="path"/>
  <!-- "true" on a FAQ page, where each question links back to the contents. -->
  <xsl:param name="notoc"/>
  <!-- "true" for a page that has no other renditions. -->
  <xsl:param name="dynamic-page" select="'false'"/>

  <xsl:variable name="root">
    <xsl:call-template name="dotdots"><xsl:with-param name="path" select="$path"/></xsl:call-template>
  </xsl:variable>
  <xsl:variable name="skin-img-dir" select="concat($root, 'skin/images')"/>

  <xsl:template match="/">
    <xsl:apply-templates select="document" mode="toc"/>
    <xsl:apply-templates select="*"/>
  </xsl:template>

  <xsl:template match="document">
    <div class="content">
      <!-- Page layouts find the title at table/tr/td/h1, and fill the places with cells. -->
      <table class="title">
        <tr>
          <td>
            <xsl:for-each select="header/title[normalize-space()]"><h1><xsl:value-of select="."/></h1></xsl:for-each>
          </td>
          <div id="skinconf-printlink"/>
          <xsl:if test="$dynamic-page = 'false'">
            <div id="skinconf-pdflink"/>
            <div id="skinconf-xmllink"/>
          </xsl:if>
        </tr>
      </table>
      <xsl:for-each select="header/subtitle[normalize-space()]"><h3><xsl:value-of select="."/></h3></xsl:for-each>
      <xsl:apply-templates select="header/type | header/notice | header/abstract | body"/>
      <div class="attribution"><xsl:call-template name="attribution"/></div>
    </div>
  </xsl:template>

  <xsl:template match="body">
    <div id="skinconf-toc-page"/>
    <xsl:apply-templates/>
  </xsl:template>

  <xsl:template match="section">
    <xsl:variable name="depth" select="count(ancestor-or-self::section)"/>
    <xsl:apply-templates select="@id"/>
    <xsl:element name="h{substring('3456', $depth, 1)}{substring('6', 1, $depth > 4)}">
      <xsl:value-of select="title"/>
      <xsl:if test="$depth = 3 and $notoc = 'true'">
        <a href="#{@id}-menu" style="float: right">^</a>
      </xsl:if>
    </xsl:element>
    <div><xsl:apply-templates select="node()[not(self::title)]"/></div>
  </xsl:template>

  <!-- An id as an anchor of its own, which cannot clash with the ids that a skin styles. -->
  <xsl:template match="@id">
    <a>
      <xsl:attribute name="name">
        <xsl:for-each select=".."><xsl:call-template name="generate-id"/></xsl:for-each>
      </xsl:attribute>
    </a>
  </xsl:template>

  <!-- The current element's id, or a name such as section-7 from its place in the document. -->
  <xsl:template name="generate-id">
    <xsl:choose>
      <xsl:when test="normalize-space(@id)"><xsl:value-of select="@id"/></xsl:when>
      <xsl:otherwise>
        <xsl:value-of select="concat(local-name(), '-')"/>
        <xsl:number level="any"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="document" mode="toc">
    <xsl:apply-templates select="body" mode="toc"/>
  </xsl:template>

  <xsl:template match="body" mode="toc">
    <tocitems>
      <xsl:if test="../header/meta[@name = 'forrest.force-toc'] = 'true'">
        <xsl:attribute name="force">true</xsl:attribute>
      </xsl:if>
      <xsl:apply-templates select="section" mode="toc"/>
    </tocitems>
  </xsl:template>

  <xsl:template match="section" mode="toc">
    <tocitem level="{count(ancestor-or-self::section)}" title="{title}">
      <xsl:attribute name="href">#<xsl:call-template name="generate-id"/></xsl:attribute>
      <xsl:apply-templates select="section" mode="toc"/>
    </tocitem>
  </xsl:template>

  <xsl:template match="node()" mode="toc" priority="-1"/>

  <!-- The body's class, for the page to wear. -->
  <xsl:template match="body" mode="carry-body-attribs">
    <xsl:copy-of select="@class"/>
  </xsl:template>
</xsl:stylesheet>
