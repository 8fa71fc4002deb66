<?xml version="1.0" encoding="UTF-8"?>
<!-- An album's description and listing to one page of its thumbnails. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:dir="http://apache.org/cocoon/directory/2.0"
    xmlns:my="urn:sylvan:functions"
    exclude-result-prefixes="dir my">

  <xsl:import href="pictures.xsl"/>

  <!-- Counted from 1. Empty means the first. -->
  <xsl:param name="page"/>

  <xsl:template match="/pics">
    <xsl:variable name="number" select="number(concat('0', $page)) + not(string($page))"/>
    <xsl:variable name="all" select="dir:directory/dir:file"/>
    <xsl:variable name="before" select="($number - 1) * $rows * $cols"/>
    <xsl:variable name="shown" select="$all[position() > $before][position() &lt;= $rows * $cols]"/>
    <xsl:variable name="more" select="$before + count($shown) &lt; count($all)"/>
    <document>
      <header>
        <title><xsl:value-of select="albuminfo/title | dir:directory/@name[not(/pics/albuminfo/title)]"/></title>
      </header>
      <body>
        <xsl:for-each select="albuminfo/description"><p><xsl:copy-of select="node()"/></p></xsl:for-each>
        <xsl:copy-of select="albuminfo/*[not(self::title or self::description)]"/>
        <table class="gallery">
          <xsl:for-each select="$shown[(position() - 1) mod $cols = 0]">
            <xsl:variable name="row-start" select="$before + (position() - 1) * $cols"/>
            <tr>
              <xsl:for-each select=". | following-sibling::dir:file[position() &lt; $cols]">
                <td>
                  <link href="pic_{$row-start + position()}.html">
                    <img src="{my:uri(my:stem(.))}.thumb.jpg" alt=""/>
                    <br/>
                    <img src="button/{my:uri(my:stem(.))}" alt="{my:stem(.)}"/>
                  </link>
                </td>
              </xsl:for-each>
            </tr>
          </xsl:for-each>
        </table>
        <xsl:if test="$number > 1 or $more">
          <p>
            <xsl:if test="$number > 1">
              <link href="index_{$number - 1}.html" rel="prev"><img src="button/Previous" alt="Previous"/></link>
            </xsl:if>
            <xsl:text> </xsl:text>
            <xsl:if test="$more">
              <link href="index_{$number + 1}.html" rel="next"><img src="button/Next" alt="Next"/></link>
            </xsl:if>
          </p>
        </xsl:if>
      </body>
    </document>
  </xsl:template>
</xsl:stylesheet>
