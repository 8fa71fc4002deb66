<?xml version="1.0" encoding="UTF-8"?>
<!-- Moves an XInclude's xpointer attribute to the end of its href. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:xi="http://www.w3.org/2001/XInclude">
  <xsl:import href="copyover.xsl"/>

  <xsl:template match="xi:include[@xpointer]">
    <xi:include href="{@href}#{@xpointer}">
      <xsl:copy-of select="@*[name() != 'href' and name() != 'xpointer'] | node()"/>
    </xi:include>
  </xsl:template>
</xsl:stylesheet>
