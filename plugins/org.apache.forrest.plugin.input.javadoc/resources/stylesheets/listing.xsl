<?xml version="1.0" encoding="UTF-8"?>
<!-- The source of a class, which output.xmap highlights once the page is skinned. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:str="http://exslt.org/strings" exclude-result-prefixes="str">
  <xsl:template name="listing">
    <xsl:param name="class"/>
    <!-- Whether lines have numbers and anchors. A page can have one such listing. -->
    <xsl:param name="numbered" select="false()"/>
    <xsl:for-each select="document(concat('javadoc:', str:encode-uri($class, false()), '?source'))/source">
      <source>
        <span class="java-source" data-search-ignore="">
          <xsl:if test="$numbered">
            <xsl:attribute name="data-line"><xsl:value-of select="@line"/></xsl:attribute>
            <xsl:attribute name="style">counter-reset: line <xsl:value-of select="@line - 1"/></xsl:attribute>
          </xsl:if>
          <xsl:value-of select="."/>
        </span>
      </source>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
