<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/*">
    <r root="{name()}" in="{namespace-uri()}" kind="{@class | @*[local-name() = 'type']}" message="{boolean(*[local-name() = 'message'])}" source="{*[local-name() = 'source']}" title="{*[local-name() = 'title']}"/>
  </xsl:template>
</xsl:stylesheet>
