<?xml version="1.0" encoding="UTF-8"?>
<!-- The menu, whose groups fold, and what skinconf.xml puts under it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1" exclude-result-prefixes="i18n">
  <!-- A long menu opens only the groups that lead to this page. -->
  <xsl:variable name="current-item" select="$menu/descendant::div[@class = 'current']"/>
  <xsl:variable name="is-short-menu" select="not($menu/descendant::li[40])"/>
  <xsl:variable name="is-toc-in-menu" select="contains($minitoc-location, 'menu') and $has-toc"/>

  <xsl:template name="menu">
    <nav id="menu" aria-label="Menu" i18n:attr="aria-label">
      <!-- On a narrow screen this box shows and hides the menu. -->
      <input type="checkbox" id="menu-switch" hidden="hidden"/>
      <label for="menu-switch" hidden="hidden"><i18n:text>Menu</i18n:text></label>
      <div class="menu-pane">
        <xsl:apply-templates select="$menu[@id]/ul" mode="menu"/>
        <xsl:copy-of select="$menu[not(@id)]"/>
        <xsl:if test="$config/search/@box-location = 'alt'"><xsl:call-template name="search"/></xsl:if>
        <xsl:variable name="notes" select="$messages[motd-page/@location = 'alt' or motd-page/@location = 'both']"/>
        <xsl:variable name="buttons" select="$credits[@box-location = 'alt']"/>
        <xsl:if test="$notes or $buttons">
          <div id="credit">
            <xsl:for-each select="$notes"><p><xsl:apply-templates select="."/></p></xsl:for-each>
            <xsl:apply-templates select="$buttons"/>
          </div>
        </xsl:if>
        <xsl:if test="$credits[@box-location = 'alt2']">
          <div id="credit2"><xsl:apply-templates select="$credits[@box-location = 'alt2']"/></div>
        </xsl:if>
      </div>
    </nav>
  </xsl:template>

  <!-- A list of plain items is finished already. -->
  <xsl:template match="ul" mode="menu">
    <xsl:choose>
      <xsl:when test="li/h1 or $is-toc-in-menu"><ul><xsl:apply-templates select="*" mode="menu"/></ul></xsl:when>
      <xsl:otherwise><xsl:copy-of select="."/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*" mode="menu">
    <xsl:choose>
      <xsl:when test="h1/a">
        <li>
          <div class="menutitle"><xsl:copy-of select="h1/a"/></div>
          <xsl:apply-templates select="ul" mode="menu"/>
        </li>
      </xsl:when>
      <xsl:when test="string(h1)">
        <li>
          <details>
            <xsl:if test="$is-short-menu or $current-item/ancestor::li[count(. | current()) = 1]
                          or not($current-item or preceding-sibling::li)">
              <xsl:attribute name="open">open</xsl:attribute>
            </xsl:if>
            <summary class="menutitle"><xsl:value-of select="h1"/></summary>
            <xsl:apply-templates select="ul" mode="menu"/>
          </details>
        </li>
      </xsl:when>
      <xsl:when test="h1"><xsl:apply-templates select="ul/*" mode="menu"/></xsl:when>
      <xsl:when test="div and $is-toc-in-menu">
        <li>
          <xsl:copy-of select="div"/>
          <ul class="menupageitemgroup">
            <xsl:for-each select="/site/tocitems/tocitem">
              <li class="menupageitem"><a href="{@href}"><xsl:value-of select="@title"/></a></li>
            </xsl:for-each>
          </ul>
        </li>
      </xsl:when>
      <xsl:otherwise><xsl:copy-of select="."/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
