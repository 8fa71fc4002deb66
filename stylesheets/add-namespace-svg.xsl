<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts a drawing that has no namespace into that of SVG. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="copyover.xsl"/>

  <xsl:template match="*[not(namespace-uri())]">
    <xsl:element name="{local-name()}" namespace="http://www.w3.org/2000/svg">
      <xsl:apply-templates select="@* | node()"/>
    </xsl:element>
  </xsl:template>
</xsl:stylesheet>
