<?xml version="1.0" encoding="UTF-8"?>
<!--
  Adds the colours that skinconf.xml does not name, for corner images and generated CSS to use.
  They are marked as defaults, so that profile.css can tell them from the author's choices.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="exsl">
  <xsl:variable name="palette">
    <color name="body" value="#ffffff" font="#1f2622" link="#14663f" vlink="#14663f" hlink="#0b452a"/>
    <color name="header" value="#ffffff"/>
    <color name="searchbox" value="#ffffff"/>
    <color name="tab-selected" value="#14663f" link="#ffffff" vlink="#ffffff" hlink="#ffffff"/>
    <color name="tab-unselected" value="#f4f6f4" link="#1f2622" vlink="#1f2622" hlink="#14663f"/>
    <color name="subtab-selected" value="#14663f" link="#ffffff" vlink="#ffffff" hlink="#ffffff"/>
    <color name="subtab-unselected" value="#f4f6f4" link="#1f2622" vlink="#1f2622" hlink="#14663f"/>
    <color name="navstrip" value="#f4f6f4"/>
    <color name="published" value="#f4f6f4"/>
    <color name="menu" value="#f4f6f4" link="#1f2622" vlink="#1f2622" hlink="#14663f"/>
    <color name="menuheading" value="#f4f6f4"/>
    <color name="toolbox" value="#dfece4"/>
    <color name="dialog" value="#f4f6f4"/>
    <color name="border" value="#d9dfdb"/>
    <color name="heading" value="#dfece4"/>
    <color name="subheading" value="#dfece4"/>
    <color name="table" value="#d9dfdb"/>
    <color name="table-cell" value="#ffffff"/>
    <color name="code" value="#d9dfdb"/>
    <color name="highlight" value="#fff3b0"/>
    <color name="note" value="#1f64ad"/>
    <color name="warning" value="#b3261e"/>
    <color name="fixme" value="#8a5a00"/>
    <color name="footer" value="#f4f6f4"/>
    <color name="feedback" value="#f4f6f4" align="center"/>
  </xsl:variable>

  <xsl:template match="/skinconfig">
    <xsl:variable name="chosen" select="colors/color"/>
    <xsl:copy>
      <xsl:copy-of select="@* | *[not(self::colors)]"/>
      <colors>
        <xsl:copy-of select="$chosen"/>
        <xsl:for-each select="exsl:node-set($palette)/color[not(@name = $chosen/@name)]">
          <color default="true"><xsl:copy-of select="@*"/></color>
        </xsl:for-each>
      </colors>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
