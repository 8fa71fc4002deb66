<?xml version="1.0" encoding="UTF-8"?>
<!-- Asks for each nugget in $names, as it is on the page $page. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:cinclude="http://apache.org/cocoon/include/1.0" xmlns:str="http://exslt.org/strings"
                exclude-result-prefixes="cinclude str">
  <xsl:param name="names"/>
  <xsl:param name="page"/>

  <xsl:template match="/nuggets">
    <nuggets>
      <xsl:for-each select="str:tokenize($names, ' ')">
        <cinclude:include src="cocoon://_nugget.{.}/{$page}"/>
      </xsl:for-each>
    </nuggets>
  </xsl:template>
</xsl:stylesheet>
