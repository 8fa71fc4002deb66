<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes i18n markup away, and keeps the untranslated words. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1">
  <xsl:import href="copyover.xsl"/>

  <xsl:template match="@i18n:*"/>

  <xsl:template match="i18n:*">
    <xsl:apply-templates/>
  </xsl:template>
</xsl:stylesheet>
