<?xml version="1.0" encoding="UTF-8"?>
<!--
  A workbook to a document. Each sheet is a section with a table, whose first row is the header.

  A row that begins with the cell `text` is a paragraph above the table. One that begins with `figure`
  is a picture from images/, with its caption in the fourth column.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"
    xmlns:o="urn:schemas-microsoft-com:office:office"
    xmlns:html="http://www.w3.org/TR/REC-html40"
    xmlns:exsl="http://exslt.org/common"
    xmlns:set="http://exslt.org/sets"
    exclude-result-prefixes="ss o html exsl set">

  <xsl:template match="/ss:Workbook">
    <xsl:variable name="title" select="o:DocumentProperties/o:Title[normalize-space()]"/>
    <document>
      <header><title><xsl:value-of select="$title | ss:Worksheet[not($title)]/@ss:Name"/></title></header>
      <body>
        <xsl:for-each select="o:DocumentProperties/o:Description"><p><xsl:value-of select="."/></p></xsl:for-each>
        <xsl:apply-templates select="ss:Worksheet"/>
      </body>
    </document>
  </xsl:template>

  <xsl:template match="ss:Worksheet">
    <xsl:variable name="grid">
      <xsl:for-each select="ss:Table/ss:Row">
        <row number="{position()}"><xsl:apply-templates select="ss:Cell[1]" mode="grid"/></row>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="rows" select="exsl:node-set($grid)/row"/>
    <section id="{@ss:Name}">
      <title><xsl:value-of select="@ss:Name"/></title>
      <xsl:for-each select="$rows[cell[1] = 'text']">
        <p><xsl:apply-templates select="cell[2]"/></p>
      </xsl:for-each>
      <xsl:for-each select="$rows[cell[1] = 'figure']">
        <figure src="images/{normalize-space(cell[2])}" alt="{cell[@first = 4]}"/>
        <xsl:for-each select="cell[@first = 4]"><p class="caption"><xsl:value-of select="."/></p></xsl:for-each>
      </xsl:for-each>
      <xsl:call-template name="table">
        <xsl:with-param name="rows" select="$rows[cell][not(cell[1] = 'text' or cell[1] = 'figure')]"/>
      </xsl:call-template>
    </section>
  </xsl:template>

  <!-- Excel leaves out empty and merged cells, so each cell with content is first given its columns. -->
  <xsl:template match="ss:Cell" mode="grid">
    <xsl:param name="next" select="1"/>
    <xsl:variable name="first" select="sum(@ss:Index) + $next * not(@ss:Index)"/>
    <xsl:variable name="last" select="$first + sum(@ss:MergeAcross)"/>
    <xsl:if test="string(ss:Data)">
      <cell first="{$first}" last="{$last}" down="{sum(@ss:MergeDown)}" href="{@ss:HRef}">
        <xsl:apply-templates select="ss:Data/node()" mode="grid"/>
      </cell>
    </xsl:if>
    <xsl:apply-templates select="following-sibling::ss:Cell[1]" mode="grid">
      <xsl:with-param name="next" select="$last + 1"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="html:B" mode="grid"><strong><xsl:apply-templates mode="grid"/></strong></xsl:template>
  <xsl:template match="html:I" mode="grid"><em><xsl:apply-templates mode="grid"/></em></xsl:template>
  <xsl:template match="html:Sub" mode="grid"><sub><xsl:apply-templates mode="grid"/></sub></xsl:template>
  <xsl:template match="html:Sup" mode="grid"><sup><xsl:apply-templates mode="grid"/></sup></xsl:template>

  <!-- Rows and columns without content are left out. -->
  <xsl:template name="table">
    <xsl:param name="rows"/>
    <xsl:variable name="columns" select="set:distinct($rows/cell/@first)"/>
    <xsl:variable name="tall" select="$rows/cell[@down > 0]"/>
    <xsl:if test="$rows">
      <table>
        <xsl:for-each select="$rows">
          <xsl:variable name="row" select="."/>
          <xsl:variable name="kind" select="substring('thtd', 1 + 2 * (position() > 1), 2)"/>
          <xsl:variable name="reaching"
              select="cell | $tall[../@number &lt; $row/@number and ../@number + @down >= $row/@number]"/>
          <tr>
            <xsl:for-each select="$columns">
              <xsl:sort select="." data-type="number"/>
              <xsl:variable name="cell" select="$row/cell[@first = current()]"/>
              <xsl:if test="$cell or not($reaching[@first &lt;= current() and @last >= current()])">
                <xsl:element name="{$kind}">
                  <xsl:if test="$cell/@last > .">
                    <xsl:attribute name="colspan">
                      <xsl:value-of select="count($columns[. >= $cell/@first and . &lt;= $cell/@last])"/>
                    </xsl:attribute>
                  </xsl:if>
                  <xsl:if test="$cell/@down > 0">
                    <xsl:attribute name="rowspan">
                      <xsl:value-of select="count($rows[@number >= $row/@number and @number &lt;= $row/@number + $cell/@down])"/>
                    </xsl:attribute>
                  </xsl:if>
                  <xsl:apply-templates select="$cell" mode="in-table"/>
                </xsl:element>
              </xsl:if>
            </xsl:for-each>
          </tr>
        </xsl:for-each>
      </table>
    </xsl:if>
  </xsl:template>

  <!-- A cell that is only a colour (#RRGGBB) shows it, and one that is a picture's name shows the picture. -->
  <xsl:template match="cell" mode="in-table">
    <xsl:variable name="text" select="normalize-space()"/>
    <xsl:variable name="ending" select="substring($text, string-length($text) - 3)"/>
    <xsl:choose>
      <xsl:when test="starts-with($text, '#') and translate($text, '123456789abcdefABCDEF', '000000000000000000000') = '#000000'">
        <xsl:attribute name="style">
          <xsl:value-of select="concat('background-color: ', $text, '; color: ')"/>
          <xsl:choose>
            <xsl:when test="contains('01234567', substring($text, 4, 1))">#fff</xsl:when>
            <xsl:otherwise>#000</xsl:otherwise>
          </xsl:choose>
        </xsl:attribute>
        <xsl:value-of select="$text"/>
      </xsl:when>
      <xsl:when test="$ending = '.png' or $ending = '.gif' or $ending = '.jpg'">
        <img src="images/{$text}" alt="{$text}"/>
      </xsl:when>
      <xsl:otherwise><xsl:apply-templates select="."/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="cell[string(@href)]"><link href="{@href}"><xsl:copy-of select="node()"/></link></xsl:template>
  <xsl:template match="cell"><xsl:copy-of select="node()"/></xsl:template>
</xsl:stylesheet>
