<?xml version="1.0" encoding="UTF-8"?>
<!-- An older name for rssissues-to-document.xsl. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="rssissues-to-document.xsl"/>
</xsl:stylesheet>
