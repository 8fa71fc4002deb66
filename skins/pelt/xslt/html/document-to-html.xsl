<?xml version="1.0" encoding="UTF-8"?>
<!--
  The content part: meta-data for the page's head, then div#content.
  site-to-xhtml.xsl fills the empty divs, and finishes the headings of the first two levels.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1" exclude-result-prefixes="i18n">
  <xsl:import href="../../../common/xslt/html/document-to-html.xsl"/>

  <xsl:template match="document">
    <meta-data>
      <xsl:apply-templates select="@xml:lang"/>
      <xsl:apply-templates select="header/meta | header/link | header/script"/>
    </meta-data>
    <div id="content">
      <xsl:apply-templates select="body" mode="carry-body-attribs"/>
      <div id="disable-font-script"/>
      <div id="skinconf-printlink"/>
      <div id="skinconf-xmllink"/>
      <div id="skinconf-podlink"/>
      <div id="skinconf-txtlink"/>
      <div id="skinconf-pdflink"/>
      <xsl:if test="normalize-space(header/title)"><h1><xsl:value-of select="header/title"/></h1></xsl:if>
      <xsl:if test="normalize-space(header/subtitle)">
        <p class="subtitle"><xsl:apply-templates select="header/subtitle/node()"/></p>
      </xsl:if>
      <div id="front-matter">
        <div id="motd-page"/>
        <xsl:for-each select="header/abstract"><div class="abstract"><xsl:apply-templates/></div></xsl:for-each>
        <xsl:if test="$notoc = 'true'">
          <xsl:for-each select="body/section/section/section"><a name="{@id}-menu"/></xsl:for-each>
        </xsl:if>
        <div id="skinconf-toc-page"/>
      </div>
      <xsl:apply-templates select="body"/>
      <xsl:if test="header/authors or header/version">
        <p class="attribution"><xsl:call-template name="attribution"/></p>
      </xsl:if>
      <xsl:apply-templates select="header/type | header/notice | footer/legal"/>
    </div>
  </xsl:template>

  <xsl:template match="body">
    <xsl:apply-templates/>
  </xsl:template>

  <xsl:template match="legal">
    <div class="notice"><xsl:apply-templates/></div>
  </xsl:template>

  <xsl:template match="section">
    <xsl:variable name="level" select="count(ancestor-or-self::section)"/>
    <xsl:apply-templates select="@id"/>
    <xsl:choose>
      <xsl:when test="$level = 1">
        <div class="skinconf-heading-1"><h1><xsl:call-template name="heading"/></h1></div>
        <div>
          <xsl:call-template name="add.class"><xsl:with-param name="class" select="'section'"/></xsl:call-template>
          <xsl:apply-templates select="node()[not(self::title)]"/>
        </div>
      </xsl:when>
      <xsl:otherwise>
        <xsl:choose>
          <xsl:when test="$level = 2"><div class="skinconf-heading-2"><h2><xsl:call-template name="heading"/></h2></div></xsl:when>
          <xsl:when test="$level = 3 and $notoc = 'true'">
            <h4 class="faq">
              <xsl:call-template name="heading"/>
              <a class="to-contents" href="#{@id}-menu" aria-label="Back to the questions" i18n:attr="aria-label"/>
            </h4>
          </xsl:when>
          <xsl:when test="$level = 3"><h4><xsl:call-template name="heading"/></h4></xsl:when>
          <xsl:when test="$level = 4"><h5><xsl:call-template name="heading"/></h5></xsl:when>
          <xsl:otherwise><h6><xsl:call-template name="heading"/></h6></xsl:otherwise>
        </xsl:choose>
        <xsl:apply-templates select="node()[not(self::title)]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The current section's title, and a link to it. -->
  <xsl:template name="heading">
    <xsl:apply-templates select="title/node()"/>
    <a class="permalink" aria-label="Link to this section" i18n:attr="aria-label">
      <xsl:attribute name="href">#<xsl:call-template name="generate-id"/></xsl:attribute>
    </a>
  </xsl:template>

  <xsl:template match="code">
    <code>
      <xsl:copy-of select="@id"/>
      <xsl:call-template name="add.class"><xsl:with-param name="class" select="'codefrag'"/></xsl:call-template>
      <xsl:apply-templates/>
    </code>
  </xsl:template>

  <!-- Listings and tables scroll sideways when they are too wide, so the keyboard must reach them. -->
  <xsl:template match="source">
    <pre tabindex="0">
      <xsl:copy-of select="@id"/>
      <xsl:call-template name="add.class"><xsl:with-param name="class" select="'code'"/></xsl:call-template>
      <xsl:apply-templates/>
    </pre>
  </xsl:template>

  <xsl:template match="table[not(ancestor::table)]">
    <div class="table-frame" tabindex="0"><xsl:apply-imports/></div>
  </xsl:template>
</xsl:stylesheet>
