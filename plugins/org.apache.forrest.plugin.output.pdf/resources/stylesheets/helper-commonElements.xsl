<?xml version="1.0" encoding="UTF-8"?>
<!-- The elements of a document's body, with those of HTML that an HTML source leaves in it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:include href="lm://pdf.transform.helper.blocks"/>
  <xsl:include href="lm://pdf.transform.helper.inlines"/>
  <xsl:include href="lm://pdf.transform.helper.lists"/>
  <xsl:include href="lm://pdf.transform.helper.tables"/>
  <xsl:include href="lm://pdf.transform.helper.images"/>

  <!-- These are shown elsewhere, or mean nothing on paper. -->
  <xsl:template match="title | meta | style | script | map"/>
</xsl:stylesheet>
