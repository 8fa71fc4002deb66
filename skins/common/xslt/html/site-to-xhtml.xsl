<?xml version="1.0" encoding="UTF-8"?>
<!--
  The base of a skin's page. The input is a site element that holds skinconfig, info, and the
  tabs, menu and content parts, and any nuggets.
  A skin overrides the template for site, and calls on the rest.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="lm://transform.xml.dotdots"/>
  <xsl:import href="lm://transform.xml.pathutils"/>
  <xsl:import href="renderlogo.xsl"/>
  <xsl:import href="page-content.xsl"/>
  <xsl:import href="page-furniture.xsl"/>

  <xsl:param name="path"/>
  <xsl:param name="lucene-search" select="'lucene-search.html'"/>

  <!-- The page's place: for a/b.html these are ../, b.html and b. -->
  <xsl:variable name="root">
    <xsl:call-template name="dotdots"><xsl:with-param name="path" select="$path"/></xsl:call-template>
  </xsl:variable>
  <xsl:variable name="filename">
    <xsl:call-template name="filename"><xsl:with-param name="path" select="$path"/></xsl:call-template>
  </xsl:variable>
  <xsl:variable name="filename-noext">
    <xsl:call-template name="path-noext"><xsl:with-param name="path" select="$filename"/></xsl:call-template>
  </xsl:variable>
  <xsl:variable name="skin-img-dir" select="concat($root, 'skin/images')"/>
  <xsl:variable name="spacer" select="concat($skin-img-dir, '/spacer.gif')"/>

  <!-- skinconf.xml, and its most used settings. -->
  <xsl:variable name="config" select="/*/skinconfig"/>
  <xsl:variable name="minitoc-location" select="$config/toc/@location"/>
  <xsl:variable name="obfuscate-mail-links" select="$config/obfuscate-mail-links"/>
  <xsl:variable name="disable-external-link-image" select="$config/disable-external-link-image"/>
  <xsl:variable name="disable-font-script" select="$config/disable-font-script"/>
  <xsl:variable name="disable-print-link" select="$config/disable-print-link"/>
  <xsl:variable name="disable-pdf-link" select="$config/disable-pdf-link"/>
  <xsl:variable name="disable-txt-link" select="$config/disable-txt-link"/>
  <xsl:variable name="disable-pod-link" select="$config/disable-pod-link"/>
  <xsl:variable name="disable-xml-link" select="$config/disable-xml-link"/>

  <!-- A page with no styling. -->
  <xsl:template match="site">
    <html>
      <head>
        <xsl:call-template name="html-meta"/>
        <title><xsl:value-of select="div[@class = 'content']//h1"/></title>
      </head>
      <body>
        <xsl:apply-templates select="$config/group-url | $config/project-name" mode="plain-logo"/>
        <xsl:apply-templates select="div | nuggets"/>
        <p>
          <xsl:value-of select="concat('Copyright &#xA9; ', $config/year)"/>
          <xsl:call-template name="current-year"/>
          <xsl:value-of select="concat(' ', $config/vendor, ' ', $config/trademark-statement)"/>
        </p>
        <xsl:apply-templates select="$config/host-logo[string()]" mode="plain-logo"/>
        <xsl:for-each select="$config/credits/credit[$filename = 'index.html' and not(@role = 'pdf')]">
          <xsl:call-template name="renderlogo">
            <xsl:with-param name="name" select="name"/>
            <xsl:with-param name="url" select="url"/>
            <xsl:with-param name="logo" select="image"/>
            <xsl:with-param name="root" select="$root"/>
          </xsl:call-template>
        </xsl:for-each>
      </body>
    </html>
  </xsl:template>

  <!-- The logo of the group, project or host that this setting belongs to. -->
  <xsl:template match="*" mode="plain-logo">
    <xsl:variable name="owner" select="substring-before(name(), '-')"/>
    <xsl:call-template name="renderlogo">
      <xsl:with-param name="name" select="../*[name() = concat($owner, '-name')]"/>
      <xsl:with-param name="url" select="../*[name() = concat($owner, '-url')]"/>
      <xsl:with-param name="logo" select="../*[name() = concat($owner, '-logo')]"/>
      <xsl:with-param name="root" select="$root"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
