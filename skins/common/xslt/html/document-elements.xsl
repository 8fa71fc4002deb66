<?xml version="1.0" encoding="UTF-8"?>
<!-- The blocks and inline markup of a document's body, as HTML. What HTML already has is copied. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:i18n="http://apache.org/cocoon/i18n/2.1" exclude-result-prefixes="i18n">
  <xsl:template match="*" priority="-1">
    <xsl:copy>
      <xsl:if test="@*"><xsl:call-template name="attributes"/></xsl:if>
      <xsl:apply-templates/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="@* | comment()" priority="-1">
    <xsl:copy/>
  </xsl:template>

  <xsl:template match="@xml:lang">
    <xsl:attribute name="lang"><xsl:value-of select="."/></xsl:attribute>
  </xsl:template>

  <!-- Attributes that DTDs and XInclude add, and that say nothing in HTML. -->
  <xsl:template match="@xml:space | @xml:base | @colspan[. = 1] | @rowspan[. = 1]"/>

  <!-- The current element's attributes. -->
  <xsl:template name="attributes">
    <xsl:copy-of select="@id"/>
    <xsl:apply-templates select="@*[name() != 'id']"/>
  </xsl:template>

  <!-- A class attribute of $class and the author's classes. -->
  <xsl:template name="add.class">
    <xsl:param name="class"/>
    <xsl:attribute name="class"><xsl:value-of select="normalize-space(concat($class, ' ', @class))"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="link | jump | fork">
    <a>
      <xsl:choose>
        <xsl:when test="self::jump or @class = 'jump'"><xsl:attribute name="target">_top</xsl:attribute></xsl:when>
        <xsl:when test="self::fork or @class = 'fork'"><xsl:attribute name="target">_blank</xsl:attribute></xsl:when>
      </xsl:choose>
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates/>
    </a>
  </xsl:template>

  <xsl:template match="anchor">
    <a name="{@id}"/>
    <xsl:apply-templates/>
  </xsl:template>

  <xsl:template match="note | warning | fixme">
    <div>
      <xsl:copy-of select="@id"/>
      <xsl:call-template name="add.class"><xsl:with-param name="class" select="name()"/></xsl:call-template>
      <div class="label">
        <xsl:choose>
          <xsl:when test="@label"><xsl:value-of select="@label"/></xsl:when>
          <xsl:when test="self::note"><i18n:text>Note</i18n:text></xsl:when>
          <xsl:when test="self::warning"><i18n:text>Warning</i18n:text></xsl:when>
          <xsl:otherwise>
            <i18n:text>Fixme</i18n:text>
            <xsl:if test="string(@author)"> (<xsl:value-of select="@author"/>)</xsl:if>
          </xsl:otherwise>
        </xsl:choose>
      </div>
      <div class="content"><xsl:apply-templates/></div>
    </div>
  </xsl:template>

  <xsl:template match="p[@xml:space = 'preserve']">
    <div>
      <xsl:copy-of select="@id"/>
      <xsl:call-template name="add.class"><xsl:with-param name="class" select="'pre'"/></xsl:call-template>
      <xsl:apply-templates/>
    </div>
  </xsl:template>

  <xsl:template match="source">
    <pre class="code">
      <xsl:copy-of select="@id"/>
      <xsl:apply-templates/>
    </pre>
  </xsl:template>

  <xsl:template match="code">
    <span>
      <xsl:copy-of select="@id"/>
      <xsl:call-template name="add.class"><xsl:with-param name="class" select="'codefrag'"/></xsl:call-template>
      <xsl:apply-templates/>
    </span>
  </xsl:template>

  <xsl:template match="icon">
    <img>
      <xsl:call-template name="attributes"/>
      <xsl:call-template name="add.class"><xsl:with-param name="class" select="'icon'"/></xsl:call-template>
    </img>
  </xsl:template>

  <xsl:template match="figure">
    <div style="text-align: center">
      <xsl:copy-of select="@id"/>
      <xsl:if test="@align">
        <xsl:attribute name="style">text-align: <xsl:value-of select="@align"/></xsl:attribute>
      </xsl:if>
      <xsl:if test="@src">
        <img alt="{@alt}">
          <xsl:copy-of select="(@src | @width | @height | @usemap | @ismap | @title)[string()]"/>
          <xsl:call-template name="add.class"><xsl:with-param name="class" select="'figure'"/></xsl:call-template>
          <xsl:if test="@id">
            <xsl:attribute name="id"><xsl:value-of select="@id"/>-figure</xsl:attribute>
          </xsl:if>
        </img>
      </xsl:if>
      <xsl:apply-templates/>
    </div>
  </xsl:template>

  <!-- A table with a class of its own is the author's to style. -->
  <xsl:template match="table[not(string(@class))]">
    <table cellpadding="4" cellspacing="1">
      <xsl:call-template name="attributes"/>
      <xsl:attribute name="class">ForrestTable</xsl:attribute>
      <xsl:apply-templates/>
    </table>
  </xsl:template>
</xsl:stylesheet>
