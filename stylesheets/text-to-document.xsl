<?xml version="1.0" encoding="UTF-8"?>
<!-- Plain text as a document that is one listing, with $filename for its title. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="pathutils.xsl"/>

  <xsl:param name="filename"/>

  <xsl:template match="/">
    <document>
      <header>
        <title>
          <xsl:call-template name="filename"><xsl:with-param name="path" select="$filename"/></xsl:call-template>
        </title>
      </header>
      <body>
        <source><xsl:value-of select="translate(., '&#13;', '')"/></source>
      </body>
    </document>
  </xsl:template>
</xsl:stylesheet>
