<?xml version="1.0" encoding="UTF-8"?>
<!-- An HTML page's body, unchanged, as the content part of a page. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/">
    <div class="content">
      <xsl:copy-of select="*/*[local-name() = 'body']/node()"/>
    </div>
  </xsl:template>
</xsl:stylesheet>
