<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xalan="http://xml.apache.org/xalan" xmlns:java="http://xml.apache.org/xalan/java" exclude-result-prefixes="xalan java">
  <xsl:variable name="fragment"><n>1</n><n>2</n></xsl:variable>
  <xsl:template match="/r">
    <r>
      <v><xsl:value-of select="sum(xalan:nodeset($fragment)/n)"/></v>
      <v><xsl:value-of select="xalan:evaluate('w[2]')"/></v>
      <v><xsl:value-of select="count(xalan:distinct(w))"/></v>
      <v><xsl:value-of select="java:java.net.URLEncoder.encode('a b/c')"/></v>
      <v><xsl:value-of select="java:format(java:java.text.SimpleDateFormat.new('G'), java:java.util.Date.new())"/></v>
      <v><xsl:value-of select="concat(1000000 * 1000000 * 1000, ' ', 1 div 3)"/></v>
    </r>
  </xsl:template>
</xsl:stylesheet>
