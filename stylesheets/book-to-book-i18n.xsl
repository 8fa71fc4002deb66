<?xml version="1.0" encoding="UTF-8"?>
<!-- Marks the labels of a book, or of tabs.xml, for translation. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1">
  <xsl:template match="*">
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:if test="@label">
        <xsl:attribute name="i18n:attr">label</xsl:attribute>
      </xsl:if>
      <xsl:apply-templates select="*"/>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
