<?xml version="1.0" encoding="UTF-8"?>
<!-- Lets a skin include this core stylesheet by a relative path. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="lm://transform.xml.xml-namespace-stripped"/>
</xsl:stylesheet>
