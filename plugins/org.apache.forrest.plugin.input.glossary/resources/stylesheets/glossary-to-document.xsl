<?xml version="1.0" encoding="UTF-8"?>
<!-- A glossary to a document: a section for each part, with a table row for each item. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="/glossary">
    <document>
      <header>
        <xsl:copy-of select="title"/>
        <xsl:if test="not(title)"><title>Glossary</title></xsl:if>
        <xsl:copy-of select="authors"/>
      </header>
      <body>
        <xsl:for-each select="introduction">
          <section><title>Introduction</title><xsl:copy-of select="node()"/></section>
        </xsl:for-each>
        <xsl:apply-templates select="part"/>
      </body>
    </document>
  </xsl:template>

  <xsl:template match="part">
    <section>
      <xsl:copy-of select="@id | title"/>
      <xsl:if test="item">
        <table>
          <tr><th>Term</th><th>Definitions</th><th>Notes</th></tr>
          <xsl:apply-templates select="item"/>
        </table>
      </xsl:if>
      <xsl:apply-templates select="part"/>
    </section>
  </xsl:template>

  <xsl:template match="item">
    <tr>
      <td class="term">
        <xsl:copy-of select="@id"/>
        <xsl:apply-templates select="term" mode="list"/>
        <xsl:for-each select="acronym"><xsl:value-of select="concat(' (', ., ')')"/></xsl:for-each>
      </td>
      <td class="definitions">
        <xsl:apply-templates select="definitions/definition | definition"/>
        <xsl:if test="see"><p>See Also: <xsl:apply-templates select="see" mode="list"/></p></xsl:if>
      </td>
      <td class="notes">
        <xsl:for-each select="notes">
          <ul><xsl:for-each select="item-note"><li><xsl:copy-of select="node()"/></li></xsl:for-each></ul>
        </xsl:for-each>
      </td>
    </tr>
  </xsl:template>

  <xsl:template match="definition">
    <p>
      <xsl:value-of select="concat(position(), '. ')"/>
      <xsl:copy-of select="node()"/>
      <xsl:for-each select="@cite"> (Source: <link role="citation" href="{.}"><xsl:value-of select="."/></link>)</xsl:for-each>
    </p>
  </xsl:template>

  <!-- One of several, between commas. -->
  <xsl:template match="term | see" mode="list">
    <xsl:if test="position() > 1">, </xsl:if>
    <xsl:copy-of select="self::term/node()"/>
    <xsl:for-each select="self::see">
      <link role="glossary" href="#{normalize-space(id)}"><xsl:copy-of select="text/node()"/></link>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
