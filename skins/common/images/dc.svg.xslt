<?xml version="1.0" encoding="UTF-8"?>
<!-- A diagonal corner. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns="http://www.w3.org/2000/svg">
  <xsl:import href="corner-imports.svg.xslt"/>

  <xsl:template name="figure">
    <path d="M-1 {$biggersize} L{$biggersize} -1 V{$biggersize} Z" style="{$fill}{$stroke}"/>
  </xsl:template>
</xsl:stylesheet>
