<?xml version="1.0" encoding="UTF-8"?>
<!-- Finishes a page's parts with what skinconf.xml decides: links, renditions and the contents. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1" exclude-result-prefixes="i18n">
  <!-- All else is copied. This is quicker than the usual form; XSLT's own rule copies text. -->
  <xsl:template match="*" priority="-1">
    <xsl:copy>
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="@* | comment() | processing-instruction()" priority="-1">
    <xsl:copy/>
  </xsl:template>

  <!-- Hides mail addresses from harvesters, and marks links that leave the project's sites. -->
  <xsl:template match="a">
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:choose>
        <xsl:when test="not(contains(@href, ':'))"/>
        <xsl:when test="starts-with(@href, 'mailto:')">
          <xsl:if test="$obfuscate-mail-links = 'true' and contains(@href, '@')">
            <xsl:attribute name="href">
              <xsl:value-of select="substring-before(@href, '@')"/>
              <xsl:value-of select="normalize-space($config/obfuscate-mail-value)"/>
              <xsl:value-of select="substring-after(@href, '@')"/>
            </xsl:attribute>
          </xsl:if>
        </xsl:when>
        <xsl:when test="$disable-external-link-image = 'true' or not(contains(@href, '://'))"/>
        <xsl:when test="not(($config/project-url | $config/group-url)[string()][contains(current()/@href, .)])">
          <xsl:attribute name="class"><xsl:value-of select="normalize-space(concat(@class, ' external'))"/></xsl:attribute>
        </xsl:when>
      </xsl:choose>
      <xsl:apply-templates/>
    </xsl:copy>
  </xsl:template>

  <!-- skinconf-pdflink links to the page's .pdf unless disable-pdf-link is set, and so on. -->
  <xsl:template match="div[@id = 'skinconf-pdflink' or @id = 'skinconf-txtlink' or @id = 'skinconf-podlink' or @id = 'skinconf-xmllink']">
    <xsl:variable name="format" select="substring(@id, 10, 3)"/>
    <xsl:if test="$config/*[name() = concat('disable-', $format, '-link')] = 'false'">
      <xsl:call-template name="rendition-link">
        <xsl:with-param name="format" select="$format"/>
        <xsl:with-param name="label" select="translate($format, 'dflmoptx', 'DFLMOPTX')"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template name="rendition-link">
    <xsl:param name="format"/>
    <xsl:param name="label"/>
    <td align="center" width="40">
      <a class="dida" href="{$filename-noext}.{$format}">
        <img class="skin" src="{$skin-img-dir}/{$format}doc.gif" alt=""/>
        <br/>
        <xsl:value-of select="$label"/>
      </a>
    </td>
  </xsl:template>

  <xsl:template match="div[@id = 'skinconf-printlink']">
    <xsl:if test="$disable-print-link = 'false'">
      <td align="center" width="40">
        <button type="button" class="printlink" onclick="print()"><i18n:text>Print</i18n:text></button>
      </td>
    </xsl:if>
  </xsl:template>

  <xsl:template match="div[@id = 'skinconf-toc-page']">
    <xsl:call-template name="minitoc">
      <xsl:with-param name="tocroot" select="/*/tocitems"/>
    </xsl:call-template>
  </xsl:template>

  <!-- The sections in $tocroot as a list, if skinconf.xml wants one on the page. -->
  <xsl:template name="minitoc">
    <xsl:param name="tocroot"/>
    <xsl:variable name="is-wanted" select="$tocroot/@force = 'true' or count($tocroot/tocitem) >= $config/toc/@min-sections"/>
    <xsl:if test="$tocroot/tocitem and $is-wanted and contains($minitoc-location, 'page')">
      <ul class="minitoc">
        <xsl:for-each select="$tocroot/tocitem">
          <li>
            <a href="{@href}"><xsl:value-of select="@title"/></a>
            <xsl:if test="tocitem and @level &lt;= $config/toc/@max-depth">
              <xsl:call-template name="minitoc"><xsl:with-param name="tocroot" select="."/></xsl:call-template>
            </xsl:if>
          </li>
        </xsl:for-each>
      </ul>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
