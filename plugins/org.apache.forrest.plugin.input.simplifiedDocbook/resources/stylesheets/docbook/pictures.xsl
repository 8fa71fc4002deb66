<?xml version="1.0" encoding="UTF-8"?>
<!-- DocBook's pictures. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The objects are alternatives, so the first that a browser can show is taken. -->
  <xsl:template match="mediaobject | inlinemediaobject">
    <xsl:variable name="for-screen" select="imageobject[not(@role = 'fo' or @role = 'print')]/imagedata[
        not(@format = 'EPS' or @format = 'PDF' or contains(@fileref, '.eps') or contains(@fileref, '.pdf'))]"/>
    <xsl:call-template name="anchor"/>
    <xsl:apply-templates select="($for-screen | imageobject[not($for-screen)]/imagedata)[1]"/>
    <xsl:for-each select="videoobject/videodata | audioobject/audiodata">
      <link href="{@fileref}"><xsl:value-of select="@fileref"/></link>
    </xsl:for-each>
    <xsl:apply-templates select="textobject[parent::mediaobject or not(../imageobject)] | caption"/>
  </xsl:template>

  <xsl:template match="mediaobject/textobject/phrase">
    <p class="caption"><xsl:apply-templates/></p>
  </xsl:template>

  <xsl:template match="graphic | mediaobject/imageobject/imagedata">
    <figure><xsl:call-template name="picture"/></figure>
    <xsl:if test="@srccredit"><p class="caption"><xsl:value-of select="@srccredit"/></p></xsl:if>
  </xsl:template>

  <xsl:template match="inlinegraphic | imagedata">
    <img><xsl:call-template name="picture"/></img>
  </xsl:template>

  <xsl:template name="picture">
    <xsl:copy-of select="@id"/>
    <xsl:attribute name="src">
      <xsl:value-of select="@fileref"/>
      <xsl:if test="not(@fileref)"><xsl:value-of select="unparsed-entity-uri(@entityref)"/></xsl:if>
    </xsl:attribute>
    <xsl:attribute name="alt">
      <xsl:value-of select="normalize-space((ancestor::figure/title | parent::imageobject/../textobject)[last()])"/>
    </xsl:attribute>
    <!-- Sizes in print units would be read as pixels. -->
    <xsl:for-each select="(@width | @depth)[number(translate(., 'px%', '')) > 0]">
      <xsl:variable name="name">
        <xsl:choose>
          <xsl:when test="name() = 'depth'">height</xsl:when>
          <xsl:otherwise>width</xsl:otherwise>
        </xsl:choose>
      </xsl:variable>
      <xsl:attribute name="{$name}"><xsl:value-of select="translate(., 'px', '')"/></xsl:attribute>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
