<?xml version="1.0" encoding="UTF-8"?>
<!-- EXSLT's date:day-name, as a named template. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:date="http://exslt.org/dates-and-times" exclude-result-prefixes="date">
  <xsl:template name="date:day-name">
    <xsl:param name="date-time" select="date:date-time()"/>
    <xsl:value-of select="date:day-name(normalize-space($date-time))"/>
  </xsl:template>
</xsl:stylesheet>
