<?xml version="1.0" encoding="UTF-8"?>
<!-- Pictures. Each is asked of the sitemap, so one that is drawn or converted works as on the web page. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:fo="http://www.w3.org/1999/XSL/Format">
  <xsl:import href="lm://transform.xml.pathutils"/>

  <!-- A picture among words stays in the line; one on its own is centred. -->
  <xsl:template match="figure | img | icon">
    <xsl:variable name="caption" select="normalize-space(@alt[normalize-space($config/pdf/show-image-alt-text) = 'true'])"/>
    <xsl:variable name="holder" select="ancestor::*[not(self::link or self::jump or self::fork or self::a)][1]"/>
    <xsl:choose>
      <xsl:when test="self::icon or (self::img and ($holder/text()[normalize-space()] or $holder[self::td or self::li]))">
        <xsl:call-template name="graphic"/>
        <xsl:if test="$caption"> (<xsl:value-of select="$caption"/>)</xsl:if>
      </xsl:when>
      <xsl:otherwise>
        <fo:block text-align="center" space-before="9pt" space-after="9pt">
          <xsl:call-template name="insertPageBreaks"/>
          <xsl:call-template name="graphic"/>
          <xsl:if test="$caption">
            <fo:block font-size="10pt" font-style="italic" space-before="4pt"><xsl:value-of select="$caption"/></fo:block>
          </xsl:if>
        </fo:block>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A drawing in the document itself. -->
  <xsl:template match="svg:svg" xmlns:svg="http://www.w3.org/2000/svg">
    <fo:block text-align="center" space-before="9pt" space-after="9pt">
      <fo:instream-foreign-object><xsl:copy-of select="."/></fo:instream-foreign-object>
    </fo:block>
  </xsl:template>

  <xsl:template name="graphic">
    <fo:external-graphic xmlns:fox="http://xmlgraphics.apache.org/fop/extensions" fox:alt-text="{@alt}">
      <xsl:copy-of select="@id"/>
      <xsl:attribute name="src"><xsl:call-template name="imgpath"/></xsl:attribute>
      <xsl:for-each select="(@width | @height)[normalize-space()]">
        <xsl:variable name="pixels" select="number(translate(., 'px', ''))"/>
        <xsl:attribute name="{name()}">
          <xsl:choose>
            <!-- A browser's pixel is three quarters of a point. -->
            <xsl:when test="$pixels > 0"><xsl:value-of select="$pixels * 0.75"/>pt</xsl:when>
            <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
          </xsl:choose>
        </xsl:attribute>
        <xsl:attribute name="content-{name()}">scale-to-fit</xsl:attribute>
      </xsl:for-each>
    </fo:external-graphic>
  </xsl:template>

  <xsl:template name="imgpath">
    <xsl:choose>
      <xsl:when test="contains(@src, ':')"><xsl:value-of select="@src"/></xsl:when>
      <xsl:when test="starts-with(@src, '/')"><xsl:value-of select="concat('cocoon:/', @src)"/></xsl:when>
      <xsl:otherwise>
        <xsl:text>cocoon://</xsl:text>
        <xsl:call-template name="normalize"><xsl:with-param name="path" select="concat($path, @src)"/></xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A diagram that stands in the document, as that of sitemap-doc.xml does. -->
  <xsl:template match="svg:svg[@class = 'diagram']" xmlns:svg="http://www.w3.org/2000/svg">
    <fo:block space-after="8pt">
      <fo:instream-foreign-object width="100%" content-width="scale-down-to-fit"><xsl:copy-of select="."/></fo:instream-foreign-object>
    </fo:block>
  </xsl:template>
</xsl:stylesheet>
