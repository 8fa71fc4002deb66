<?xml version="1.0" encoding="UTF-8"?>
<!-- The view "javadocs": a class and its members, each with its signature and documentation. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="class" mode="view">
    <source><xsl:apply-templates select="." mode="signature"/></source>
    <xsl:if test="ancestor">
      <p class="java-origin">Inherits from <xsl:apply-templates select="ancestor" mode="list"/></p>
    </xsl:if>
    <div data-aside=""><xsl:call-template name="documentation"/></div>
    <xsl:call-template name="class-table">
      <xsl:with-param name="title" select="'Nested classes'"/>
      <xsl:with-param name="classes" select="class[contains($shown, @access)]"/>
    </xsl:call-template>
    <xsl:apply-templates select="constant[1] | field[contains($shown, @access)][1]" mode="section"/>
    <xsl:apply-templates select="constructor[contains($shown, @access)][1]" mode="section"/>
    <xsl:apply-templates select="method[contains($shown, @access)][1]" mode="section"/>
  </xsl:template>

  <!-- The members of this one's kind: a table of them by name, then each in the file's order. -->
  <xsl:template match="*" mode="section">
    <xsl:variable name="members" select="../*[name() = name(current())][contains($shown, @access)]"/>
    <section id="{name()}-list">
      <title><xsl:value-of select="concat(translate(substring(name(), 1, 1), 'cfm', 'CFM'), substring(name(), 2), 's')"/></title>
      <xsl:if test="$members[2]">
        <table>
          <tr><th>Name</th><th>Summary</th></tr>
          <tbody data-aside="">
            <xsl:for-each select="$members">
              <xsl:sort select="@name"/>
              <tr>
                <td><a href="#{@anchor}"><xsl:value-of select="@anchor"/></a></td>
                <td><xsl:call-template name="summary"/></td>
              </tr>
            </xsl:for-each>
          </tbody>
        </table>
      </xsl:if>
      <xsl:apply-templates select="$members" mode="member"/>
    </section>
  </xsl:template>

  <xsl:template match="*" mode="member">
    <div class="java-member" id="{@anchor}" data-aside="">
      <h4>
        <xsl:value-of select="concat(@name, ' ')"/>
        <a href="{../@name}-source.html#L{@line}">source</a>
      </h4>
      <pre class="code"><xsl:apply-templates select="." mode="signature"/></pre>
      <xsl:call-template name="documentation"/>
      <xsl:for-each select="overrides">
        <p class="java-origin">Overrides <xsl:apply-templates mode="prose"/></p>
      </xsl:for-each>
    </div>
  </xsl:template>

  <xsl:template match="class" mode="signature">
    <xsl:call-template name="modifiers"/>
    <xsl:choose>
      <xsl:when test="@kind = 'annotation'">@interface</xsl:when>
      <xsl:otherwise><xsl:value-of select="@kind"/></xsl:otherwise>
    </xsl:choose>
    <xsl:value-of select="concat(' ', @name)"/>
    <xsl:if test="type-parameter">&lt;<xsl:apply-templates select="type-parameter" mode="list"/>&gt;</xsl:if>
    <xsl:if test="@kind = 'record'">(<xsl:apply-templates select="component" mode="list"/>)</xsl:if>
    <xsl:apply-templates select="extends[1] | implements[1] | permits[1]" mode="clause"/>
  </xsl:template>

  <xsl:template match="constant | field | constructor | method" mode="signature">
    <xsl:call-template name="modifiers"/>
    <xsl:if test="type-parameter">&lt;<xsl:apply-templates select="type-parameter" mode="list"/>&gt; </xsl:if>
    <xsl:if test="type"><xsl:apply-templates select="type/node()" mode="prose"/><xsl:text> </xsl:text></xsl:if>
    <xsl:value-of select="@name"/>
    <xsl:if test="self::method or self::constructor">(<xsl:apply-templates select="parameter" mode="list"/>)</xsl:if>
    <xsl:apply-templates select="throws[1]" mode="clause"/>
    <xsl:if test="value">
      <xsl:choose>
        <xsl:when test="self::method"> default </xsl:when>
        <xsl:otherwise> = </xsl:otherwise>
      </xsl:choose>
      <xsl:value-of select="value"/>
    </xsl:if>
  </xsl:template>

  <xsl:template name="modifiers">
    <xsl:for-each select="annotation"><xsl:apply-templates mode="prose"/><xsl:text>&#10;</xsl:text></xsl:for-each>
    <xsl:if test="string(@modifiers)"><xsl:value-of select="concat(@modifiers, ' ')"/></xsl:if>
  </xsl:template>

  <!-- This element's name as a keyword, then all its kind. -->
  <xsl:template match="*" mode="clause">
    <xsl:value-of select="concat('&#10;    ', name(), ' ')"/>
    <xsl:apply-templates select="../*[name() = name(current())]" mode="list"/>
  </xsl:template>

  <xsl:template match="*" mode="list">
    <xsl:if test="position() > 1">, </xsl:if>
    <xsl:apply-templates mode="prose"/>
  </xsl:template>

  <xsl:template match="parameter | component" mode="list">
    <xsl:if test="position() > 1">, </xsl:if>
    <xsl:for-each select="annotation | type"><xsl:apply-templates mode="prose"/><xsl:text> </xsl:text></xsl:for-each>
    <xsl:value-of select="@name"/>
  </xsl:template>
</xsl:stylesheet>
