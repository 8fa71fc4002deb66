<?xml version="1.0" encoding="UTF-8"?>
<!-- The document that stands in for a mount whose command has not made its folder yet. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="name"/>
  <xsl:param name="command"/>

  <xsl:template match="/">
    <document>
      <header><title>Not generated yet</title></header>
      <body>
        <p>This is a placeholder. The pages of the mount <code><xsl:value-of select="$name"/></code> are made by this command:</p>
        <source><xsl:value-of select="$command"/></source>
        <p>The server never runs it. Run <code>sylvan build --allow-exec</code>, and reload this page.</p>
      </body>
    </document>
  </xsl:template>
</xsl:stylesheet>
