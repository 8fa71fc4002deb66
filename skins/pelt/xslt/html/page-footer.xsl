<?xml version="1.0" encoding="UTF-8"?>
<!-- The foot of the page: copyright, feedback, credits and the host. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:url="urn:sylvan:url" exclude-result-prefixes="url">
  <!-- Credits show on index pages, and those placed at alt2 on every page. -->
  <xsl:variable name="credits" select="$config/credits/credit[not(@role = 'pdf')][$filename = 'index.html' or @box-location = 'alt2']"/>

  <xsl:template name="footer">
    <footer id="footer">
      <div>
        <xsl:if test="not($config/disable-copyright-footer = 'true')"><xsl:call-template name="copyright"/></xsl:if>
        <xsl:call-template name="feedback"/>
      </div>
      <xsl:variable name="buttons" select="$credits[not($menu and starts-with(@box-location, 'alt'))]"/>
      <xsl:if test="$buttons">
        <div id="logos"><xsl:apply-templates select="$buttons"/></div>
      </xsl:if>
      <xsl:if test="normalize-space($config/host-logo)">
        <div class="host">
          <xsl:call-template name="logo"><xsl:with-param name="of" select="'host'"/></xsl:call-template>
        </div>
      </xsl:if>
    </footer>
  </xsl:template>

  <xsl:template name="copyright">
    <div class="copyright">
      <xsl:if test="normalize-space(concat($config/year, $config/vendor))">
        <xsl:value-of select="concat('Copyright &#xA9; ', $config/year)"/>
        <xsl:call-template name="current-year"/>
        <xsl:text> </xsl:text>
        <a>
          <xsl:for-each select="$config/copyright-link[normalize-space()]">
            <xsl:attribute name="href"><xsl:value-of select="url:under($root, normalize-space())"/></xsl:attribute>
          </xsl:for-each>
          <xsl:value-of select="$config/vendor"/>
        </a>
      </xsl:if>
      <xsl:for-each select="$config/trademark-statement"><div><xsl:value-of select="."/></div></xsl:for-each>
    </div>
  </xsl:template>

  <xsl:template match="credits/credit">
    <xsl:call-template name="renderlogo">
      <xsl:with-param name="name" select="name"/>
      <xsl:with-param name="url" select="url"/>
      <xsl:with-param name="logo" select="image"/>
      <xsl:with-param name="width" select="width"/>
      <xsl:with-param name="height" select="height"/>
      <xsl:with-param name="root" select="$root"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
