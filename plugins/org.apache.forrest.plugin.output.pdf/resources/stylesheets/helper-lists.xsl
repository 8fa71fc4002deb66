<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists with bullets, with numbers, and of definitions. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:fo="http://www.w3.org/1999/XSL/Format">
  <xsl:template match="ul | ol">
    <fo:block space-before="0.4em" space-after="0.4em">
      <xsl:copy-of select="@id"/>
      <xsl:call-template name="insertPageBreaks"/>
      <xsl:if test="*">
        <fo:list-block provisional-distance-between-starts="{1.5 + 0.4 * boolean(self::ol)}em" provisional-label-separation="0.5em">
          <xsl:apply-templates select="*" mode="item"/>
        </fo:list-block>
      </xsl:if>
    </fo:block>
  </xsl:template>

  <!-- A list may hold another list directly, which then has no label of its own. -->
  <xsl:template match="*" mode="item">
    <xsl:choose>
      <xsl:when test="self::li"><xsl:apply-templates select="."/></xsl:when>
      <xsl:otherwise>
        <fo:list-item>
          <fo:list-item-label end-indent="label-end()"><fo:block/></fo:list-item-label>
          <fo:list-item-body start-indent="body-start()"><xsl:apply-templates select="."/></fo:list-item-body>
        </fo:list-item>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="li">
    <fo:list-item space-before="0.2em">
      <fo:list-item-label end-indent="label-end()">
        <fo:block text-align="end">
          <xsl:choose>
            <xsl:when test="parent::ol">
              <xsl:variable name="own"><xsl:number/></xsl:variable>
              <xsl:value-of select="concat($own + sum(../@start[. >= 0]) - count(../@start[. >= 0]), '.')"/>
            </xsl:when>
            <xsl:when test="count(ancestor::ul) mod 2 = 0">–</xsl:when>
            <xsl:otherwise>•</xsl:otherwise>
          </xsl:choose>
        </fo:block>
      </fo:list-item-label>
      <fo:list-item-body start-indent="body-start()">
        <fo:block><xsl:call-template name="block-content"/></fo:block>
      </fo:list-item-body>
    </fo:list-item>
  </xsl:template>

  <xsl:template match="dl">
    <fo:block space-before="0.55em" space-after="0.55em"><xsl:call-template name="block-content"/></fo:block>
  </xsl:template>

  <xsl:template match="dt">
    <fo:block font-weight="bold" text-align="start" space-before="0.5em" keep-with-next.within-column="always">
      <xsl:call-template name="block-content"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="dd">
    <fo:block margin-left="1.5em"><xsl:call-template name="block-content"/></fo:block>
  </xsl:template>
</xsl:stylesheet>
