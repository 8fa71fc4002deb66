<?xml version="1.0" encoding="UTF-8"?>
<!--
  Lists each page's tab, keyed by the page's path without its extension.
  The first entry for a key counts, so pages come before folders: docs/ lends its tab to docs.html
  only when that page is not listed.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="pathutils.xsl"/>

  <xsl:template match="/">
    <table default="">
      <xsl:for-each select="//*[contains(@href, '.')][not(contains(@href, ':'))]">
        <entry value="{@tab}">
          <xsl:attribute name="key">
            <xsl:choose>
              <xsl:when test="contains(@href, '.html')">
                <xsl:value-of select="substring-before(@href, '.html')"/>
              </xsl:when>
              <xsl:otherwise>
                <xsl:call-template name="path-noext">
                  <xsl:with-param name="path" select="substring-before(concat(@href, '#'), '#')"/>
                </xsl:call-template>
              </xsl:otherwise>
            </xsl:choose>
          </xsl:attribute>
        </entry>
      </xsl:for-each>
      <xsl:for-each select="//*[substring(@href, string-length(@href)) = '/']">
        <entry key="{substring(@href, 1, string-length(@href) - 1)}" value="{@tab}"/>
      </xsl:for-each>
    </table>
  </xsl:template>
</xsl:stylesheet>
