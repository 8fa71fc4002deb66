<?xml version="1.0" encoding="UTF-8"?>
<!-- DocBook's paragraphs, listings, admonitions and quotations. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="block" use="generate-id()"
      match="address | blockquote | calloutlist | caution | cmdsynopsis | equation | example | figure
      | funcsynopsis | glosslist | graphic | important | informalexample | informalfigure | informaltable
      | itemizedlist | literallayout | mediaobject | note | orderedlist | para | procedure | programlisting
      | screen | screenshot | segmentedlist | simplelist[not(@type = 'inline')] | synopsis | table | tip
      | variablelist | warning"/>

  <!-- A `para` may hold blocks and a `p` may not, so the text between blocks gets a `p` of its own. -->
  <xsl:template match="para | simpara">
    <xsl:variable name="blocks" select="*[key('block', generate-id())]"/>
    <xsl:variable name="inline" select="node()[not(key('block', generate-id()))]"/>
    <xsl:call-template name="anchor"/>
    <xsl:call-template name="paragraph">
      <xsl:with-param name="nodes"
          select="$inline[not($blocks) or not(preceding-sibling::*[key('block', generate-id())])]"/>
    </xsl:call-template>
    <xsl:for-each select="$blocks">
      <xsl:variable name="block" select="generate-id()"/>
      <xsl:apply-templates select="."/>
      <xsl:call-template name="paragraph">
        <xsl:with-param name="nodes"
            select="$inline[generate-id(preceding-sibling::*[key('block', generate-id())][1]) = $block]"/>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="paragraph">
    <xsl:param name="nodes"/>
    <xsl:if test="$nodes[self::* or self::text()[normalize-space()]]">
      <p><xsl:apply-templates select="$nodes"/></p>
    </xsl:if>
  </xsl:template>

  <!-- The id and the title of a block that is not a section. -->
  <xsl:template name="heading">
    <xsl:call-template name="anchor"/>
    <xsl:for-each select="title | blockinfo/title">
      <p class="{name(..)}-title"><strong><xsl:apply-templates/></strong></p>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="abstract | authorblurb | equation | figure | formalpara | highlights | legalnotice
      | msgset | qandaset">
    <xsl:call-template name="heading"/>
    <xsl:apply-templates select="*"/>
  </xsl:template>

  <xsl:template match="subtitle | titleabbrev | ackno | mediaobject/caption[not(para)]">
    <p class="{name()}"><xsl:apply-templates/></p>
  </xsl:template>

  <xsl:template match="programlisting | screen | synopsis | literallayout | address | funcsynopsisinfo"
      priority="1">
    <source>
      <xsl:copy-of select="@id"/>
      <xsl:for-each select="@language">
        <xsl:attribute name="class">language-<xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:apply-templates/>
    </source>
  </xsl:template>

  <xsl:template match="note | tip | important | example | sidebar">
    <note>
      <xsl:if test="not(self::note)">
        <xsl:attribute name="class"><xsl:value-of select="name()"/></xsl:attribute>
      </xsl:if>
      <xsl:call-template name="box"/>
    </note>
  </xsl:template>

  <xsl:template match="warning | caution">
    <warning><xsl:call-template name="box"/></warning>
  </xsl:template>

  <xsl:template name="box">
    <xsl:copy-of select="@id"/>
    <xsl:if test="title or not(self::note or self::warning)">
      <xsl:attribute name="label">
        <xsl:apply-templates select="title" mode="plain"/>
        <xsl:if test="not(title)">
          <xsl:value-of select="concat(translate(substring(name(), 1, 1), 'ceist', 'CEIST'), substring(name(), 2))"/>
        </xsl:if>
      </xsl:attribute>
    </xsl:if>
    <xsl:apply-templates/>
  </xsl:template>

  <xsl:template match="remark">
    <em class="remark"><xsl:apply-templates/></em>
  </xsl:template>

  <xsl:template match="blockquote | epigraph">
    <blockquote>
      <xsl:call-template name="heading"/>
      <xsl:apply-templates select="node()[not(self::attribution)]"/>
      <xsl:for-each select="attribution">
        <p class="attribution">&#x2014; <xsl:apply-templates/></p>
      </xsl:for-each>
    </blockquote>
  </xsl:template>

  <xsl:template match="copyright">
    <p>
      <xsl:text>Copyright &#xA9; </xsl:text>
      <xsl:call-template name="joined"><xsl:with-param name="items" select="year"/></xsl:call-template>
      <xsl:if test="holder"> by </xsl:if>
      <xsl:call-template name="joined"><xsl:with-param name="items" select="holder"/></xsl:call-template>
    </p>
  </xsl:template>
</xsl:stylesheet>
