<?xml version="1.0" encoding="UTF-8"?>
<!-- Use cases to a document: each has a summary of its steps, then a table of them. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:set="http://exslt.org/sets"
    exclude-result-prefixes="set">

  <xsl:import href="prose.xsl"/>

  <!-- A `developer` also gets the implementation notes; a `user` does not. -->
  <xsl:param name="reader" select="'developer'"/>

  <xsl:template match="/">
    <document>
      <header><title>Use Cases</title></header>
      <body><xsl:apply-templates select="//useCases"/></body>
    </document>
  </xsl:template>

  <xsl:template match="useCases | useCase">
    <section>
      <title><xsl:value-of select="title"/></title>
      <xsl:apply-templates select="*[not(self::title)]"/>
    </section>
  </xsl:template>

  <xsl:template match="description | result"><xsl:apply-templates/></xsl:template>

  <xsl:template match="steps">
    <section>
      <title>Summary</title>
      <ol class="steps">
        <xsl:for-each select="step"><li><xsl:call-template name="name"/></li></xsl:for-each>
      </ol>
    </section>
    <section>
      <title>Details</title>
      <table>
        <tr><th>Step</th><th>Description</th><th>Result</th><th>Status</th></tr>
        <xsl:for-each select="step">
          <tr>
            <td><xsl:number format="1. "/><xsl:call-template name="name"/></td>
            <td><xsl:apply-templates select="description"/></td>
            <td><xsl:apply-templates select="result"/></td>
            <td><xsl:call-template name="status"/></td>
          </tr>
        </xsl:for-each>
      </table>
    </section>
    <xsl:if test="$reader = 'developer'">
      <section>
        <title>Implementation Notes</title>
        <table>
          <tr><th>Step</th><th>Notes</th></tr>
          <xsl:for-each select="step">
            <tr>
              <td><xsl:number format="1. "/><xsl:call-template name="name"/></td>
              <td><xsl:apply-templates select="implementation/description | fixme"/></td>
            </tr>
          </xsl:for-each>
        </table>
      </section>
    </xsl:if>
  </xsl:template>

  <xsl:template name="name">
    <xsl:value-of select="title"/>
    <xsl:if test="@required = 'false'"> (Optional)</xsl:if>
  </xsl:template>

  <xsl:template name="status">
    <xsl:choose>
      <xsl:when test="fixme/@priority = 'Blocker'"><strong>Not Implemented</strong></xsl:when>
      <xsl:when test="fixme">Implemented with fixmes</xsl:when>
      <xsl:otherwise>Implemented</xsl:otherwise>
    </xsl:choose>
    <xsl:for-each select="set:distinct(fixme/@priority)">
      <br/>
      <xsl:value-of select="concat(., substring('s', 1, . = 'Blocker'), ': ', count(../../fixme[@priority = current()]))"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="fixme[@priority]">
    <fixme author="{@priority}"><xsl:apply-templates/></fixme>
  </xsl:template>
</xsl:stylesheet>
