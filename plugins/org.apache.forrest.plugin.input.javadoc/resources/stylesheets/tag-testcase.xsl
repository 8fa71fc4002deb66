<?xml version="1.0" encoding="UTF-8"?>
<!-- The tag "@testcase CLASS", which shows the source of that class. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="tag[@name = 'testcase']" mode="tag">
    <dt>Test case</dt>
    <dd>
      <xsl:choose>
        <xsl:when test="ref">
          <xsl:apply-templates select="ref" mode="prose"/>
          <xsl:value-of select="substring-after(comment, ref)"/>
          <xsl:call-template name="listing"><xsl:with-param name="class" select="string(ref/@name)"/></xsl:call-template>
        </xsl:when>
        <xsl:otherwise>
          <xsl:message>
            <xsl:value-of select="concat('`@testcase ', comment, '` in ', /*/@name, ' names no class; add its folder to javadoc.source-roots')"/>
          </xsl:message>
          <xsl:apply-templates select="comment" mode="prose"/>
        </xsl:otherwise>
      </xsl:choose>
    </dd>
  </xsl:template>
</xsl:stylesheet>
