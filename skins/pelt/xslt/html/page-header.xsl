<?xml version="1.0" encoding="UTF-8"?>
<!-- The top of the page: trail, logos, search box, languages and tabs. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1" exclude-result-prefixes="i18n">
  <xsl:template name="header">
    <header id="top">
      <xsl:if test="not($config/trail/@location)"><xsl:call-template name="header-trail"/></xsl:if>
      <div class="header">
        <xsl:if test="$config/group-url and normalize-space(concat($config/group-logo, $config/group-name))">
          <div class="grouplogo">
            <xsl:call-template name="logo"><xsl:with-param name="of" select="'group'"/></xsl:call-template>
          </div>
        </xsl:if>
        <xsl:if test="normalize-space(concat($config/project-logo, $config/project-name))">
          <div class="projectlogo">
            <xsl:call-template name="logo"><xsl:with-param name="of" select="'project'"/></xsl:call-template>
          </div>
        </xsl:if>
        <xsl:if test="not($config/search/@box-location = 'alt' and $menu)"><xsl:call-template name="search"/></xsl:if>
        <xsl:if test="$edition"><xsl:call-template name="languages"/></xsl:if>
        <xsl:if test="ul[@id = 'tabs']/li or div[@class = 'tab']/*">
          <nav class="tabs" aria-label="Site sections" i18n:attr="aria-label">
            <xsl:copy-of select="ul[@id = 'tabs'] | div[@class = 'tab']"/>
          </nav>
        </xsl:if>
      </div>
      <xsl:for-each select="span[@id = 'level2tabs'][*]">
        <nav id="level2tabs" aria-label="Subsections" i18n:attr="aria-label"><xsl:copy-of select="*"/></nav>
      </xsl:for-each>
      <xsl:if test="$config/trail/@location = 'alt'"><xsl:call-template name="header-trail"/></xsl:if>
    </header>
  </xsl:template>

  <xsl:template name="header-trail">
    <xsl:call-template name="trail"/>
  </xsl:template>

  <xsl:template name="trail">
    <xsl:if test="$config/trail/*/@name != ''">
      <nav class="breadtrail" data-search-ignore="" aria-label="Breadcrumb" i18n:attr="aria-label">
        <xsl:call-template name="breadcrumbs"/>
      </nav>
    </xsl:if>
  </xsl:template>

  <!-- The logo of the project, the group or the host. -->
  <xsl:template name="logo">
    <xsl:param name="of"/>
    <xsl:variable name="settings" select="$config/*[starts-with(name(), $of)]"/>
    <xsl:variable name="words" select="$settings[contains(name(), '-name') or contains(name(), '-description')][string()]"/>
    <xsl:call-template name="renderlogo">
      <xsl:with-param name="name" select="($words | $settings[not($words)][contains(name(), '-url')])[1]"/>
      <xsl:with-param name="description" select="$words[contains(name(), '-description')]"/>
      <xsl:with-param name="url" select="$settings[substring-after(name(), '-') = 'url']"/>
      <xsl:with-param name="logo" select="$settings[substring-after(name(), '-') = 'logo']"/>
      <xsl:with-param name="width" select="$settings[substring-after(name(), '-') = 'logo-width']"/>
      <xsl:with-param name="height" select="$settings[substring-after(name(), '-') = 'logo-height']"/>
      <xsl:with-param name="root" select="$root"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
