<?xml version="1.0" encoding="UTF-8"?>
<!--
  A verbose Subversion log to a status file in which each month is a release. The `paths` beside the
  log give the context of each path prefix.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="month" match="logentry" use="substring(date, 1, 7)"/>

  <xsl:template match="/svn">
    <status feed="none">
      <changes>
        <xsl:for-each select="log/logentry[generate-id() = generate-id(key('month', substring(date, 1, 7)))]">
          <xsl:sort select="date" order="descending"/>
          <release version="{substring(date, 1, 7)}">
            <xsl:apply-templates select="key('month', substring(date, 1, 7))"/>
          </release>
        </xsl:for-each>
      </changes>
    </status>
  </xsl:template>

  <xsl:template match="logentry">
    <xsl:variable name="path" select="paths/path[1]"/>
    <action dev="{author}" context="{/svn/paths/path[starts-with($path, .)]/@context}">
      <xsl:attribute name="type">
        <xsl:choose>
          <xsl:when test="$path/@action = 'A'">add</xsl:when>
          <xsl:when test="$path/@action = 'D'">remove</xsl:when>
          <xsl:otherwise>update</xsl:otherwise>
        </xsl:choose>
      </xsl:attribute>
      <xsl:value-of select="concat(msg, ' (r', @revision, ')')"/>
    </action>
  </xsl:template>
</xsl:stylesheet>
