<?xml version="1.0" encoding="UTF-8"?>
<!-- A section's id and number, which its heading, its bookmark and the table of contents share. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:key name="first-with-id" match="*[@id]" use="@id"/>

  <!-- Where an id is repeated, the later sections get one of their own. -->
  <xsl:template name="section-id">
    <xsl:choose>
      <xsl:when test="normalize-space(@id) and generate-id(key('first-with-id', @id)) = generate-id()">
        <xsl:value-of select="@id"/>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="generate-id()"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The number and a space, unless the author has numbered the title. -->
  <xsl:template name="section-number">
    <xsl:if test="$numbersections = 'true' and count(ancestor::section) &lt;= $numbering-max-depth">
      <xsl:variable name="first-word" select="substring-before(concat(normalize-space(title), ' '), ' ')"/>
      <xsl:variable name="number"><xsl:number level="multiple" count="section" format="1.1"/></xsl:variable>
      <xsl:variable name="numbered" select="$first-word = $number
          or (contains($first-word, '.') and translate($first-word, '0123456789.', '') = ''
              and (substring($first-word, string-length($first-word)) = '.' or starts-with($first-word, $number)))"/>
      <xsl:if test="not($numbered)"><xsl:value-of select="concat($number, ' ')"/></xsl:if>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
