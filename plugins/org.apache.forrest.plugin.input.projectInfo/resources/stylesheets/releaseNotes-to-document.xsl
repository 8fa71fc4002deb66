<?xml version="1.0" encoding="UTF-8"?>
<!-- A status file to one release's notes: its `notes`, then its actions of high importance. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:i18n="http://apache.org/cocoon/i18n/2.1">

  <xsl:import href="actions.xsl"/>

  <xsl:template name="page">
    <xsl:variable name="version">
      <xsl:value-of select="$chosen/@version"/>
      <xsl:if test="not($chosen)"><xsl:value-of select="$versionNumber"/></xsl:if>
    </xsl:variable>
    <xsl:variable name="named" select="concat($versionNumber, $chosen[not(string($versionNumber))]/@version)"/>
    <header>
      <title>
        <xsl:value-of select="$changes/@title"/>
        <xsl:if test="not(string($changes/@title))">
          <i18n:translate>
            <i18n:text i18n:key="titleReleaseNotesFor">Release Notes for {0} {1}</i18n:text>
            <i18n:param><xsl:value-of select="/*/skinconfig/project-name"/></i18n:param>
            <i18n:param><xsl:value-of select="$named"/></i18n:param>
          </i18n:translate>
        </xsl:if>
      </title>
    </header>
    <body>
      <xsl:if test="contains($version, 'dev')">
        <warning>
          <i18n:translate>
            <i18n:text i18n:key="warningDevRelease">Version {0} is still in development, so these notes may change.</i18n:text>
            <i18n:param><xsl:value-of select="$version"/></i18n:param>
          </i18n:translate>
        </warning>
      </xsl:if>
      <xsl:apply-templates select="$chosen/notes/node()"/>
      <section id="version_{$version}">
        <title>
          <i18n:text i18n:key="majorChanges">Major Changes in Version</i18n:text>
          <xsl:value-of select="concat(' ', $version)"/>
        </title>
        <note>
          <i18n:text i18n:key="noteMajorChanges">Only the main changes are here. The full list</i18n:text>
          <xsl:text> </xsl:text>
          <link href="changes_{$named}.html"><i18n:text i18n:key="isavailable">is available</i18n:text></link>
          <xsl:text>.</xsl:text>
        </note>
        <xsl:call-template name="by-context">
          <xsl:with-param name="actions" select="$chosen/action[@importance = 'high']"/>
          <xsl:with-param name="with-ids" select="false()"/>
        </xsl:call-template>
      </section>
    </body>
  </xsl:template>
</xsl:stylesheet>
