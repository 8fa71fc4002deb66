<?xml version="1.0" encoding="UTF-8"?>
<!-- The content, with its places filled, then the nuggets and the links to the previous and next pages. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1" exclude-result-prefixes="i18n">
  <xsl:variable name="has-toc" select="/site/tocitems[tocitem][@force = 'true'
                                       or ($config/toc/@max-depth > 0 and count(tocitem) >= $config/toc/@min-sections)]"/>

  <xsl:template name="main">
    <main>
      <div id="content">
        <!-- The site map and the joined pages only repeat the others. -->
        <xsl:if test="not($path = 'linkmap.html' or $path = 'wholesite.html' or starts-with($path, 'wholesite-'))">
          <xsl:attribute name="data-search-body"/>
        </xsl:if>
        <xsl:call-template name="content-language"/>
        <xsl:call-template name="above-content"/>
        <xsl:apply-templates select="div[@id = 'page-trail']"/>
        <xsl:apply-templates select="$content/node()"/>
      </div>
      <xsl:apply-templates select="nuggets"/>
      <xsl:for-each select="div[@id = 'pager'][a]">
        <nav class="pager" aria-label="Previous and next" i18n:attr="aria-label">
          <xsl:for-each select="a">
            <a href="{@href}" rel="{@rel}">
              <small>
                <xsl:choose>
                  <xsl:when test="@rel = 'prev'"><i18n:text>Previous</i18n:text></xsl:when>
                  <xsl:otherwise><i18n:text>Next</i18n:text></xsl:otherwise>
                </xsl:choose>
              </small>
              <xsl:value-of select="concat(' ', .)"/>
            </a>
          </xsl:for-each>
        </nav>
      </xsl:for-each>
    </main>
  </xsl:template>

  <!-- The way from the start page to this one. -->
  <xsl:template match="/site/div[@id = 'page-trail']">
    <nav class="breadtrail page-trail" data-search-ignore="" aria-label="Breadcrumb" i18n:attr="aria-label">
      <a href="{$root}index.html"><xsl:value-of select="@title"/></a>
      <xsl:for-each select="*">
        <span class="separator" aria-hidden="true"> &#x203A; </span>
        <xsl:copy-of select="."/>
      </xsl:for-each>
    </nav>
  </xsl:template>

  <!-- For a skin that builds on this one to fill. -->
  <xsl:template name="above-content"/>

  <!-- The class says which look skinconf's headings element asks for. -->
  <xsl:template match="div[@class = 'skinconf-heading-1']">
    <h2 class="h3">
      <xsl:apply-templates select="$config/headings/@type" mode="look">
        <xsl:with-param name="rule" select="10"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="*/node()"/>
    </h2>
  </xsl:template>

  <xsl:template match="div[@class = 'skinconf-heading-2']">
    <h3 class="h4">
      <xsl:apply-templates select="$config/headings/@type" mode="look">
        <xsl:with-param name="rule" select="5"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="*/node()"/>
    </h3>
  </xsl:template>

  <xsl:template match="@type" mode="look">
    <xsl:param name="rule"/>
    <xsl:if test=". = 'boxed'"><xsl:attribute name="class">boxed</xsl:attribute></xsl:if>
    <xsl:if test=". = 'underlined'">
      <xsl:attribute name="class">underlined_<xsl:value-of select="$rule"/></xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="div[@id = 'skinconf-toc-page']">
    <xsl:if test="$has-toc and contains($minitoc-location, 'page')">
      <nav id="minitoc-area" data-search-ignore="" aria-label="On this page" i18n:attr="aria-label">
        <div>
          <p><i18n:text>On this page</i18n:text></p>
          <xsl:call-template name="minitoc">
            <xsl:with-param name="tocroot" select="/site/tocitems"/>
          </xsl:call-template>
        </div>
      </nav>
    </xsl:if>
  </xsl:template>

  <xsl:template name="rendition-link">
    <xsl:param name="format"/>
    <xsl:param name="label"/>
    <div class="page-tool {$format}link" data-search-ignore="">
      <a class="dida" href="{$filename-noext}.{$format}"><xsl:value-of select="$label"/></a>
    </div>
  </xsl:template>

  <xsl:template match="div[@id = 'skinconf-printlink']">
    <xsl:if test="$disable-print-link = 'false'">
      <div class="page-tool scripted printlink" data-search-ignore="">
        <button type="button" onclick="print()"><i18n:text>Print</i18n:text></button>
      </div>
    </xsl:if>
  </xsl:template>

  <xsl:template match="div[@id = 'disable-font-script']">
    <xsl:if test="$disable-font-script = 'false'">
      <div class="page-tool scripted trail" data-search-ignore="">
        <button type="button" onclick="ndeSetTextSize('decr')" title="Smaller text" i18n:attr="title">A&#x2212;</button>
        <button type="button" onclick="ndeSetTextSize('incr')" title="Larger text" i18n:attr="title">A+</button>
      </div>
    </xsl:if>
  </xsl:template>

  <xsl:template match="div[@id = 'motd-page']">
    <xsl:variable name="notes" select="$messages[motd-page/@location = 'page' or motd-page/@location = 'both']"/>
    <xsl:if test="$notes">
      <div id="motd-area" data-search-ignore="">
        <xsl:for-each select="$notes"><p><xsl:apply-templates select="."/></p></xsl:for-each>
      </div>
    </xsl:if>
  </xsl:template>

  <xsl:template match="motd-option">
    <xsl:value-of select="normalize-space(motd-page)"/>
    <xsl:for-each select="motd-page-url[normalize-space()]">
      <xsl:text> (</xsl:text>
      <a href="{normalize-space()}"><i18n:text>More</i18n:text></a>
      <xsl:text>)</xsl:text>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
