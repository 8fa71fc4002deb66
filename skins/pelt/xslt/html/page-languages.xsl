<?xml version="1.0" encoding="UTF-8"?>
<!-- The page's language, and the links to the same page in the site's other languages. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1" xmlns:str="http://exslt.org/strings"
                exclude-result-prefixes="i18n str">
  <!-- With project.locales: this edition's language, all of them, and that of the page's source. -->
  <xsl:param name="edition"/>
  <xsl:param name="editions"/>
  <xsl:param name="source-language"/>

  <!-- For the html element: the edition's language, or the document's, or else the reader's. -->
  <xsl:template name="language">
    <xsl:choose>
      <xsl:when test="$edition">
        <xsl:attribute name="lang"><xsl:value-of select="translate($edition, '_', '-')"/></xsl:attribute>
      </xsl:when>
      <xsl:when test="meta-data/@lang"><xsl:copy-of select="meta-data/@lang"/></xsl:when>
      <xsl:otherwise>
        <xsl:attribute name="lang">en</xsl:attribute>
        <xsl:attribute name="i18n:attr">lang</xsl:attribute>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- For the content: an edition also shows the pages that are not translated yet. -->
  <xsl:template name="content-language">
    <xsl:if test="$source-language">
      <xsl:attribute name="lang"><xsl:value-of select="translate($source-language, '_', '-')"/></xsl:attribute>
      <xsl:copy-of select="meta-data/@lang"/>
    </xsl:if>
  </xsl:template>

  <xsl:template name="languages">
    <xsl:variable name="all" select="str:tokenize($editions, ', &#9;')[not(. = preceding-sibling::*)]"/>
    <xsl:if test="$all[2]">
      <nav class="languages" aria-label="Language" i18n:attr="aria-label">
        <xsl:for-each select="$all">
          <xsl:variable name="tag" select="translate(., '_', '-')"/>
          <a href="{$root}../{.}/{str:encode-uri($path, false())}" hreflang="{$tag}" lang="{$tag}">
            <xsl:if test=". = $edition"><xsl:attribute name="aria-current">true</xsl:attribute></xsl:if>
            <i18n:text i18n:catalogue="language-names">
              <xsl:value-of select="substring-before(concat($tag, '-'), '-')"/>
            </i18n:text>
            <xsl:if test="contains($tag, '-')"> (<xsl:value-of select="substring-after($tag, '-')"/>)</xsl:if>
          </a>
          <xsl:text> </xsl:text>
        </xsl:for-each>
      </nav>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
