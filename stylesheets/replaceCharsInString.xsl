<?xml version="1.0" encoding="UTF-8"?>
<!-- Replacing one string by another. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:str="http://exslt.org/strings" exclude-result-prefixes="str">
  <!-- $stringIn with every $charsIn replaced by $charsOut. -->
  <xsl:template name="replaceCharsInString">
    <xsl:param name="stringIn"/>
    <xsl:param name="charsIn"/>
    <xsl:param name="charsOut"/>
    <xsl:value-of select="str:replace(string($stringIn), string($charsIn), string($charsOut))"/>
  </xsl:template>
</xsl:stylesheet>
