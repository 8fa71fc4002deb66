<?xml version="1.0" encoding="UTF-8"?>
<!-- Document v2.0 to the intermediate format, which differs only in saying link for a. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="a">
    <link>
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates/>
    </link>
  </xsl:template>

  <xsl:template match="*">
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="comment() | processing-instruction()">
    <xsl:copy/>
  </xsl:template>
</xsl:stylesheet>
