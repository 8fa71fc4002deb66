<?xml version="1.0" encoding="UTF-8"?>
<!-- The list of trees as a document with one table. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/trees">
    <document>
      <header><title>A page made from data</title></header>
      <body>
        <p>
          This page has no source in <code>xdocs</code>. The project's <code>sitemap.xmap</code>
          makes it from <code>data/trees.xml</code>, with one stylesheet.
        </p>
        <table>
          <tr><th>Name</th><th>Species</th><th>Leaves</th></tr>
          <xsl:for-each select="tree">
            <xsl:sort select="@name"/>
            <tr>
              <td><xsl:value-of select="@name"/></td>
              <td><em><xsl:value-of select="@species"/></em></td>
              <td><xsl:value-of select="@leaves"/></td>
            </tr>
          </xsl:for-each>
        </table>
      </body>
    </document>
  </xsl:template>
</xsl:stylesheet>
