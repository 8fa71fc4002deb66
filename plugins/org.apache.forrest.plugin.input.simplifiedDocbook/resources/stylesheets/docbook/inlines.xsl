<?xml version="1.0" encoding="UTF-8"?>
<!-- DocBook's phrases and names. A computer term becomes `code`, with its element's name as the class. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="emphasis[@role = 'bold' or @role = 'strong'] | guibutton | guiicon | guilabel | guimenu
      | guimenuitem | guisubmenu | keycap">
    <strong><xsl:copy-of select="@id"/><xsl:apply-templates/></strong>
  </xsl:template>

  <xsl:template match="emphasis | firstterm | glossterm | citetitle | foreignphrase | wordasword | replaceable
      | lineannotation">
    <em><xsl:copy-of select="@id"/><xsl:apply-templates/></em>
  </xsl:template>

  <xsl:template match="classname | code | command | computeroutput | constant | envar | errorcode | errorname
      | exceptionname | filename | function | interfacename | keysym | literal | markup | methodname | option
      | package | parameter | prompt | property | returnvalue | structfield | structname | symbol | systemitem
      | token | type | uri | userinput | varname">
    <code class="{name()}">
      <xsl:copy-of select="@id"/>
      <xsl:apply-templates/>
      <xsl:if test="self::function and not(parent::funcdef or contains(., '('))">()</xsl:if>
    </code>
  </xsl:template>

  <xsl:template match="sgmltag">
    <xsl:variable name="marks">
      <xsl:choose>
        <xsl:when test="@class = 'starttag'">&lt;|></xsl:when>
        <xsl:when test="@class = 'endtag'">&lt;/|></xsl:when>
        <xsl:when test="@class = 'emptytag'">&lt;|/></xsl:when>
        <xsl:when test="@class = 'genentity'">&amp;|;</xsl:when>
        <xsl:when test="@class = 'numcharref'">&amp;#|;</xsl:when>
        <xsl:when test="@class = 'paramentity'">%|;</xsl:when>
        <xsl:when test="@class = 'pi'">&lt;?|></xsl:when>
        <xsl:when test="@class = 'xmlpi'">&lt;?|?></xsl:when>
        <xsl:when test="@class = 'sgmlcomment'">&lt;!--|--></xsl:when>
      </xsl:choose>
    </xsl:variable>
    <code class="sgmltag">
      <xsl:copy-of select="@id"/>
      <xsl:value-of select="concat(substring-before($marks, '|'), ., substring-after($marks, '|'))"/>
    </code>
  </xsl:template>

  <xsl:template match="subscript"><sub><xsl:apply-templates/></sub></xsl:template>
  <xsl:template match="superscript"><sup><xsl:apply-templates/></sup></xsl:template>
  <xsl:template match="quote">&#x201C;<xsl:apply-templates/>&#x201D;</xsl:template>
  <xsl:template match="optional | citation">[<xsl:apply-templates/>]</xsl:template>
  <xsl:template match="sbr"><br/></xsl:template>

  <!-- An index term marks a place and is not part of the text. -->
  <xsl:template match="indexterm"><xsl:call-template name="anchor"/></xsl:template>

  <xsl:template match="trademark">
    <xsl:apply-templates/>
    <xsl:choose>
      <xsl:when test="@class = 'registered'">&#xAE;</xsl:when>
      <xsl:when test="@class = 'copyright'">&#xA9;</xsl:when>
      <xsl:when test="@class = 'service'"><sup>SM</sup></xsl:when>
      <xsl:otherwise><sup>TM</sup></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="keycombo">
    <xsl:call-template name="joined"><xsl:with-param name="between" select="'+'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="menuchoice">
    <xsl:call-template name="joined"><xsl:with-param name="between" select="' &#x2192; '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="authorgroup | simplelist[@type = 'inline']">
    <xsl:call-template name="joined"/>
  </xsl:template>

  <xsl:template name="joined">
    <xsl:param name="items" select="*"/>
    <xsl:param name="between" select="', '"/>
    <xsl:for-each select="$items">
      <xsl:if test="position() > 1"><xsl:value-of select="$between"/></xsl:if>
      <xsl:apply-templates select="."/>
    </xsl:for-each>
  </xsl:template>

  <!-- People -->

  <xsl:template match="author | editor | othercredit | personname">
    <xsl:apply-templates select="." mode="name"/>
  </xsl:template>

  <xsl:template match="corpauthor" mode="name"><xsl:value-of select="."/></xsl:template>

  <xsl:template match="*" mode="name">
    <xsl:value-of select="text()[normalize-space()]"/>
    <xsl:call-template name="joined">
      <xsl:with-param name="items" select="personname | honorific | firstname | othername | surname | lineage"/>
      <xsl:with-param name="between" select="' '"/>
    </xsl:call-template>
    <xsl:for-each select="affiliation[jobtitle or orgname]">
      <xsl:text> (</xsl:text>
      <xsl:call-template name="joined"><xsl:with-param name="items" select="jobtitle | orgname"/></xsl:call-template>
      <xsl:text>)</xsl:text>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
