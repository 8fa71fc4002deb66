<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes a document from a note: its first line is the title, and each other line a paragraph. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:str="http://exslt.org/strings" exclude-result-prefixes="str">
  <xsl:param name="label"/>

  <xsl:template match="/">
    <xsl:variable name="lines" select="str:tokenize(., '&#10;')"/>
    <document>
      <header><title><xsl:value-of select="concat($label, ': ', $lines[1])"/></title></header>
      <body>
        <xsl:for-each select="$lines[position() > 1]">
          <p><xsl:value-of select="."/></p>
        </xsl:for-each>
      </body>
    </document>
  </xsl:template>
</xsl:stylesheet>
