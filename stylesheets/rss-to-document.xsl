<?xml version="1.0" encoding="UTF-8"?>
<!-- An RSS channel as a document, with a section for each item. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/">
    <document>
      <header><title><xsl:value-of select="rss/channel/title"/></title></header>
      <body>
        <xsl:for-each select="rss/channel/item">
          <section>
            <title><xsl:value-of select="title"/></title>
            <p><link href="{normalize-space(link)}"><xsl:value-of select="link"/></link></p>
            <p><xsl:value-of select="description"/></p>
          </section>
        </xsl:for-each>
      </body>
    </document>
  </xsl:template>
</xsl:stylesheet>
