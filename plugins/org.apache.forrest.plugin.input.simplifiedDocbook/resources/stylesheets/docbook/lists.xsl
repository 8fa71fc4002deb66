<?xml version="1.0" encoding="UTF-8"?>
<!-- DocBook's lists, procedures, glossaries, bibliographies and revision histories. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="itemizedlist | simplelist">
    <xsl:call-template name="introduction"/>
    <ul><xsl:apply-templates select="listitem | member" mode="item"/></ul>
  </xsl:template>

  <xsl:template match="orderedlist | procedure | substeps | calloutlist">
    <xsl:call-template name="introduction"/>
    <ol>
      <xsl:choose>
        <xsl:when test="@numeration = 'loweralpha'"><xsl:attribute name="type">a</xsl:attribute></xsl:when>
        <xsl:when test="@numeration = 'upperalpha'"><xsl:attribute name="type">A</xsl:attribute></xsl:when>
        <xsl:when test="@numeration = 'lowerroman'"><xsl:attribute name="type">i</xsl:attribute></xsl:when>
        <xsl:when test="@numeration = 'upperroman'"><xsl:attribute name="type">I</xsl:attribute></xsl:when>
      </xsl:choose>
      <xsl:apply-templates select="listitem | step | callout" mode="item"/>
    </ol>
  </xsl:template>

  <xsl:template match="*" mode="item">
    <li>
      <xsl:call-template name="heading"/>
      <xsl:apply-templates/>
    </li>
  </xsl:template>

  <!-- What a list holds besides its items goes before it. -->
  <xsl:template name="introduction">
    <xsl:call-template name="heading"/>
    <xsl:apply-templates select="text()[normalize-space()] | *[not(self::listitem or self::member or self::step
        or self::callout or self::varlistentry)]"/>
  </xsl:template>

  <xsl:template match="co">
    <strong><xsl:copy-of select="@id"/>(<xsl:number/>)</strong>
  </xsl:template>

  <!-- Terms and definitions -->

  <xsl:template match="variablelist">
    <xsl:call-template name="introduction"/>
    <dl><xsl:apply-templates select="varlistentry"/></dl>
  </xsl:template>

  <xsl:template match="varlistentry">
    <dt>
      <xsl:call-template name="anchor"/>
      <xsl:call-template name="joined"><xsl:with-param name="items" select="term"/></xsl:call-template>
    </dt>
    <dd><xsl:apply-templates select="*[not(self::term)]"/></dd>
  </xsl:template>

  <xsl:template match="glossentry">
    <dl>
      <dt>
        <xsl:call-template name="anchor"/>
        <xsl:apply-templates select="glossterm/node()"/>
        <xsl:for-each select="acronym | abbrev"> (<xsl:apply-templates/>)</xsl:for-each>
      </dt>
      <dd><xsl:apply-templates select="glossdef | glosssee"/></dd>
    </dl>
  </xsl:template>

  <xsl:template match="glosssee | glossseealso">
    <p>
      <xsl:text>See </xsl:text>
      <xsl:if test="self::glossseealso">also </xsl:if>
      <xsl:choose>
        <xsl:when test="@otherterm">
          <link href="#{@otherterm}">
            <xsl:apply-templates/>
            <xsl:if test="not(normalize-space())"><xsl:value-of select="key('id', @otherterm)/glossterm"/></xsl:if>
          </link>
        </xsl:when>
        <xsl:otherwise><xsl:apply-templates/></xsl:otherwise>
      </xsl:choose>
    </p>
  </xsl:template>

  <xsl:template match="qandaentry">
    <xsl:call-template name="anchor"/>
    <dl>
      <dt><xsl:apply-templates select="question"/></dt>
      <dd><xsl:apply-templates select="answer"/></dd>
    </dl>
  </xsl:template>

  <!-- Bibliographies -->

  <xsl:template match="bibliomixed">
    <p><xsl:call-template name="anchor"/><xsl:apply-templates/></p>
  </xsl:template>

  <xsl:template match="biblioentry">
    <p>
      <xsl:call-template name="anchor"/>
      <xsl:call-template name="joined">
        <xsl:with-param name="items" select="*[not(self::biblioset)] | biblioset/*"/>
        <xsl:with-param name="between" select="'. '"/>
      </xsl:call-template>
    </p>
  </xsl:template>

  <xsl:template match="bibliomixed//title | bibliomixed//subtitle | biblioentry//title | biblioentry//subtitle">
    <em><xsl:apply-templates/></em>
  </xsl:template>

  <xsl:template match="bibliomixed//copyright | biblioentry//copyright">
    <xsl:text>&#xA9; </xsl:text>
    <xsl:call-template name="joined"/>
  </xsl:template>

  <xsl:template match="bibliomixed//address | biblioentry//address" priority="2">
    <xsl:apply-templates/>
  </xsl:template>

  <!-- Revisions -->

  <xsl:template match="revhistory">
    <dl>
      <xsl:for-each select="revision">
        <dt>Revision <xsl:value-of select="revnumber"/> (<xsl:value-of select="date"/>)</dt>
        <dd>
          <xsl:apply-templates select="revremark | revdescription"/>
          <xsl:for-each select="authorinitials | author"> (<xsl:apply-templates select="."/>)</xsl:for-each>
        </dd>
      </xsl:for-each>
    </dl>
  </xsl:template>
</xsl:stylesheet>
