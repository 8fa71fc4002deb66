<?xml version="1.0" encoding="UTF-8"?>
<!-- The documentation of a package, class or member: its description, and its tags in the mode "tag". -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="summary">
    <xsl:if test="tag/@name = 'deprecated'"><strong>Deprecated.</strong><xsl:text> </xsl:text></xsl:if>
    <xsl:apply-templates select="summary/comment" mode="prose"/>
  </xsl:template>

  <xsl:template name="documentation">
    <xsl:for-each select="tag[@name = 'deprecated']">
      <warning label="Deprecated"><xsl:apply-templates select="comment" mode="prose"/></warning>
    </xsl:for-each>
    <xsl:for-each select="comment"><div><xsl:apply-templates mode="prose"/></div></xsl:for-each>
    <xsl:if test="tag[@name != 'deprecated']">
      <dl class="java-tags"><xsl:apply-templates select="tag[@name != 'deprecated']" mode="tag"/></dl>
    </xsl:if>
  </xsl:template>

  <!-- Tags of one name that follow each other share a heading. -->
  <xsl:template match="tag" mode="tag">
    <xsl:if test="not(preceding-sibling::*[1][self::tag]/@name = @name)">
      <dt>
        <xsl:choose>
          <xsl:when test="@name = 'param'">Parameters</xsl:when>
          <xsl:when test="@name = 'return'">Returns</xsl:when>
          <xsl:when test="@name = 'throws'">Throws</xsl:when>
          <xsl:when test="@name = 'see'">See also</xsl:when>
          <xsl:when test="@name = 'since'">Since</xsl:when>
          <xsl:when test="@name = 'author'">Author</xsl:when>
          <xsl:when test="@name = 'version'">Version</xsl:when>
          <xsl:when test="@name = 'apiNote'">API note</xsl:when>
          <xsl:when test="@name = 'implSpec'">Implementation requirements</xsl:when>
          <xsl:when test="@name = 'implNote'">Implementation note</xsl:when>
          <xsl:otherwise><xsl:value-of select="@name"/></xsl:otherwise>
        </xsl:choose>
      </dt>
    </xsl:if>
    <dd>
      <xsl:if test="@argument">
        <tt>
          <xsl:choose>
            <xsl:when test="type/ref"><xsl:apply-templates select="type" mode="prose"/></xsl:when>
            <xsl:otherwise><xsl:value-of select="@argument"/></xsl:otherwise>
          </xsl:choose>
        </tt>
        <xsl:text> &#x2013; </xsl:text>
      </xsl:if>
      <xsl:apply-templates select="comment/node()" mode="prose"/>
    </dd>
  </xsl:template>
</xsl:stylesheet>
