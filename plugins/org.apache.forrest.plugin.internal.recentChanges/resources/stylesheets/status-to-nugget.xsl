<?xml version="1.0" encoding="UTF-8"?>
<!--
  The first $count actions of a status file, under their releases. Only their words are kept, since a
  relative link would not hold on every page.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="title"/>
  <xsl:param name="count"/>

  <xsl:template match="/">
    <xsl:if test="not($count >= 0)">
      <xsl:message terminate="yes">recentChanges.count must be a number, not `<xsl:value-of select="$count"/>`</xsl:message>
    </xsl:if>
    <xsl:variable name="recent" select="(//changes/release/action)[position() &lt;= $count]"/>
    <nugget name="recent-changes" title="{$title}">
      <xsl:for-each select="$recent/..">
        <p>
          <strong><xsl:value-of select="@version"/></strong>
          <xsl:for-each select="@date[normalize-space()]"> (<xsl:value-of select="."/>)</xsl:for-each>
        </p>
        <ul>
          <xsl:for-each select="$recent[count(.. | current()) = 1]">
            <li><xsl:value-of select="normalize-space()"/></li>
          </xsl:for-each>
        </ul>
      </xsl:for-each>
    </nugget>
  </xsl:template>
</xsl:stylesheet>
