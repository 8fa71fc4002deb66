<?xml version="1.0" encoding="UTF-8"?>
<!-- A list of services to a descriptor of their feeds for one tag. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:str="http://exslt.org/strings"
    exclude-result-prefixes="str">

  <xsl:param name="tag"/>

  <xsl:template match="/taggedSources">
    <xsl:if test="not(source)">
      <xsl:message>
        <xsl:value-of select="concat('no service is listed for the tag `', $tag, '`; map `feeder.tag-*.sources` ',
            'in the locationmap to a taggedSources file with a source for each')"/>
      </xsl:message>
    </xsl:if>
    <feedDescriptor>
      <xsl:for-each select="source">
        <feed id="{@id}"><url><xsl:value-of select="concat(@href, str:encode-uri($tag, true()))"/></url></feed>
      </xsl:for-each>
    </feedDescriptor>
  </xsl:template>
</xsl:stylesheet>
