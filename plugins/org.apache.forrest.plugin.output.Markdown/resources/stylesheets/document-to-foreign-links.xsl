<?xml version="1.0" encoding="UTF-8"?>
<!--
  Marks the `ext:` links before they are resolved. What they lead to is not a page of this site, even
  at a relative address, so it has no Markdown form.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="@href[starts-with(., 'ext:')]">
    <xsl:copy/>
    <xsl:attribute name="rel">external</xsl:attribute>
  </xsl:template>

  <xsl:template match="@* | node()">
    <xsl:copy><xsl:apply-templates select="@* | node()"/></xsl:copy>
  </xsl:template>
</xsl:stylesheet>
