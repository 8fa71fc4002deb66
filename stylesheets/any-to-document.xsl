<?xml version="1.0" encoding="UTF-8"?>
<!-- An Anakia or Maven xdoc, whose sections have name attributes, as a document. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="docv20-to-docv13.xsl"/>

  <xsl:template match="properties">
    <header>
      <xsl:copy-of select="title"/>
      <xsl:if test="author">
        <authors>
          <xsl:for-each select="author">
            <person name="{normalize-space()}" email="{@email}"/>
          </xsl:for-each>
        </authors>
      </xsl:if>
    </header>
  </xsl:template>

  <xsl:template match="section | subsection">
    <section>
      <xsl:copy-of select="@id"/>
      <title><xsl:value-of select="@name"/></title>
      <xsl:apply-templates/>
    </section>
  </xsl:template>
</xsl:stylesheet>
