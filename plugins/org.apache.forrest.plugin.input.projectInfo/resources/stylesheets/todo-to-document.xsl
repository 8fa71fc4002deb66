<?xml version="1.0" encoding="UTF-8"?>
<!-- A status file to the to-do list, with a section for each priority. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="prose.xsl"/>

  <xsl:template match="/">
    <xsl:variable name="todo" select="(//todo)[1]"/>
    <xsl:variable name="title" select="($todo/@title | $todo/title)[string()]"/>
    <document>
      <header>
        <title>
          <xsl:value-of select="$title"/>
          <xsl:if test="not($title)">Todo List</xsl:if>
        </title>
      </header>
      <body><xsl:apply-templates select="$todo/*[not(self::title or self::devs)]"/></body>
    </document>
  </xsl:template>

  <xsl:template match="actions">
    <section>
      <title><xsl:value-of select="@priority"/></title>
      <xsl:if test="action"><ul><xsl:apply-templates select="action"/></ul></xsl:if>
    </section>
  </xsl:template>

  <xsl:template match="action">
    <li>
      <xsl:copy-of select="@id"/>
      <xsl:for-each select="@context[string()]">
        <strong>[<xsl:value-of select="."/>]</strong>
        <xsl:text> </xsl:text>
      </xsl:for-each>
      <xsl:apply-templates/>
      <xsl:for-each select="(@dev | @assigned-to)[string()]"> &#x2192; <xsl:value-of select="."/></xsl:for-each>
    </li>
  </xsl:template>
</xsl:stylesheet>
