<?xml version="1.0" encoding="UTF-8"?>
<!-- The base of a skin's stylesheet for print, which is the PDF plugin's. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="lm://transform.built-in-fo"/>
</xsl:stylesheet>
