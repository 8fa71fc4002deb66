<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the stylesheet for one view from the properties javadoc.view.NAME and javadoc.tag.NAME. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:out="urn:sylvan:generated-xslt">
  <xsl:namespace-alias stylesheet-prefix="out" result-prefix="xsl"/>
  <xsl:param name="view"/>

  <xsl:variable name="properties" select="/*/*[string(@value)]"/>
  <xsl:variable name="views" select="$properties[starts-with(@name, 'javadoc.view.')][not(contains(substring(@name, 14), '.'))]"/>

  <xsl:template match="/">
    <xsl:if test="not($views[substring(@name, 14) = $view])">
      <xsl:message terminate="yes">
        <xsl:value-of select="concat('javadoc.default-view is `', $view, '`, which is no view; there are:')"/>
        <xsl:for-each select="$views"><xsl:value-of select="concat(' ', substring(@name, 14))"/></xsl:for-each>
      </xsl:message>
    </xsl:if>
    <out:stylesheet version="1.0">
      <out:import href="lm://javadoc.stylesheet.java-to-document"/>
      <xsl:for-each select="$properties[starts-with(@name, 'javadoc.tag.')]">
        <out:import href="lm://javadoc.property.{@name}"/>
      </xsl:for-each>
      <out:import href="lm://javadoc.property.javadoc.view.{$view}"/>

      <out:template name="views">
        <xsl:for-each select="$views">
          <xsl:variable name="name" select="substring(@name, 14)"/>
          <xsl:variable name="label" select="$properties[@name = concat(current()/@name, '.label')]/@value"/>
          <xsl:variable name="text" select="concat($label, substring($name, 1, 999 * not($label)))"/>
          <xsl:choose>
            <xsl:when test="$name = $view"><strong><link href="{{@name}}-{$name}.html"><xsl:value-of select="$text"/></link></strong></xsl:when>
            <xsl:otherwise><link href="{{@name}}-{$name}.html"><xsl:value-of select="$text"/></link></xsl:otherwise>
          </xsl:choose>
          <out:value-of select="' '"/>
        </xsl:for-each>
      </out:template>

      <!-- A member's anchor is in the view javadocs, whichever is the default. -->
      <out:variable name="members-view">
        <xsl:if test="$properties[@name = 'javadoc.default-view']/@value != 'javadocs'">-javadocs</xsl:if>
      </out:variable>
    </out:stylesheet>
  </xsl:template>
</xsl:stylesheet>
