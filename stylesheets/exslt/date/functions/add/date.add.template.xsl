<?xml version="1.0" encoding="UTF-8"?>
<!-- EXSLT's date:add, as a named template. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:date="http://exslt.org/dates-and-times" exclude-result-prefixes="date">
  <xsl:template name="date:add">
    <xsl:param name="date-time"/>
    <xsl:param name="duration"/>
    <xsl:value-of select="date:add(normalize-space($date-time), normalize-space($duration))"/>
  </xsl:template>
</xsl:stylesheet>
