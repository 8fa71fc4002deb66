<?xml version="1.0" encoding="UTF-8"?>
<!-- The way from a page up to the root of the site. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- One "../" for each folder in $path. -->
  <xsl:template name="dotdots">
    <xsl:param name="path"/>
    <xsl:if test="contains($path, '/')">
      <xsl:if test="not(starts-with($path, '/'))">../</xsl:if>
      <xsl:call-template name="dotdots">
        <xsl:with-param name="path" select="substring-after($path, '/')"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
