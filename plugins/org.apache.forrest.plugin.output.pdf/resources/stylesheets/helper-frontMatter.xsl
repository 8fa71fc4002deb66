<?xml version="1.0" encoding="UTF-8"?>
<!-- What comes before the text: the title, the rest of the header, and the table of contents. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:fo="http://www.w3.org/1999/XSL/Format"
    xmlns:i18n="http://apache.org/cocoon/i18n/2.1">
  <xsl:import href="lm://pdf.transform.helper.sectionNames"/>

  <!-- Called on the document. -->
  <xsl:template name="front-matter">
    <fo:block font-family="{$documentTitleFontFamily}" font-size="22pt" line-height="1.2" font-weight="bold"
        color="#1c3550" border-bottom="1.5pt solid #1c3550" padding-bottom="6pt" space-after="12pt">
      <xsl:value-of select="header/title"/>
    </fo:block>
    <xsl:apply-templates select="header/subtitle | header/version | header/authors"/>
    <xsl:apply-templates select="header/abstract | header/notice"/>
    <xsl:if test="$disable-toc != 'true' and $toc-max-depth > 0 and (body/section[2] or body/section/section)">
      <xsl:call-template name="contents"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="subtitle">
    <fo:block font-family="{$documentTitleFontFamily}" font-size="13pt" color="#1c3550" space-after="8pt">
      <xsl:apply-templates/>
    </fo:block>
  </xsl:template>

  <xsl:template match="version">
    <fo:block font-family="{$versionFontFamily}" font-size="9pt" color="#5c6670" space-after="4pt">
      <xsl:for-each select="@major | @minor | @fix">
        <xsl:if test="position() > 1">.</xsl:if>
        <xsl:value-of select="."/>
      </xsl:for-each>
      <xsl:value-of select="concat(' ', @tag, ' ')"/>
      <xsl:choose>
        <!-- A keyword that CVS or Subversion has filled in. -->
        <xsl:when test="starts-with(., '$Revision: ')">
          <i18n:text>Version</i18n:text><xsl:value-of select="translate(substring-after(., ':'), '$', '')"/>
        </xsl:when>
        <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
      </xsl:choose>
    </fo:block>
  </xsl:template>

  <xsl:template match="authors">
    <xsl:if test="person">
      <fo:block font-family="{$authorsFontFamily}" font-size="9pt" color="#5c6670" space-after="4pt">
        <i18n:text>by</i18n:text>
        <xsl:for-each select="person">
          <xsl:if test="position() > 1">,</xsl:if>
          <xsl:value-of select="concat(' ', @name)"/>
        </xsl:for-each>
      </fo:block>
    </xsl:if>
  </xsl:template>

  <xsl:template match="abstract">
    <fo:block font-family="{$abstractFontFamily}" font-style="italic" space-before="10pt" space-after="10pt">
      <xsl:call-template name="insertPageBreaks"/>
      <xsl:apply-templates/>
    </fo:block>
  </xsl:template>

  <xsl:template match="notice">
    <fo:block font-family="{$noticeFontFamily}" font-size="9.5pt" space-before="8pt" space-after="8pt">
      <xsl:copy-of select="@id"/>
      <xsl:call-template name="insertPageBreaks"/>
      <fo:inline font-weight="bold" padding-end="0.6em"><i18n:text>NOTICE:</i18n:text></fo:inline>
      <xsl:text> </xsl:text>
      <xsl:apply-templates/>
    </fo:block>
  </xsl:template>

  <!-- The text follows on the same page, unless the table of contents nearly fills it. -->
  <xsl:template name="contents">
    <fo:block id="__toc__" font-family="{$TOCTitleFontFamily}" font-size="11pt" font-weight="bold" color="#1c3550"
        space-before="16pt" space-after="4pt" keep-with-next.within-column="always">
      <i18n:text>Table of contents</i18n:text>
    </fo:block>
    <fo:block font-family="{$TOCFontFamily}" font-size="10.5pt" text-align-last="justify" space-after="18pt">
      <xsl:variable name="entries" select="count(body/section | body/section/section[$toc-max-depth > 1])"/>
      <xsl:if test="$entries > 22 and $entries &lt; 40"><xsl:attribute name="break-after">page</xsl:attribute></xsl:if>
      <xsl:apply-templates select="body/section" mode="toc"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="section" mode="toc">
    <xsl:param name="depth" select="1"/>
    <xsl:variable name="id"><xsl:call-template name="section-id"/></xsl:variable>
    <fo:block start-indent="{($depth - 1) * 14}pt">
      <xsl:if test="$depth = 1"><xsl:attribute name="space-before">3pt</xsl:attribute></xsl:if>
      <fo:basic-link internal-destination="{$id}">
        <xsl:call-template name="section-number"/>
        <xsl:value-of select="normalize-space(title)"/>
        <fo:leader leader-pattern="dots" color="#8a939c"/>
        <fo:page-number-citation ref-id="{$id}"/>
      </fo:basic-link>
    </fo:block>
    <!-- Where many pages are joined, the contents reach down to the pages whatever the depth. -->
    <xsl:if test="$depth &lt; $toc-max-depth or (section | section/section)[@class = 'page']">
      <xsl:apply-templates select="section" mode="toc"><xsl:with-param name="depth" select="$depth + 1"/></xsl:apply-templates>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
