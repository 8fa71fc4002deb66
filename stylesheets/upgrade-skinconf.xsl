<?xml version="1.0" encoding="UTF-8"?>
<!-- Rewrites the settings of older skinconf.xml files in today's terms. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/skinconfig">
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:if test="disable-search = 'false' and not(search)">
        <search name="{searchsite-name}" domain="{searchsite-domain}">
          <xsl:if test="disable-lucene = 'false'">
            <xsl:attribute name="provider">lucene</xsl:attribute>
          </xsl:if>
        </search>
      </xsl:if>
      <xsl:apply-templates select="*"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="disable-search | disable-lucene | searchsite-name | searchsite-domain"/>

  <xsl:template match="toc[@level]">
    <toc max-depth="{@level}">
      <xsl:copy-of select="@*[name() != 'level']"/>
    </toc>
  </xsl:template>

  <xsl:template match="*">
    <xsl:copy-of select="."/>
  </xsl:template>
</xsl:stylesheet>
