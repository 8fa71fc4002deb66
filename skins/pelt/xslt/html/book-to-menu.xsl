<?xml version="1.0" encoding="UTF-8"?>
<!--
  The menu part: div#menu holds nested lists, with an h1 for each group and div.current for this page.
  After it, div#pager links to the pages before and after this one, and div#page-trail to the folders
  around it.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:func="http://exslt.org/functions" xmlns:str="http://exslt.org/strings" xmlns:page="urn:sylvan:page"
                extension-element-prefixes="func" exclude-result-prefixes="str page">
  <xsl:import href="../../../common/xslt/html/book-to-menu.xsl"/>

  <!-- The href of the item that is this page, and not a place in it. No href is a lone bar. -->
  <xsl:variable name="own-items" select="str:tokenize($own-hrefs, '|')[not(contains(., '#'))]"/>
  <xsl:variable name="here" select="concat($own-items, substring('|', 1, not($own-items)))"/>

  <!-- Whether an item of type showWhenSelected is left out of other pages' menus. -->
  <xsl:variable name="hides-unselected" select="true()"/>

  <xsl:template match="book">
    <div id="menu">
      <ul>
        <xsl:apply-templates select="menu"/>
        <!-- An item outside every group is for the site map only, unless there are no groups. -->
        <xsl:if test="menu-item and not(menu)">
          <li><h1/><ul><xsl:apply-templates select="menu-item"/></ul></li>
        </xsl:if>
      </ul>
    </div>
    <xsl:variable name="item" select="$hrefs-with-own-name[. = $here][1]/.."/>
    <div id="pager">
      <xsl:apply-templates select="$item/preceding::menu-item[1]" mode="previous"/>
      <xsl:apply-templates select="$item/following::menu-item[1]" mode="next"/>
    </div>
    <xsl:apply-templates select="$item[ancestor::menu/@top]" mode="trail"/>
  </xsl:template>

  <!-- A folder's index page is not named twice. -->
  <xsl:template match="menu-item" mode="trail">
    <div id="page-trail" title="{ancestor::menu/@top}">
      <xsl:for-each select="ancestor::menu[@folder][concat(@folder, 'index.html') != $path]">
        <a href="{@href}"><xsl:value-of select="@label"/></a>
      </xsl:for-each>
      <span aria-current="page"><xsl:value-of select="@label"/></span>
    </div>
  </xsl:template>

  <xsl:template match="menu">
    <li>
      <h1><xsl:call-template name="group-label"/></h1>
      <ul><xsl:apply-templates select="*"/></ul>
    </li>
  </xsl:template>

  <xsl:template name="group-label">
    <xsl:value-of select="@label"/>
  </xsl:template>

  <xsl:template match="menu-item">
    <xsl:choose>
      <!-- Nearly all items are of this kind. -->
      <xsl:when test="not(@type or @description or @href = $here)">
        <li><a><xsl:copy-of select="@href"/><xsl:value-of select="@label"/></a></li>
      </xsl:when>
      <xsl:when test="@type = 'hidden'"/>
      <xsl:when test="@href = $here"><li><xsl:call-template name="selected"/></li></xsl:when>
      <xsl:when test="@type = 'showWhenSelected' and $hides-unselected"/>
      <xsl:when test="@description"><li><xsl:call-template name="unselected"/></li></xsl:when>
      <xsl:otherwise><li><a><xsl:copy-of select="@href"/><xsl:value-of select="@label"/></a></li></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="selected">
    <div class="current" aria-current="page"><xsl:value-of select="@label"/></div>
  </xsl:template>

  <xsl:template match="menu-item" mode="previous">
    <xsl:choose>
      <xsl:when test="page:is-turned-to()"><a rel="prev" href="{@href}"><xsl:value-of select="@label"/></a></xsl:when>
      <xsl:otherwise><xsl:apply-templates select="preceding::menu-item[1]" mode="previous"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="menu-item" mode="next">
    <xsl:choose>
      <xsl:when test="page:is-turned-to()"><a rel="next" href="{@href}"><xsl:value-of select="@label"/></a></xsl:when>
      <xsl:otherwise><xsl:apply-templates select="following::menu-item[1]" mode="next"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Whether the current item is another whole page of this site, and listed. -->
  <func:function name="page:is-turned-to">
    <func:result select="contains(concat(@href, '|'), '.html|') and not(contains(@href, ':') or @href = $here
                         or @type = 'hidden' or @type = 'showWhenSelected')"/>
  </func:function>
</xsl:stylesheet>
