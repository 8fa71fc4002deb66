<?xml version="1.0" encoding="UTF-8"?>
<!-- Tables. Columns are sized by their content, and the rows of headings at the top repeat on each page. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:fo="http://www.w3.org/1999/XSL/Format"
    xmlns:i18n="http://apache.org/cocoon/i18n/2.1">
  <xsl:template match="table">
    <xsl:variable name="rows" select="tr | thead/tr | tbody/tr | tfoot/tr"/>
    <xsl:variable name="first-data" select="$rows[td][1]"/>
    <xsl:variable name="above" select="$first-data/preceding-sibling::tr | $first-data/parent::tbody/../thead/tr"/>
    <!-- A heading that spans down from there may reach into the data, which a header cannot. -->
    <xsl:variable name="heads" select="count($above) * not($above/*[@rowspan > count(../following-sibling::tr[not(td)]) + 1])"/>
    <fo:block space-before="9pt" space-after="9pt" text-align="start">
      <xsl:copy-of select="@id"/>
      <xsl:call-template name="insertPageBreaks"/>
      <xsl:apply-templates select="caption"/>
      <xsl:if test="$rows/*">
        <fo:table width="100%" font-size="9.5pt" line-height="1.25">
          <xsl:if test="$heads">
            <fo:table-header><xsl:apply-templates select="$above"/></fo:table-header>
          </xsl:if>
          <fo:table-body><xsl:apply-templates select="$rows[position() > $heads]"/></fo:table-body>
        </fo:table>
      </xsl:if>
    </fo:block>
  </xsl:template>

  <xsl:template match="caption">
    <fo:block font-size="10pt" font-style="italic" space-after="4pt" keep-with-next.within-column="always">
      <i18n:text>Table</i18n:text>
      <xsl:number level="any" count="caption" format=" 1: "/>
      <xsl:apply-templates/>
    </fo:block>
  </xsl:template>

  <xsl:template match="tr">
    <fo:table-row><xsl:copy-of select="@id"/><xsl:apply-templates select="*"/></fo:table-row>
  </xsl:template>

  <xsl:template match="th">
    <fo:table-cell border="0.5pt solid #c3cad1" padding="3pt 4pt" background-color="#e6ebf0" font-weight="bold">
      <xsl:call-template name="cell-content"/>
    </fo:table-cell>
  </xsl:template>

  <xsl:template match="td">
    <fo:table-cell border="0.5pt solid #c3cad1" padding="3pt 4pt"><xsl:call-template name="cell-content"/></fo:table-cell>
  </xsl:template>

  <xsl:template name="cell-content">
    <xsl:if test="@colspan > 1"><xsl:attribute name="number-columns-spanned"><xsl:value-of select="@colspan"/></xsl:attribute></xsl:if>
    <xsl:if test="@rowspan > 1"><xsl:attribute name="number-rows-spanned"><xsl:value-of select="@rowspan"/></xsl:attribute></xsl:if>
    <xsl:if test="@align"><xsl:attribute name="text-align"><xsl:value-of select="@align"/></xsl:attribute></xsl:if>
    <fo:block><xsl:copy-of select="@id"/><xsl:apply-templates/></fo:block>
  </xsl:template>
</xsl:stylesheet>
