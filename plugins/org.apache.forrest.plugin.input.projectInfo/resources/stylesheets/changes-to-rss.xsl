<?xml version="1.0" encoding="UTF-8"?>
<!-- skinconf.xml and a status file to an RSS 2.0 feed, with an item for each action of one release. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A release's version. Without it, or with `current`, the first release is taken. -->
  <xsl:param name="versionNumber"/>
  <!-- The feed's folder in the site. -->
  <xsl:param name="path"/>
  <!-- These two default to the values in skinconf.xml. -->
  <xsl:param name="site-url"/>
  <xsl:param name="project-name"/>
  <xsl:param name="language" select="'en-us'"/>

  <xsl:template match="/">
    <xsl:variable name="releases" select="(//changes)[1]/release"/>
    <xsl:variable name="release" select="$releases[@version = $versionNumber]
        | $releases[1][$versionNumber = 'current' or not(string($versionNumber))]"/>
    <xsl:variable name="name" select="concat($project-name, /*/skinconfig[not(string($project-name))]/project-name)"/>
    <xsl:variable name="site" select="normalize-space(concat($site-url, /*/skinconfig[not(string($site-url))]/project-url))"/>
    <xsl:variable name="page">
      <xsl:value-of select="$site"/>
      <xsl:if test="$site and substring($site, string-length($site)) != '/'">/</xsl:if>
      <xsl:value-of select="concat($path, 'changes.html')"/>
    </xsl:variable>
    <rss version="2.0">
      <channel>
        <title><xsl:value-of select="concat($name, ' (', $release/@version, ') Changes')"/></title>
        <link><xsl:value-of select="$page"/></link>
        <description><xsl:value-of select="concat('What changed in ', $name, ' ', $release/@version)"/></description>
        <language><xsl:value-of select="$language"/></language>
        <xsl:for-each select="$release/action">
          <item>
            <title>
              <xsl:value-of select="normalize-space(concat($name, ' ', @context, ' ', @type))"/>
              <xsl:if test="string(@fixes-bug)"> (issue <xsl:value-of select="@fixes-bug"/>)</xsl:if>
            </title>
            <link><xsl:value-of select="concat($page, '#version_', ../@version)"/></link>
            <description>
              <xsl:value-of select="normalize-space()"/>
              <xsl:if test="string(@dev)"> Committed by <xsl:value-of select="@dev"/>.</xsl:if>
              <xsl:if test="string(@due-to)"> Thanks to <xsl:value-of select="@due-to"/>.</xsl:if>
            </description>
          </item>
        </xsl:for-each>
      </channel>
    </rss>
  </xsl:template>
</xsl:stylesheet>
