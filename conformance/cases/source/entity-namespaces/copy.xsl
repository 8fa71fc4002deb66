<!DOCTYPE xsl:stylesheet [<!ENTITY copy "<xsl:copy-of select='*'/>">]>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/">&copy;</xsl:template>
</xsl:stylesheet>
