<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:map="http://apache.org/cocoon/sitemap/1.0">
  <xsl:template match="/">
    <map:sitemap><map:pipelines><map:pipeline>
      <map:match pattern="page"><map:redirect-to uri="/styled"/></map:match>
    </map:pipeline></map:pipelines></map:sitemap>
  </xsl:template>
</xsl:stylesheet>
