<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a javadoc: source gives, as a document: the list of packages, a package, or the frame of a
  class, in which a view is the template for the class in the mode "view".
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="lm://transform.xml.dotdots"/>
  <xsl:import href="comments.xsl"/>
  <xsl:import href="tags.xsl"/>
  <xsl:import href="listing.xsl"/>

  <!-- The page's path in the folder javadoc.uri, and the way up to that folder. -->
  <xsl:param name="page"/>
  <xsl:variable name="up">
    <xsl:call-template name="dotdots"><xsl:with-param name="path" select="$page"/></xsl:call-template>
  </xsl:variable>

  <!-- What has [contains($shown, @access)] is visible enough to be shown. -->
  <xsl:param name="access"/>
  <xsl:variable name="shown" select="concat(substring-before('public protected package private', $access), $access)"/>

  <xsl:template match="/">
    <xsl:if test="not($access = 'public' or $access = 'protected' or $access = 'package' or $access = 'private')">
      <xsl:message terminate="yes">javadoc.access is `<xsl:value-of select="$access"/>`; make it public, protected, package or private</xsl:message>
    </xsl:if>
    <document>
      <header>
        <title><xsl:apply-templates select="*" mode="title"/></title>
        <link rel="stylesheet" href="{$up}javadoc.css"/>
      </header>
      <body><xsl:apply-templates select="*" mode="body"/></body>
    </document>
  </xsl:template>

  <xsl:template match="packages" mode="title">Java packages</xsl:template>
  <xsl:template match="package" mode="title">Package <xsl:value-of select="@name"/></xsl:template>
  <xsl:template match="class" mode="title">
    <xsl:value-of select="concat(translate(substring(@kind, 1, 1), 'aceir', 'ACEIR'), substring(@kind, 2), ' ', @name)"/>
  </xsl:template>

  <xsl:template match="packages" mode="body">
    <xsl:if test="package">
      <table>
        <tr><th>Package</th><th>Summary</th></tr>
        <xsl:apply-templates select="package" mode="row"/>
      </table>
    </xsl:if>
    <xsl:if test="not(*)"><p>There are no Java files in the source folders.</p></xsl:if>
    <xsl:call-template name="classes"/>
  </xsl:template>

  <xsl:template match="package" mode="body">
    <p class="java-trail"><link href="{$up}index.html">Packages</link></p>
    <!-- Comments link to the anchor that the javadoc tool has here. -->
    <div id="package-description"><xsl:call-template name="documentation"/></div>
    <xsl:call-template name="classes"/>
  </xsl:template>

  <xsl:template match="class" mode="body">
    <p class="java-trail">
      <link href="{$up}index.html">Packages</link>
      <xsl:if test="string(@package)"> &#x203A; <link href="package-summary.html"><xsl:value-of select="@package"/></link></xsl:if>
      <xsl:for-each select="outer"> &#x203A; <xsl:apply-templates mode="prose"/></xsl:for-each>
    </p>
    <p class="java-views"><xsl:call-template name="views"/></p>
    <xsl:apply-templates select="." mode="view"/>
  </xsl:template>

  <!-- The classes of a package. Every file has pages, so those that are less visible are listed too. -->
  <xsl:template name="classes">
    <xsl:call-template name="class-table">
      <xsl:with-param name="title" select="'Classes'"/>
      <xsl:with-param name="classes" select="(class | class//class)[not(ancestor-or-self::class[not(contains($shown, @access))])]"/>
    </xsl:call-template>
    <xsl:call-template name="class-table">
      <xsl:with-param name="title" select="'Internal classes'"/>
      <xsl:with-param name="classes" select="class[not(contains($shown, @access))]"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="class-table">
    <xsl:param name="title"/>
    <xsl:param name="classes"/>
    <xsl:if test="$classes">
      <section id="{translate($title, 'CIN ', 'cin-')}-list">
        <title><xsl:value-of select="$title"/></title>
        <table>
          <tr><th>Name</th><th>Kind</th><th>Summary</th></tr>
          <xsl:apply-templates select="$classes" mode="row"/>
        </table>
      </section>
    </xsl:if>
  </xsl:template>

  <xsl:template match="package | class" mode="row">
    <tr>
      <td><link href="{$up}{@path}.html"><xsl:value-of select="@name"/></link></td>
      <xsl:if test="@kind"><td><xsl:value-of select="@kind"/></td></xsl:if>
      <td><xsl:call-template name="summary"/></td>
    </tr>
  </xsl:template>
</xsl:stylesheet>
