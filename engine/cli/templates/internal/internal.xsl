<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes a document that links each page in the linkmap. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="label"/>

  <xsl:template match="/">
    <document>
      <header><title><xsl:value-of select="concat($label, ': all pages')"/></title></header>
      <body>
        <ul>
          <xsl:for-each select="//*[@label and contains(@href, '.html')]">
            <li><link href="{@href}"><xsl:value-of select="@label"/></link></li>
          </xsl:for-each>
        </ul>
      </body>
    </document>
  </xsl:template>
</xsl:stylesheet>
