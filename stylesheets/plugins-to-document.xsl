<?xml version="1.0" encoding="UTF-8"?>
<!-- The page that lists the built-in plugins, from a listing of their folder. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:dir="http://apache.org/cocoon/directory/2.0" exclude-result-prefixes="dir">
  <xsl:template match="/dir:directory">
    <document>
      <header><title>Plugins</title></header>
      <body>
        <p id="introduction">
          These plugins are built in. To use one, add its name to
          <code>project.required.plugins</code> in <code>forrest.properties</code>.
        </p>
        <xsl:call-template name="kind">
          <xsl:with-param name="title">Input Plugins</xsl:with-param>
          <xsl:with-param name="plugins" select="dir:directory[contains(@name, '.input.')]"/>
        </xsl:call-template>
        <xsl:call-template name="kind">
          <xsl:with-param name="title">Output Plugins</xsl:with-param>
          <xsl:with-param name="plugins" select="dir:directory[contains(@name, '.output.')]"/>
        </xsl:call-template>
      </body>
    </document>
  </xsl:template>

  <xsl:template name="kind">
    <xsl:param name="title"/>
    <xsl:param name="plugins"/>
    <section>
      <title><xsl:value-of select="$title"/></title>
      <ul>
        <xsl:for-each select="$plugins">
          <xsl:sort select="@name"/>
          <li><code><xsl:value-of select="@name"/></code></li>
        </xsl:for-each>
      </ul>
    </section>
  </xsl:template>
</xsl:stylesheet>
