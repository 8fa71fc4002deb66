<?xml version="1.0" encoding="UTF-8"?>
<!-- A site index as tabs.xml: a tab for the top folder's pages, and one for each folder in it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1" exclude-result-prefixes="i18n">
  <xsl:template match="/site-index">
    <xsl:variable name="folders" select="node[@folder][.//leaf/@label]"/>
    <tabs>
      <xsl:if test="$folders">
        <tab id="/" label="Home" href="/index.html" i18n:attr="label"/>
        <xsl:for-each select="$folders">
          <tab id="{@folder}" label="{@label}" href="/{(.//leaf[@label])[1]/@uri}"/>
        </xsl:for-each>
      </xsl:if>
    </tabs>
  </xsl:template>
</xsl:stylesheet>
