<?xml version="1.0" encoding="UTF-8"?>
<!-- An album's listing to the page of one picture. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:dir="http://apache.org/cocoon/directory/2.0"
    xmlns:my="urn:sylvan:functions"
    exclude-result-prefixes="dir my">

  <xsl:import href="pictures.xsl"/>

  <!-- The picture's place in the album, counted from 1. -->
  <xsl:param name="pos"/>
  <!-- `pic` shows it scaled, and `fullPic` whole. -->
  <xsl:param name="view"/>

  <xsl:template match="/dir:directory">
    <xsl:variable name="picture" select="dir:file[number($pos)]"/>
    <xsl:if test="not($picture)">
      <xsl:message terminate="yes">
        <xsl:value-of select="concat('the album `', @name, '` has no picture ', $pos, '; link to one from 1 to ',
            count(dir:file))"/>
      </xsl:message>
    </xsl:if>
    <xsl:variable name="name" select="my:stem($picture)"/>
    <document>
      <header><title><xsl:value-of select="$name"/></title></header>
      <body>
        <p>
          <xsl:if test="$pos > 1">
            <link href="{$view}_{$pos - 1}.html" rel="prev">&#x2190; Previous Picture</link>
            <xsl:text> &#xB7; </xsl:text>
          </xsl:if>
          <link href="index_{ceiling($pos div ($rows * $cols))}.html">Index Page</link>
          <xsl:if test="$picture/following-sibling::dir:file">
            <xsl:text> &#xB7; </xsl:text>
            <link href="{$view}_{$pos + 1}.html" rel="next">Next Picture &#x2192;</link>
          </xsl:if>
        </p>
        <p>
          <xsl:choose>
            <xsl:when test="$view = 'pic'">
              <link href="fullPic_{$pos}.html" title="Show at full size">
                <img src="{my:uri($name)}.small.jpg" alt="{$name}"/>
              </link>
            </xsl:when>
            <xsl:otherwise>
              <link href="pic_{$pos}.html" title="Show smaller"><img src="{my:uri($picture/@name)}" alt="{$name}"/></link>
            </xsl:otherwise>
          </xsl:choose>
        </p>
      </body>
    </document>
  </xsl:template>
</xsl:stylesheet>
