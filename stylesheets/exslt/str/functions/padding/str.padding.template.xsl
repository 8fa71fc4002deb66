<?xml version="1.0" encoding="UTF-8"?>
<!-- EXSLT's str:padding, as a named template. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:str="http://exslt.org/strings" exclude-result-prefixes="str">
  <xsl:template name="str:padding">
    <xsl:param name="length" select="0"/>
    <xsl:param name="chars" select="' '"/>
    <xsl:value-of select="str:padding(number($length), string($chars))"/>
  </xsl:template>
</xsl:stylesheet>
