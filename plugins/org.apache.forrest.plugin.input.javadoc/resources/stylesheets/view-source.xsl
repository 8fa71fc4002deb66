<?xml version="1.0" encoding="UTF-8"?>
<!-- The view "source": the text of a class, with the anchor L12 on line 12. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="class" mode="view">
    <xsl:call-template name="listing">
      <xsl:with-param name="class" select="string(@qualified-name)"/>
      <xsl:with-param name="numbered" select="true()"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
