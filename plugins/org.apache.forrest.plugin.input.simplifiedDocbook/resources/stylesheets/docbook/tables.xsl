<?xml version="1.0" encoding="UTF-8"?>
<!-- DocBook's tables, in the CALS model or HTML's. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="table | informaltable | entrytbl">
    <xsl:variable name="groups" select=". | tgroup"/>
    <xsl:apply-templates select="mediaobject | graphic"/>
    <table>
      <xsl:copy-of select="@id"/>
      <xsl:for-each select="(title | caption)[1]">
        <caption><xsl:apply-templates/></caption>
      </xsl:for-each>
      <xsl:for-each select="$groups">
        <xsl:apply-templates select="thead/row | thead/tr"/>
        <xsl:apply-templates select="tbody/row | tbody/tr | row | tr"/>
        <xsl:apply-templates select="tfoot/row | tfoot/tr"/>
      </xsl:for-each>
    </table>
  </xsl:template>

  <xsl:template match="row">
    <tr>
      <xsl:copy-of select="@id"/>
      <xsl:apply-templates select="*" mode="cell"/>
    </tr>
  </xsl:template>

  <xsl:template match="entrytbl" mode="cell">
    <td><xsl:apply-templates select="."/></td>
  </xsl:template>

  <xsl:template match="thead/row/entry" mode="cell">
    <th><xsl:call-template name="cell"/></th>
  </xsl:template>

  <xsl:template match="*" mode="cell">
    <td><xsl:call-template name="cell"/></td>
  </xsl:template>

  <xsl:template name="cell">
    <xsl:variable name="group" select="ancestor::*[colspec][1]"/>
    <xsl:variable name="span" select=". | $group/spanspec[@spanname = current()/@spanname]"/>
    <xsl:variable name="first">
      <xsl:apply-templates select="$group/colspec[@colname = $span/@namest][1]" mode="number"/>
    </xsl:variable>
    <xsl:variable name="last">
      <xsl:apply-templates select="$group/colspec[@colname = $span/@nameend][1]" mode="number"/>
    </xsl:variable>
    <xsl:copy-of select="@id | @align | @valign"/>
    <xsl:if test="$last > $first">
      <xsl:attribute name="colspan"><xsl:value-of select="$last - $first + 1"/></xsl:attribute>
    </xsl:if>
    <xsl:if test="@morerows > 0">
      <xsl:attribute name="rowspan"><xsl:value-of select="@morerows + 1"/></xsl:attribute>
    </xsl:if>
    <xsl:apply-templates/>
  </xsl:template>

  <!-- A column without `colnum` follows the one before it. -->
  <xsl:template match="colspec" mode="number">
    <xsl:variable name="numbered" select="(preceding-sibling::colspec | .)[@colnum][last()]"/>
    <xsl:value-of select="sum($numbered/@colnum) + count(preceding-sibling::colspec) + 1
        - count($numbered | $numbered/preceding-sibling::colspec)"/>
  </xsl:template>

  <xsl:template match="segmentedlist">
    <xsl:call-template name="heading"/>
    <table>
      <tr><xsl:for-each select="segtitle"><th><xsl:apply-templates/></th></xsl:for-each></tr>
      <xsl:for-each select="seglistitem">
        <tr><xsl:for-each select="seg"><td><xsl:apply-templates/></td></xsl:for-each></tr>
      </xsl:for-each>
    </table>
  </xsl:template>
</xsl:stylesheet>
