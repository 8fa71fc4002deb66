<?xml version="1.0" encoding="UTF-8"?>
<!-- A status file to the history of changes: every release, or the one that `versionNumber` names. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:i18n="http://apache.org/cocoon/i18n/2.1"
    xmlns:set="http://exslt.org/sets"
    exclude-result-prefixes="set">

  <xsl:import href="actions.xsl"/>

  <xsl:param name="projectInfo.changes.includeCommitterList"/>
  <xsl:param name="projectInfo.changes.includeContributorList"/>

  <xsl:key name="person" match="developers/person | devs/person" use="@id"/>

  <xsl:template name="page">
    <xsl:variable name="releases" select="$chosen | $changes/release[not(string($versionNumber))]"/>
    <xsl:variable name="title" select="($changes/@title | $changes/title)[string()]"/>
    <header>
      <title>
        <xsl:value-of select="$title"/>
        <xsl:if test="not($title)">
          <i18n:text i18n:key="title">History of Changes</i18n:text>
          <xsl:if test="string($versionNumber)"><xsl:value-of select="concat(' ', $versionNumber)"/></xsl:if>
        </xsl:if>
      </title>
    </header>
    <body>
      <!-- The feed is made from the status file, so a page with its own list of changes has none. -->
      <xsl:if test="$changes/parent::status[not(@feed = 'none')]">
        <xsl:variable name="suffix"><xsl:if test="string($versionNumber)">_</xsl:if></xsl:variable>
        <p><link href="changes{$suffix}{$versionNumber}.rss"><img src="{$root}images/rss.png" alt="RSS"/></link></p>
      </xsl:if>
      <section id="introduction">
        <title><i18n:text i18n:key="introduction">Symbols</i18n:text></title>
        <p>
          <i18n:text i18n:key="intro_s2_begin">Each change is marked with its type:</i18n:text>
          <xsl:for-each select="set:distinct($changes/release/action/@type[string()])">
            <xsl:sort select="."/>
            <xsl:if test="position() > 1">,</xsl:if>
            <xsl:text> </xsl:text>
            <xsl:apply-templates select="." mode="icon"/>
            <i18n:text><xsl:value-of select="."/></i18n:text>
          </xsl:for-each>
        </p>
      </section>
      <xsl:apply-templates select="$releases
          | $changes[not(string($versionNumber))]/*[not(self::title or self::devs)]"/>
      <xsl:if test="$projectInfo.changes.includeCommitterList = 'true'">
        <xsl:apply-templates select="$changes/../developers[person] | $changes/devs[person]"/>
      </xsl:if>
    </body>
  </xsl:template>

  <xsl:template match="release">
    <section id="version_{@version}">
      <title>
        <i18n:text i18n:key="version">Version</i18n:text>
        <xsl:value-of select="concat(' ', @version)"/>
        <xsl:if test="string(@date)"> (<xsl:value-of select="@date"/>)</xsl:if>
      </title>
      <xsl:apply-templates select="introduction/node()"/>
      <xsl:call-template name="by-context"><xsl:with-param name="actions" select="action"/></xsl:call-template>
      <xsl:if test="$projectInfo.changes.includeContributorList = 'true'">
        <xsl:call-template name="contributors"/>
      </xsl:if>
    </section>
  </xsl:template>

  <xsl:template name="contributors">
    <section id="contributors_{@version}">
      <title><i18n:text i18n:key="release_committers">Contributors to this release</i18n:text></title>
      <p>
        <i18n:text i18n:key="release_committers_s2">Committers:</i18n:text>
        <xsl:for-each select="set:distinct(action/@dev[string()])">
          <xsl:sort select="."/>
          <xsl:if test="position() > 1">,</xsl:if>
          <xsl:text> </xsl:text>
          <xsl:apply-templates select="key('person', .)[1]"/>
          <xsl:if test="not(key('person', .))"><xsl:value-of select="."/></xsl:if>
        </xsl:for-each>
      </p>
      <xsl:if test="action/@due-to[string()]">
        <p>
          <i18n:text i18n:key="release_committers_s3">Other contributors:</i18n:text>
          <xsl:for-each select="set:distinct(action/@due-to[string()])">
            <xsl:sort select="."/>
            <xsl:if test="position() > 1">,</xsl:if>
            <xsl:value-of select="concat(' ', .)"/>
          </xsl:for-each>
        </p>
      </xsl:if>
    </section>
  </xsl:template>

  <xsl:template match="developers | devs">
    <section id="all-committers">
      <title><i18n:text i18n:key="committers">All Committers</i18n:text></title>
      <ul><xsl:for-each select="person"><li><xsl:apply-templates select="."/></li></xsl:for-each></ul>
    </section>
  </xsl:template>

  <xsl:template match="person">
    <xsl:value-of select="concat(@name, ' (', @id, ')')"/>
  </xsl:template>
</xsl:stylesheet>
