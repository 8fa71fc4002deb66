<?xml version="1.0" encoding="UTF-8"?>
<!-- A round corner. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="corner-imports.svg.xslt"/>
</xsl:stylesheet>
