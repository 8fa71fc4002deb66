<?xml version="1.0" encoding="UTF-8"?>
<!-- Named templates for what stands around the content of a page. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1"
                xmlns:date="http://exslt.org/dates-and-times" xmlns:url="urn:sylvan:url"
                exclude-result-prefixes="i18n date url">
  <!-- For the head: what made the page. -->
  <xsl:template name="html-meta">
    <meta name="generator" content="sylvan"/>
  </xsl:template>

  <!-- For the head: the meta, link and script elements of the document's header. -->
  <xsl:template name="meta-data">
    <xsl:for-each select="/*/meta-data/*">
      <xsl:choose>
        <xsl:when test="self::meta">
          <meta name="{@name}" content="{.}"><xsl:copy-of select="@lang"/></meta>
        </xsl:when>
        <xsl:when test="self::a"><link><xsl:copy-of select="@*"/></link></xsl:when>
        <xsl:otherwise><xsl:copy-of select="."/></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <!-- For the body element: the class of the document's body. -->
  <xsl:template name="carry-body-attribs">
    <xsl:copy-of select="/*/div[@id = 'content']/@class"/>
  </xsl:template>

  <!-- What plugins have to show beside the content. A nugget with nothing in it is left out. -->
  <xsl:template match="/site/nuggets">
    <xsl:if test="nugget[* or normalize-space()]">
      <aside id="nuggets">
        <xsl:for-each select="nugget[* or normalize-space()]">
          <section class="{normalize-space(concat('nugget ', @name))}">
            <xsl:for-each select="@title[string()]"><h2><xsl:value-of select="."/></h2></xsl:for-each>
            <xsl:apply-templates/>
          </section>
        </xsl:for-each>
      </aside>
    </xsl:if>
  </xsl:template>

  <!-- The links of skinconf's trail. -->
  <xsl:template name="breadcrumbs">
    <xsl:for-each select="$config/trail/*[string(@name)]">
      <xsl:if test="position() > 1"><span class="separator" aria-hidden="true"> &#x203A; </span></xsl:if>
      <a>
        <xsl:if test="string(@href)">
          <xsl:attribute name="href"><xsl:value-of select="url:under($root, @href)"/></xsl:attribute>
        </xsl:if>
        <xsl:value-of select="@name"/>
      </a>
    </xsl:for-each>
  </xsl:template>

  <!-- Follows a year marked as the inception with this one: "2005" and then "-2026". -->
  <xsl:template name="current-year">
    <xsl:param name="copyrightyear" select="$config/year"/>
    <xsl:param name="dateseparator" select="'-'"/>
    <xsl:if test="$copyrightyear/@inception = 'true' and $copyrightyear != date:year()">
      <xsl:value-of select="concat($dateseparator, date:year())"/>
    </xsl:if>
  </xsl:template>

  <!-- When the server says that the page last changed. -->
  <xsl:template name="last-published">
    <i18n:text>Last Published:</i18n:text>
    <script type="text/javascript">document.write(" " + document.lastModified);</script>
  </xsl:template>

  <!-- An invitation to write about this page. -->
  <xsl:template name="feedback">
    <xsl:for-each select="$config/feedback">
      <div id="feedback">
        <xsl:value-of select="concat(normalize-space(), ' ')"/>
        <a id="feedbackto">
          <xsl:if test="string(@href)">
            <xsl:attribute name="href"><xsl:value-of select="concat(@href, $path)"/></xsl:attribute>
          </xsl:if>
          <xsl:value-of select="@to"/>
        </a>
      </div>
    </xsl:for-each>
  </xsl:template>

  <!-- On index pages, buttons for the W3C's validators. -->
  <xsl:template name="compliancy-logos">
    <xsl:if test="$config/disable-compliance-links = 'false' and $filename = 'index.html'">
      <a href="https://validator.w3.org/check?uri=referer">
        <img class="logoImage" src="{$skin-img-dir}/valid-html401.png" alt="Check HTML" width="88" height="31"/>
      </a>
      <a href="https://jigsaw.w3.org/css-validator/check/referer">
        <img class="logoImage" src="{$skin-img-dir}/vcss.png" alt="Check CSS" width="88" height="31"/>
      </a>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
