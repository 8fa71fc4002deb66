<?xml version="1.0" encoding="UTF-8"?>
<!--
  tigris is pelt with the menu that its projects count on: a group with an href is a link, and
  every item that is not hidden is listed.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../../../pelt/xslt/html/book-to-menu.xsl"/>

  <xsl:variable name="hides-unselected" select="false()"/>

  <xsl:template name="group-label">
    <xsl:choose>
      <xsl:when test="string(@href)"><xsl:call-template name="unselected"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="@label"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
