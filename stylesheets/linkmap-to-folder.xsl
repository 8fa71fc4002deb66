<?xml version="1.0" encoding="UTF-8"?>
<!--
  Keeps the entries whose href or folder is $folder, with all that is in them and the groups around them.
  The root folder, and a folder that site.xml does not name, keep everything.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="folder"/>

  <xsl:template match="/">
    <xsl:choose>
      <xsl:when test="//*[(@href | @folder) = $folder]"><xsl:apply-templates select="*"/></xsl:when>
      <xsl:otherwise><xsl:copy-of select="*"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*">
    <xsl:choose>
      <xsl:when test="(@href | @folder) = $folder"><xsl:copy-of select="."/></xsl:when>
      <xsl:when test=".//*[(@href | @folder) = $folder]">
        <xsl:copy>
          <xsl:copy-of select="@*"/>
          <xsl:apply-templates select="*"/>
        </xsl:copy>
      </xsl:when>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
