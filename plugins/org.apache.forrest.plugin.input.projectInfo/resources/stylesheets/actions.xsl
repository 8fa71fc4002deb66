<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists a release's actions by context, for the page of changes and the release notes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:i18n="http://apache.org/cocoon/i18n/2.1"
    xmlns:str="http://exslt.org/strings"
    xmlns:set="http://exslt.org/sets"
    exclude-result-prefixes="str set">

  <xsl:import href="prose.xsl"/>

  <!-- The page's folder or path in the site. -->
  <xsl:param name="path"/>
  <!-- One release's version, or `current` for the first. -->
  <xsl:param name="versionNumber"/>
  <!-- An issue's id is appended to this. -->
  <xsl:param name="bugtracking-url"/>
  <xsl:param name="projectInfo.changes.sort"/>

  <xsl:variable name="root"
      select="str:padding(3 * (string-length($path) - string-length(translate($path, '/', ''))), '../')"/>
  <xsl:variable name="changes" select="(//changes)[1]"/>
  <xsl:variable name="chosen" select="$changes/release[@version = $versionNumber]
      | $changes/release[1][$versionNumber = 'current' or not(string($versionNumber))]"/>

  <xsl:key name="context" match="contexts/context" use="@id"/>

  <xsl:template match="/">
    <xsl:if test="string($versionNumber) and not($chosen)">
      <xsl:message>
        <xsl:value-of select="concat('the status file has no release with version `', $versionNumber,
            '`; add that release, or correct the link')"/>
      </xsl:message>
    </xsl:if>
    <document><xsl:call-template name="page"/></document>
  </xsl:template>

  <!-- Actions that name no context come first, outside any section. -->
  <xsl:template name="by-context">
    <xsl:param name="actions"/>
    <xsl:param name="with-ids" select="true()"/>
    <xsl:call-template name="list">
      <xsl:with-param name="actions" select="$actions[not(string(@context))]"/>
    </xsl:call-template>
    <xsl:for-each select="set:distinct($actions/@context[string()])">
      <xsl:sort select="."/>
      <section>
        <xsl:if test="$with-ids">
          <xsl:attribute name="id"><xsl:value-of select="concat(., '_', ../../@version)"/></xsl:attribute>
        </xsl:if>
        <xsl:variable name="title" select="key('context', .)/@title"/>
        <title><xsl:value-of select="$title | current()[not($title)]"/></title>
        <xsl:call-template name="list">
          <xsl:with-param name="actions" select="$actions[@context = current()]"/>
        </xsl:call-template>
      </section>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="list">
    <xsl:param name="actions"/>
    <xsl:if test="$actions">
      <ul>
        <xsl:apply-templates select="$actions">
          <xsl:sort select="@type[contains($projectInfo.changes.sort, 'type')]"/>
        </xsl:apply-templates>
      </ul>
    </xsl:if>
  </xsl:template>

  <xsl:template match="action">
    <li>
      <xsl:copy-of select="@id"/>
      <xsl:apply-templates select="@type[string()]" mode="icon"/>
      <xsl:apply-templates/>
      <xsl:if test="string(@dev)">
        <xsl:text> </xsl:text>
        <i18n:text i18n:key="committedby">Committed by</i18n:text>
        <xsl:value-of select="concat(' ', @dev, '.')"/>
      </xsl:if>
      <xsl:if test="string(@due-to)">
        <xsl:text> </xsl:text>
        <i18n:text i18n:key="thanksto">Thanks to</i18n:text>
        <xsl:text> </xsl:text>
        <xsl:choose>
          <xsl:when test="string(@due-to-email)">
            <link href="mailto:{@due-to-email}"><xsl:value-of select="@due-to"/></link>
          </xsl:when>
          <xsl:otherwise><xsl:value-of select="@due-to"/></xsl:otherwise>
        </xsl:choose>
        <xsl:text>.</xsl:text>
      </xsl:if>
      <xsl:apply-templates select="@fixes-bug[normalize-space()]"/>
    </li>
  </xsl:template>

  <xsl:template match="@type" mode="icon">
    <icon src="{$root}images/{.}.jpg" alt="{.}"/>
    <xsl:text> </xsl:text>
  </xsl:template>

  <xsl:template match="@fixes-bug">
    <xsl:text> </xsl:text>
    <i18n:text i18n:key="seeissue">See Issue</i18n:text>
    <xsl:for-each select="str:tokenize(., ', ')">
      <xsl:if test="position() > 1">,</xsl:if>
      <xsl:text> </xsl:text>
      <xsl:choose>
        <xsl:when test="string($bugtracking-url)">
          <link href="{$bugtracking-url}{.}"><xsl:value-of select="."/></link>
        </xsl:when>
        <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:text>.</xsl:text>
  </xsl:template>
</xsl:stylesheet>
