<?xml version="1.0" encoding="UTF-8"?>
<!-- What the sitemap, skinconf's pdf element and the properties ask for. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:prop="http://apache.org/forrest/properties/1.0" exclude-result-prefixes="prop">
  <!-- The page's folder, with its last slash; and the folders of images and of the page on disk. -->
  <xsl:param name="path"/>
  <xsl:param name="imagesdir"/>
  <xsl:param name="xmlbasedir"/>

  <!-- Whether sections are numbered, and how many levels below the top one. -->
  <xsl:param name="numbersections" select="'true'"/>
  <xsl:param name="numbering-max-depth" select="3"/>

  <xsl:variable name="config" select="/site/skinconfig"/>
  <xsl:variable name="properties" select="/site/prop:properties"/>

  <xsl:variable name="pagesize" select="string($config/pdf/page/@size)"/>
  <xsl:variable name="pageorientation" select="string($config/pdf/page/@orientation)"/>
  <xsl:variable name="text-align" select="string($config/pdf/page/@text-align)"/>
  <xsl:variable name="doublesided" select="string($config/pdf/margins/@double-sided)"/>
  <xsl:variable name="page-numbering-format" select="string($config/pdf/page-numbering-format)"/>
  <xsl:variable name="url-prefix" select="normalize-space($config/pdf/url-prefix)"/>
  <xsl:variable name="show-external-urls" select="normalize-space($config/pdf/show-external-urls)"/>
  <xsl:variable name="disable-toc" select="normalize-space($config/pdf/disable-toc)"/>
  <xsl:variable name="toc-max-depth" select="number($config/toc/@max-depth)"/>
  <xsl:variable name="heading-type" select="string($config/headings/@type)"/>
  <xsl:variable name="heading-color" select="string($config/colors/color[@name = 'subheading']/@value)"/>
  <xsl:variable name="background-color" select="string($config/colors/color[@name = 'body']/@value)"/>

  <xsl:variable name="topmargin">
    <xsl:value-of select="$config/pdf/margins/top"/>
    <xsl:if test="not(normalize-space($config/pdf/margins/top))">1in</xsl:if>
  </xsl:variable>
  <xsl:variable name="bottommargin">
    <xsl:value-of select="$config/pdf/margins/bottom"/>
    <xsl:if test="not(normalize-space($config/pdf/margins/bottom))">1in</xsl:if>
  </xsl:variable>
  <xsl:variable name="innermargin">
    <xsl:value-of select="$config/pdf/margins/inner"/>
    <xsl:if test="not(normalize-space($config/pdf/margins/inner))">1.25in</xsl:if>
  </xsl:variable>
  <xsl:variable name="outermargin">
    <xsl:value-of select="$config/pdf/margins/outer"/>
    <xsl:if test="not(normalize-space($config/pdf/margins/outer))">1in</xsl:if>
  </xsl:variable>

  <!-- Each typeface is the property output.pdf.fontFamily.NAME, or else a more general one. -->
  <xsl:variable name="font-properties" select="$properties/*[starts-with(@name, 'output.pdf.fontFamily.')]"/>

  <xsl:template name="font-family">
    <xsl:param name="name"/>
    <xsl:param name="else"/>
    <xsl:variable name="given" select="$font-properties[@name = concat('output.pdf.fontFamily.', $name)]/@value"/>
    <xsl:value-of select="$given"/>
    <xsl:if test="not(normalize-space($given))"><xsl:value-of select="$else"/></xsl:if>
  </xsl:template>

  <xsl:param name="serif">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'serif'"/><xsl:with-param name="else" select="'serif'"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="sans-serif">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'sansSerif'"/><xsl:with-param name="else" select="'sans-serif'"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="monospace">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'monospace'"/><xsl:with-param name="else" select="'monospace'"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="rootFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'rootFontFamily'"/><xsl:with-param name="else" select="$serif"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="abstractFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'abstractFontFamily'"/><xsl:with-param name="else" select="$serif"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="noticeFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'noticeFontFamily'"/><xsl:with-param name="else" select="$serif"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="TOCFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'TOCFontFamily'"/><xsl:with-param name="else" select="$serif"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="headerFooterFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'headerFooterFontFamily'"/><xsl:with-param name="else" select="$sans-serif"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="documentTitleFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'documentTitleFontFamily'"/><xsl:with-param name="else" select="$sans-serif"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="versionFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'versionFontFamily'"/><xsl:with-param name="else" select="$sans-serif"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="authorsFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'authorsFontFamily'"/><xsl:with-param name="else" select="$sans-serif"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="TOCTitleFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'TOCTitleFontFamily'"/><xsl:with-param name="else" select="$sans-serif"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="sectionTitleFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'sectionTitleFontFamily'"/><xsl:with-param name="else" select="$sans-serif"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="noteTitleFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'noteTitleFontFamily'"/><xsl:with-param name="else" select="$sans-serif"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="warningTitleFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'warningTitleFontFamily'"/><xsl:with-param name="else" select="$sans-serif"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="fixmeTitleFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'fixmeTitleFontFamily'"/><xsl:with-param name="else" select="$sans-serif"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="firstFooterFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'firstFooterFontFamily'"/><xsl:with-param name="else" select="$headerFooterFontFamily"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="evenHeaderFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'evenHeaderFontFamily'"/><xsl:with-param name="else" select="$headerFooterFontFamily"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="evenFooterFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'evenFooterFontFamily'"/><xsl:with-param name="else" select="$headerFooterFontFamily"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="oddHeaderFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'oddHeaderFontFamily'"/><xsl:with-param name="else" select="$headerFooterFontFamily"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="oddFooterFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'oddFooterFontFamily'"/><xsl:with-param name="else" select="$headerFooterFontFamily"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="sourceFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'sourceFontFamily'"/><xsl:with-param name="else" select="$monospace"/>
    </xsl:call-template>
  </xsl:param>
  <xsl:param name="codeFontFamily">
    <xsl:call-template name="font-family">
      <xsl:with-param name="name" select="'codeFontFamily'"/><xsl:with-param name="else" select="$monospace"/>
    </xsl:call-template>
  </xsl:param>
</xsl:stylesheet>
