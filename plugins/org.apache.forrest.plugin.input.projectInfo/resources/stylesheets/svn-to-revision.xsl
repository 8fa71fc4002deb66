<?xml version="1.0" encoding="UTF-8"?>
<!-- A Subversion log to the first and last revision of each month. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:math="http://exslt.org/math"
    exclude-result-prefixes="math">

  <xsl:key name="month" match="logentry" use="substring(date, 1, 7)"/>

  <xsl:template match="/log">
    <log>
      <xsl:for-each select="logentry[generate-id() = generate-id(key('month', substring(date, 1, 7)))]">
        <xsl:sort select="date" order="descending"/>
        <xsl:variable name="revisions" select="key('month', substring(date, 1, 7))/@revision"/>
        <changes release="{substring(date, 1, 7)}">
          <revision first="{math:lowest($revisions)}" last="{math:highest($revisions)}"/>
        </changes>
      </xsl:for-each>
    </log>
  </xsl:template>
</xsl:stylesheet>
