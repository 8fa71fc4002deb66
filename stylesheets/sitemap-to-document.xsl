<?xml version="1.0" encoding="UTF-8"?>
<!--
  The sitemap generator's outline as a page: a diagram of the mounts, then every match in the order
  in which it is tried, then the resources that matches call.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="sitemap-diagram.xsl"/>

  <!-- The folders from which file names are shown. -->
  <xsl:param name="project"/>
  <xsl:param name="home"/>

  <xsl:key name="sitemap-of" match="sitemap" use="@file"/>

  <xsl:template match="/">
    <document>
      <header><title>The URI space</title></header>
      <body>
        <section id="mounts">
          <title>Mounts</title>
          <p>A URI is offered to these sitemaps from top to bottom, and the first to answer wins.</p>
          <xsl:call-template name="diagram"/>
        </section>
        <section id="matches">
          <title>Matches, in mount order</title>
          <xsl:apply-templates select="sitemap"/>
          <!-- Those that a resource mounts have no one place in that order. -->
          <xsl:apply-templates select="//sitemap[ancestor::*[self::resource or self::sitemap][1][self::resource]]"/>
        </section>
        <section id="resources">
          <title>Resources</title>
          <xsl:for-each select="//sitemap[count(. | key('sitemap-of', @file)[1]) = 1]/resources/resource">
            <xsl:call-template name="entry"/>
          </xsl:for-each>
        </section>
      </body>
    </document>
  </xsl:template>

  <xsl:template match="sitemap">
    <h3>
      <xsl:attribute name="id"><xsl:call-template name="anchor"/></xsl:attribute>
      <xsl:call-template name="file"/>
    </h3>
    <xsl:if test="string(@comment)"><p><xsl:value-of select="@comment"/></p></xsl:if>
    <xsl:for-each select="parent::mount">
      <p>
        <xsl:text>Mounted at </xsl:text>
        <xsl:call-template name="place"/>
        <xsl:for-each select="@uri-prefix[string()]">, less the prefix <code><xsl:value-of select="."/></code></xsl:for-each>
        <xsl:for-each select="ancestor::*[self::match or self::sitemap][1][self::match]">, for <code><xsl:value-of select="@pattern"/></code></xsl:for-each>
        <xsl:text>.</xsl:text>
      </p>
    </xsl:for-each>
    <xsl:apply-templates select="pipelines"/>
  </xsl:template>

  <xsl:template match="match">
    <xsl:call-template name="entry"/>
    <xsl:apply-templates select="*"/>
  </xsl:template>

  <!-- A mount that has a sitemap to show interrupts the listing of its own. -->
  <xsl:template match="mount[sitemap]">
    <xsl:variable name="own" select="generate-id(ancestor::sitemap[1])"/>
    <xsl:variable name="next" select="following::*[self::match or self::mount[sitemap]][1]"/>
    <xsl:apply-templates select="sitemap"/>
    <xsl:if test="$next[self::match][generate-id(ancestor::sitemap[1]) = $own]">
      <h3><xsl:call-template name="file"/>, continued</h3>
    </xsl:if>
  </xsl:template>

  <!-- Outside a match, nothing else would show this mount. -->
  <xsl:template match="mount[@unlisted != 'missing'][ancestor::*[self::match or self::sitemap][1][self::sitemap]]">
    <ul><xsl:apply-templates select="." mode="step"/></ul>
  </xsl:template>

  <!-- The current match or resource: its pattern or name, its place, its comment and its steps. -->
  <xsl:template name="entry">
    <xsl:variable name="around" select="ancestor::*[self::match or self::pipeline or self::sitemap]"/>
    <dl class="sitemap-entry">
      <dt>
        <code><xsl:value-of select="@pattern | self::resource/@name"/></code>
        <xsl:for-each select="@type"> (<xsl:value-of select="."/>)</xsl:for-each>
        <xsl:if test="$around/@internal-only = 'true'"> (internal only)</xsl:if>
      </dt>
      <dd>
        <xsl:for-each select="@comment"><p><xsl:value-of select="."/></p></xsl:for-each>
        <xsl:call-template name="steps"/>
        <p>
          <xsl:call-template name="place"/>
          <xsl:for-each select="$around[last()][self::match]">, inside <code><xsl:value-of select="@pattern"/></code></xsl:for-each>
        </p>
      </dd>
    </dl>
  </xsl:template>

  <xsl:template name="steps">
    <xsl:if test="*[not(self::sitemap)]">
      <ul><xsl:apply-templates select="*[not(self::sitemap)]" mode="step"/></ul>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*" mode="step">
    <li>
      <xsl:value-of select="name()"/>
      <xsl:for-each select="@*[string()][not(contains(' line comment unlisted ', concat(' ', name(), ' ')))]">
        <xsl:text> </xsl:text>
        <code><xsl:value-of select="concat(name(), '=', .)"/></code>
      </xsl:for-each>
      <xsl:apply-templates select="@unlisted" mode="step"/>
      <!-- A match in a pipeline has an entry of its own. -->
      <xsl:if test="not(self::match) or ancestor::*[self::resource or self::sitemap][1][self::resource]">
        <xsl:call-template name="steps"/>
      </xsl:if>
    </li>
  </xsl:template>

  <xsl:template match="@unlisted" mode="step">
    <xsl:choose>
      <xsl:when test=". = 'variable'"> (which sitemap this is depends on the URI)</xsl:when>
      <xsl:when test=". = 'recursive'"> (listed above)</xsl:when>
      <xsl:when test=". = 'missing'"> (there is no such file)</xsl:when>
      <xsl:otherwise> (the file cannot be read)</xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="place">
    <em><xsl:call-template name="file"/>:<xsl:value-of select="@line"/></em>
  </xsl:template>

  <!-- The file of the nearest sitemap. -->
  <xsl:template name="file">
    <xsl:variable name="file" select="ancestor-or-self::sitemap[1]/@file"/>
    <xsl:choose>
      <xsl:when test="starts-with($file, concat($project, '/'))">
        <xsl:value-of select="substring-after($file, concat($project, '/'))"/>
      </xsl:when>
      <xsl:when test="starts-with($file, $home)">builtin:/<xsl:value-of select="substring-after($file, $home)"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="$file"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="anchor">sitemap-<xsl:number level="any" count="sitemap"/></xsl:template>
</xsl:stylesheet>
