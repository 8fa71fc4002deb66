<?xml version="1.0" encoding="UTF-8"?>
<!-- An older name for document-to-fo.xsl. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="document-to-fo.xsl"/>
</xsl:stylesheet>
