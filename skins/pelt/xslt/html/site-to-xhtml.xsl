<?xml version="1.0" encoding="UTF-8"?>
<!--
  The built-in skin's page: a header with tabs, the menu beside the content, and a footer.
  Only its search needs a script, and it asks nothing of any other host.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1" xmlns:url="urn:sylvan:url"
                exclude-result-prefixes="i18n url">
  <xsl:import href="../../../common/xslt/html/site-to-xhtml.xsl"/>
  <xsl:include href="page-header.xsl"/>
  <xsl:include href="page-search.xsl"/>
  <xsl:include href="page-languages.xsl"/>
  <xsl:include href="page-menu.xsl"/>
  <xsl:include href="page-main.xsl"/>
  <xsl:include href="page-footer.xsl"/>

  <!-- The parts. Those that a project makes itself may have the common skin's class names. -->
  <xsl:variable name="content" select="/site/div[@id = 'content' or @class = 'content']"/>
  <xsl:variable name="menu" select="/site/div[@id = 'menu'][ul/li] | /site/div[@class = 'menu']"/>
  <xsl:variable name="title" select="normalize-space($content/descendant::h1[1][not(parent::div/@class = 'skinconf-heading-1')])"/>

  <!-- The messages of the day whose pattern fits this page. -->
  <xsl:variable name="messages" select="$config/motd/motd-option[starts-with($path, @pattern)
                                        or (not(@starts-with = 'true') and contains($path, @pattern))]"/>

  <xsl:template match="site">
    <html>
      <xsl:call-template name="language"/>
      <xsl:call-template name="head"/>
      <body>
        <xsl:call-template name="carry-body-attribs"/>
        <a class="skip-link" href="#content"><i18n:text>Skip to content</i18n:text></a>
        <xsl:call-template name="header"/>
        <div id="main">
          <xsl:if test="$menu"><xsl:call-template name="menu"/></xsl:if>
          <xsl:call-template name="main"/>
        </div>
        <xsl:call-template name="footer"/>
      </body>
    </html>
  </xsl:template>

  <xsl:template name="head">
    <head>
      <meta name="viewport" content="width=device-width, initial-scale=1"/>
      <xsl:call-template name="html-meta"/>
      <title>
        <xsl:value-of select="$title"/>
        <xsl:for-each select="$messages/motd-title[normalize-space()]"> (<xsl:value-of select="."/>)</xsl:for-each>
        <xsl:if test="not(contains($title, $config/project-name))">
          <xsl:if test="$title"> &#xB7; </xsl:if>
          <xsl:value-of select="$config/project-name"/>
        </xsl:if>
      </title>
      <link rel="stylesheet" href="{$root}skin/basic.css"/>
      <link rel="stylesheet" href="{$root}skin/screen.css" media="screen"/>
      <link rel="stylesheet" href="{$root}skin/print.css" media="print"/>
      <link rel="stylesheet" href="{$root}skin/profile.css"/>
      <xsl:for-each select="$config/favicon-url[normalize-space()]">
        <link rel="icon" href="{url:under($root, normalize-space())}"/>
      </xsl:for-each>
      <xsl:if test="$disable-font-script = 'false'">
        <script src="{$root}skin/fontsize.js"/>
        <script>ndeSetTextSize();</script>
      </xsl:if>
      <xsl:if test="$search-index"><script src="{$root}skin/search.js" defer="defer"/></xsl:if>
      <xsl:call-template name="meta-data"/>
    </head>
  </xsl:template>
</xsl:stylesheet>
