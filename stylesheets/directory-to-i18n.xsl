<?xml version="1.0" encoding="UTF-8"?>
<!-- Links to the translations of $page, found in a listing of its folder as page.LANGUAGE.xml. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:dir="http://apache.org/cocoon/directory/2.0"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1" exclude-result-prefixes="dir">
  <xsl:param name="page"/>

  <xsl:template match="/dir:directory">
    <div class="lang">
      <xsl:for-each select="dir:file[starts-with(@name, concat($page, '.'))]">
        <xsl:variable name="language" select="substring-before(substring(@name, string-length($page) + 2), '.')"/>
        <xsl:if test="$language">
          <a href="{$page}.{$language}.html" rel="alternate" hreflang="{$language}" lang="{$language}"
             title="{$language}" i18n:attr="title">
            <i18n:text i18n:catalogue="langcode"><xsl:value-of select="$language"/></i18n:text>
          </a>
        </xsl:if>
      </xsl:for-each>
    </div>
  </xsl:template>
</xsl:stylesheet>
