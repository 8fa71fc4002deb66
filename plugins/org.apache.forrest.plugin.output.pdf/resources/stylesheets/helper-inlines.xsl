<?xml version="1.0" encoding="UTF-8"?>
<!-- Emphasis, code, anchors and links. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:fo="http://www.w3.org/1999/XSL/Format">
  <!-- The page's name without an extension: a link to a part of that page stays in the PDF. -->
  <xsl:param name="page-name"/>
  <xsl:variable name="own-file" select="concat($page-name, '.html')"/>

  <xsl:template match="strong | b">
    <fo:inline font-weight="bold"><xsl:copy-of select="@id"/><xsl:apply-templates/></fo:inline>
  </xsl:template>

  <xsl:template match="em | i | cite | var">
    <fo:inline font-style="italic"><xsl:copy-of select="@id"/><xsl:apply-templates/></fo:inline>
  </xsl:template>

  <xsl:template match="code | tt | kbd | samp">
    <fo:inline font-family="{$codeFontFamily}" font-size="82%"><xsl:copy-of select="@id"/><xsl:apply-templates/></fo:inline>
  </xsl:template>

  <xsl:template match="sub">
    <fo:inline baseline-shift="sub" font-size="75%"><xsl:copy-of select="@id"/><xsl:apply-templates/></fo:inline>
  </xsl:template>

  <xsl:template match="sup">
    <fo:inline baseline-shift="super" font-size="75%"><xsl:copy-of select="@id"/><xsl:apply-templates/></fo:inline>
  </xsl:template>

  <xsl:template match="u | ins">
    <fo:inline text-decoration="underline"><xsl:copy-of select="@id"/><xsl:apply-templates/></fo:inline>
  </xsl:template>

  <xsl:template match="s | del | strike">
    <fo:inline text-decoration="line-through"><xsl:copy-of select="@id"/><xsl:apply-templates/></fo:inline>
  </xsl:template>

  <xsl:template match="anchor | span | acronym | abbr">
    <fo:inline><xsl:copy-of select="@id"/><xsl:apply-templates/></fo:inline>
  </xsl:template>

  <!-- Code that is marked up inside a block of code is already in the right type. -->
  <xsl:template match="source/code | pre/code">
    <xsl:apply-templates/>
  </xsl:template>

  <!-- The line separator. -->
  <xsl:template match="br">&#x2028;</xsl:template>

  <xsl:template match="citation">
    <fo:inline><xsl:copy-of select="@id"/>[<xsl:value-of select="@def"/>]</fo:inline>
  </xsl:template>

  <xsl:template match="link | jump | fork | a">
    <xsl:variable name="href" select="normalize-space(@href)"/>
    <xsl:variable name="file" select="substring-before($href, '#')"/>
    <xsl:choose>
      <!-- The linkrewriter marks a site: or ext: link that leads nowhere with error:. -->
      <xsl:when test="not($href) or starts-with($href, 'error:')">
        <fo:inline>
          <xsl:for-each select="@name | @id"><xsl:attribute name="id"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
          <xsl:apply-templates/>
        </fo:inline>
      </xsl:when>
      <xsl:when test="starts-with($href, '#') or $file = $own-file">
        <fo:basic-link color="#1a5e94" internal-destination="{substring-after($href, '#')}">
          <xsl:copy-of select="@id"/>
          <xsl:apply-templates/>
        </fo:basic-link>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="url">
          <!-- url-prefix is the address of the site, so it goes before links inside the site. -->
          <xsl:if test="$url-prefix and not(contains(substring-before(concat($href, '/'), '/'), ':') or starts-with($href, '//'))">
            <xsl:value-of select="substring($url-prefix, 1, string-length($url-prefix) - (substring($url-prefix, string-length($url-prefix)) = '/'))"/>
            <xsl:if test="not(starts-with($href, '/'))"><xsl:value-of select="concat('/', $path)"/></xsl:if>
          </xsl:if>
          <xsl:value-of select="$href"/>
        </xsl:variable>
        <fo:basic-link color="#1a5e94" external-destination="{$url}">
          <xsl:copy-of select="@id"/>
          <!-- A build follows an XLink, and so writes the PDF that this one leads to. -->
          <xsl:if test="@type = 'application/pdf'">
            <xsl:attribute name="xlink:type" namespace="http://www.w3.org/1999/xlink">simple</xsl:attribute>
            <xsl:attribute name="xlink:href" namespace="http://www.w3.org/1999/xlink"><xsl:value-of select="$href"/></xsl:attribute>
          </xsl:if>
          <xsl:apply-templates/>
        </fo:basic-link>
        <xsl:if test="$show-external-urls = 'true' and $href != normalize-space()">
          <fo:inline font-size="85%" color="#5c6670"> (<xsl:value-of select="$url"/>)</fo:inline>
        </xsl:if>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
