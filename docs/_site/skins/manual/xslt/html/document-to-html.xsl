<?xml version="1.0" encoding="UTF-8"?>
<!-- The built-in skin, except that a link to a file elsewhere in the repository names that file. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="lm://transform.skin.pelt.html.document-to-html"/>

  <xsl:template match="link[starts-with(@href, concat($root, '../'))]">
    <xsl:variable name="target" select="substring-after(substring-before(concat(@href, '#'), '#'), concat($root, '../'))"/>
    <xsl:apply-templates/>
    <xsl:if test="not(contains(., $target))">
      <xsl:text> (</xsl:text>
      <code class="codefrag">
        <!-- The Markdown plugin has taken README.md for a page. -->
        <xsl:value-of select="substring-before(concat($target, '.html'), '.html')"/>
        <xsl:if test="contains($target, '.html')">.md</xsl:if>
      </code>
      <xsl:text>)</xsl:text>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
