<?xml version="1.0" encoding="UTF-8"?>
<!-- FAQ v1.0 to v1.1. Only the markup that it shares with documents differs. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="docv10-to-docv11.xsl"/>
</xsl:stylesheet>
