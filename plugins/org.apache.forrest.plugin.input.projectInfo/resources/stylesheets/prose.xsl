<?xml version="1.0" encoding="UTF-8"?>
<!-- Copies the text that authors write inside a status file or use case, with `a` as `link`. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="a[@href]">
    <link><xsl:copy-of select="@*"/><xsl:apply-templates/></link>
  </xsl:template>

  <xsl:template match="*">
    <xsl:copy><xsl:copy-of select="@*"/><xsl:apply-templates/></xsl:copy>
  </xsl:template>
</xsl:stylesheet>
