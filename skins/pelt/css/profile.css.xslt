<?xml version="1.0" encoding="UTF-8"?>
<!-- The CSS that skinconf.xml asks for: its colours, on a light screen, and its extra-css. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:colour="urn:sylvan:colour" exclude-result-prefixes="colour">
  <xsl:import href="../../common/css/forrest.css.xslt"/>
  <xsl:import href="../xslt/css/contrast.xsl"/>
  <xsl:import href="../xslt/css/darken.xsl"/>

  <xsl:template match="colors">
    <!-- On a dark screen, logos keep the background that they were drawn for. -->
    <xsl:for-each select="color[@name = 'header'][not(@default)]">
      <xsl:value-of select="concat(':root { --logo-ground: ', @value, '; }&#10;')"/>
    </xsl:for-each>
    <xsl:text>@media screen and (prefers-color-scheme: light) {&#10;</xsl:text>
    <xsl:apply-templates select="color[not(@default)]"/>
    <xsl:text>}&#10;</xsl:text>
  </xsl:template>

  <xsl:template name="add-extra-css">
    <xsl:call-template name="darken"><xsl:with-param name="css" select="extra-css"/></xsl:call-template>
  </xsl:template>

  <!-- A background for $selector, and text that can be read on it. -->
  <xsl:template name="surface">
    <xsl:param name="selector"/>
    <xsl:param name="text" select="@font"/>
    <xsl:value-of select="concat('  ', $selector, ' { background: ', @value, '; color: ', colour:legible($text, @value), '; }&#10;')"/>
  </xsl:template>

  <!-- The same for a part that is mostly links. The pure blues are fill-ins, not the author's choice. -->
  <xsl:template name="navigation">
    <xsl:param name="selector"/>
    <xsl:call-template name="surface">
      <xsl:with-param name="selector" select="$selector"/>
      <xsl:with-param name="text" select="@link[. != '#0000ff' and . != '#7f7fff']"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="color[@name = 'body']">
    <xsl:value-of select="concat('  :root { --page: ', @value, '; --text: ', colour:legible(@font, @value), ';')"/>
    <xsl:value-of select="concat(' --link: ', colour:legible(@link, @value), '; --muted: ', colour:legible('#56615a', @value), ';')"/>
    <xsl:value-of select="concat(' --code-keyword: ', colour:legible('#7a2ea8', @value), '; --code-string: ', colour:legible('#14663f', @value), ';')"/>
    <xsl:value-of select="concat(' --code-constant: ', colour:legible('#964300', @value), '; --code-name: ', colour:legible('#1a5aa0', @value), ';')"/>
    <xsl:text> --current-item: var(--text);</xsl:text>
    <xsl:text> --panel: color-mix(in srgb, var(--text) 4%, var(--page));</xsl:text>
    <xsl:text> --heading-tint: color-mix(in srgb, var(--link) 13%, var(--page)); }&#10;</xsl:text>
  </xsl:template>

  <xsl:template match="color[@name = 'header']">
    <xsl:call-template name="surface"><xsl:with-param name="selector">#top</xsl:with-param></xsl:call-template>
    <xsl:value-of select="concat('  #top { --link: ', colour:legible(../color[@name = 'body']/@link, @value), '; }&#10;')"/>
  </xsl:template>

  <xsl:template match="color[@name = 'tab-selected']">
    <xsl:call-template name="navigation"><xsl:with-param name="selector">#tabs li.current</xsl:with-param></xsl:call-template>
  </xsl:template>

  <xsl:template match="color[@name = 'tab-unselected']">
    <xsl:call-template name="navigation"><xsl:with-param name="selector">#tabs li:not(.current)</xsl:with-param></xsl:call-template>
  </xsl:template>

  <xsl:template match="color[@name = 'subtab-selected']">
    <xsl:call-template name="navigation"><xsl:with-param name="selector">#level2tabs a.selected</xsl:with-param></xsl:call-template>
  </xsl:template>

  <xsl:template match="color[@name = 'subtab-unselected']">
    <xsl:call-template name="navigation"><xsl:with-param name="selector">#level2tabs</xsl:with-param></xsl:call-template>
  </xsl:template>

  <xsl:template match="color[@name = 'navstrip' or @name = 'breadtrail']">
    <xsl:call-template name="navigation"><xsl:with-param name="selector">.breadtrail</xsl:with-param></xsl:call-template>
  </xsl:template>

  <xsl:template match="color[@name = 'searchbox']">
    <xsl:call-template name="surface"><xsl:with-param name="selector">.searchbox</xsl:with-param></xsl:call-template>
    <xsl:text>  .searchbox { --muted: currentColor; }&#10;</xsl:text>
  </xsl:template>

  <xsl:template match="color[@name = 'menu']">
    <xsl:call-template name="navigation"><xsl:with-param name="selector">#menu</xsl:with-param></xsl:call-template>
  </xsl:template>

  <xsl:template match="color[@name = 'menuheading']">
    <xsl:call-template name="surface"><xsl:with-param name="selector">#menu .menutitle</xsl:with-param></xsl:call-template>
  </xsl:template>

  <!-- The current item has to stand out from the menu. -->
  <xsl:template match="color[@name = 'toolbox']">
    <xsl:if test="not(@value = ../color[@name = 'menu']/@value)">
      <xsl:call-template name="surface">
        <xsl:with-param name="selector">#menu :is(.current, .menupagetitle)</xsl:with-param>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template match="color[@name = 'dialog']">
    <xsl:call-template name="navigation"><xsl:with-param name="selector">.menupageitemgroup</xsl:with-param></xsl:call-template>
  </xsl:template>

  <xsl:template match="color[@name = 'subheading']">
    <xsl:call-template name="surface"><xsl:with-param name="selector">.boxed</xsl:with-param></xsl:call-template>
    <xsl:value-of select="concat('  .underlined_5, .underlined_10 { border-color: ', @value, '; }&#10;')"/>
  </xsl:template>

  <xsl:template match="color[@name = 'heading' or @name = 'highlight']">
    <xsl:call-template name="surface"><xsl:with-param name="selector" select="concat('.', @name)"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="color[@name = 'table']">
    <xsl:call-template name="surface"><xsl:with-param name="selector">.ForrestTable th</xsl:with-param></xsl:call-template>
  </xsl:template>

  <xsl:template match="color[@name = 'table-cell']">
    <xsl:call-template name="surface"><xsl:with-param name="selector">.ForrestTable td</xsl:with-param></xsl:call-template>
  </xsl:template>

  <xsl:template match="color[@name = 'footer' or @name = 'feedback']">
    <xsl:call-template name="surface"><xsl:with-param name="selector" select="concat('#', @name)"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="color[@name = 'note' or @name = 'warning' or @name = 'fixme']">
    <xsl:value-of select="concat('  :root { --', @name, ': ', @value, '; }&#10;')"/>
  </xsl:template>

  <xsl:template match="color[@name = 'border']">
    <xsl:value-of select="concat('  #top, #menu, #footer { border-color: ', @value, '; }&#10;')"/>
  </xsl:template>

  <xsl:template match="color[@name = 'code']">
    <xsl:value-of select="concat('  pre.code { border-color: ', @value, '; }&#10;')"/>
  </xsl:template>
</xsl:stylesheet>
