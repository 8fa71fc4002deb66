<?xml version="1.0" encoding="UTF-8"?>
<!-- A listing of the folder of use cases to an include for each file. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:dir="http://apache.org/cocoon/directory/2.0"
    exclude-result-prefixes="dir">

  <xsl:template match="/dir:directory">
    <useCaseAggregate xmlns:cinclude="http://apache.org/cocoon/include/1.0">
      <xsl:for-each select="dir:file">
        <xsl:variable name="name" select="substring(@name, 1, string-length(@name) - 4)"/>
        <file filename="{$name}"><cinclude:include src="cocoon:/docs/developer/useCases/{$name}.source.xml"/></file>
      </xsl:for-each>
    </useCaseAggregate>
  </xsl:template>
</xsl:stylesheet>
