<?xml version="1.0" encoding="UTF-8"?>
<!-- How many tabs have each id that can stand in a URI, for the table module. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:key name="tab-by-id" match="tab" use="@id"/>

  <xsl:template match="/">
    <table default="0">
      <xsl:for-each select="//tab[string(@id)][@id = translate(@id, '/?#%', '')]">
        <entry key="{@id}" value="{count(key('tab-by-id', @id))}"/>
      </xsl:for-each>
    </table>
  </xsl:template>
</xsl:stylesheet>
