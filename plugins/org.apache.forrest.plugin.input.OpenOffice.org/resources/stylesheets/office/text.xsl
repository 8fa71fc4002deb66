<?xml version="1.0" encoding="UTF-8"?>
<!-- The paragraphs, lists, tables, links and pictures that texts and presentations share. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:str="http://exslt.org/strings"
    exclude-result-prefixes="str">

  <xsl:import href="styles.xsl"/>

  <!-- The source file, which the addresses of its pictures name. -->
  <xsl:param name="filename"/>
  <xsl:param name="extension"/>

  <xsl:variable name="opendocument" select="starts-with($extension, 'od')"/>

  <xsl:key name="list-style" match="list-style" use="@name"/>

  <xsl:template match="/">
    <xsl:variable name="meta" select="/*/document-meta/meta"/>
    <document>
      <header>
        <title>
          <xsl:value-of select="$meta/title"/>
          <xsl:if test="not(normalize-space($meta/title))"><xsl:value-of select="$filename"/></xsl:if>
        </title>
        <xsl:for-each select="$meta/description[normalize-space()]">
          <abstract><xsl:value-of select="."/></abstract>
        </xsl:for-each>
      </header>
      <body>
        <xsl:apply-templates select="/document-content/body | /*/document-content/body"/>
        <xsl:call-template name="footnotes"/>
      </body>
    </document>
  </xsl:template>

  <!-- Paragraphs -->

  <xsl:template match="p | h">
    <xsl:if test="normalize-space() or .//image or .//bookmark or .//bookmark-start">
      <p><xsl:call-template name="styled"/></p>
    </xsl:if>
    <xsl:call-template name="asides"/>
  </xsl:template>

  <!-- Comments and text boxes are anchored in a paragraph, and follow it on the page. -->
  <xsl:template match="p//annotation | h//annotation | p//text-box | h//text-box"/>

  <xsl:template name="asides">
    <xsl:variable name="paragraph" select="generate-id()"/>
    <xsl:for-each select="(.//annotation | .//text-box)[generate-id((ancestor::p | ancestor::h)[last()]) = $paragraph]">
      <xsl:apply-templates select="self::text-box/*"/>
      <xsl:if test="self::annotation">
        <fixme author="{@author | creator}"><xsl:call-template name="lines"/></fixme>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <!-- A single paragraph in an item or a cell needs no `p`. -->
  <xsl:template name="flow">
    <xsl:choose>
      <xsl:when test="count(p) = 1 and *[1][self::p]">
        <xsl:for-each select="p">
          <xsl:call-template name="styled"/>
          <xsl:call-template name="asides"/>
        </xsl:for-each>
        <xsl:apply-templates select="*[position() > 1]"/>
      </xsl:when>
      <xsl:otherwise><xsl:apply-templates select="*"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="lines">
    <xsl:for-each select="p | list//p">
      <xsl:if test="position() > 1"><br/></xsl:if>
      <xsl:apply-templates/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="span"><xsl:call-template name="styled"/></xsl:template>
  <xsl:template match="line-break"><br/></xsl:template>
  <xsl:template match="s | tab | tab-stop"><xsl:text> </xsl:text></xsl:template>

  <!-- Lists: the list's style says whether a level is numbered. -->

  <xsl:template match="list">
    <xsl:variable name="level" select="count(ancestor-or-self::list)"/>
    <xsl:variable name="style"
        select="key('list-style', ancestor-or-self::list[@style-name][1]/@style-name)[last()]/*[@level = $level]"/>
    <xsl:choose>
      <xsl:when test="$style/self::list-level-style-number or (not($style) and @kind = 'ordered-list')">
        <ol><xsl:apply-templates select="*"/></ol>
      </xsl:when>
      <xsl:otherwise><ul><xsl:apply-templates select="*"/></ul></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="list-item | list-header">
    <li><xsl:call-template name="flow"/></li>
  </xsl:template>

  <!-- Tables -->

  <xsl:template match="table | sub-table">
    <table>
      <xsl:for-each select="@name"><caption><xsl:value-of select="."/></caption></xsl:for-each>
      <xsl:apply-templates select="*[not(self::title or self::desc)]"/>
    </table>
  </xsl:template>

  <xsl:template match="table-row">
    <tr><xsl:apply-templates select="table-cell"/></tr>
  </xsl:template>

  <xsl:template match="table-header-rows/table-row/table-cell">
    <th><xsl:call-template name="cell"/></th>
  </xsl:template>

  <xsl:template match="table-cell">
    <td><xsl:call-template name="cell"/></td>
  </xsl:template>

  <xsl:template name="cell">
    <xsl:for-each select="@number-columns-spanned[. > 1]">
      <xsl:attribute name="colspan"><xsl:value-of select="."/></xsl:attribute>
    </xsl:for-each>
    <xsl:for-each select="@number-rows-spanned[. > 1]">
      <xsl:attribute name="rowspan"><xsl:value-of select="."/></xsl:attribute>
    </xsl:for-each>
    <xsl:call-template name="flow"/>
  </xsl:template>

  <!-- Links and pictures -->

  <xsl:template match="a">
    <link>
      <xsl:attribute name="href"><xsl:apply-templates select="@href" mode="outside"/></xsl:attribute>
      <xsl:if test="@target-frame-name = '_blank'"><xsl:attribute name="class">fork</xsl:attribute></xsl:if>
      <xsl:for-each select="@name[string()]">
        <xsl:attribute name="title"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:apply-templates/>
    </link>
  </xsl:template>

  <!-- OpenDocument counts the file itself as a folder, so its relative addresses climb once more. -->
  <xsl:template match="@href" mode="outside">
    <xsl:value-of select="substring(., 1 + 3 * ($opendocument and starts-with(., '../')))"/>
  </xsl:template>

  <xsl:template match="bookmark | bookmark-start | reference-mark | reference-mark-start">
    <anchor id="{@name}"/>
  </xsl:template>

  <xsl:template match="bookmark-ref | reference-ref">
    <link href="#{@ref-name}"><xsl:apply-templates/></link>
  </xsl:template>

  <!-- A frame's pictures are alternatives, the best first. -->
  <xsl:template match="frame"><xsl:apply-templates select="image[1][not(../table)] | text-box | table"/></xsl:template>

  <xsl:template match="image[@href]">
    <xsl:variable name="described" select=". | parent::frame"/>
    <xsl:variable name="description" select="($described/title | $described/desc)[normalize-space()]"/>
    <img alt="{$description | $described/@name[not($description)]}">
      <xsl:attribute name="src">
        <xsl:choose>
          <xsl:when test="starts-with(@href, '#')
              or ($opendocument and not(starts-with(@href, '../') or starts-with(@href, '/') or contains(@href, ':')))">
            <xsl:value-of select="concat('openOfficeEmbeddedImage/zip-', str:encode-uri($filename, true()), '.',
                $extension, '/file-', translate(@href, '#', ''))"/>
          </xsl:when>
          <xsl:otherwise><xsl:apply-templates select="@href" mode="outside"/></xsl:otherwise>
        </xsl:choose>
      </xsl:attribute>
    </img>
  </xsl:template>

  <!-- Footnotes and endnotes are numbered together and gathered in a last section. -->

  <xsl:template match="footnote | endnote | note">
    <xsl:variable name="number"><xsl:number level="any" count="footnote | endnote | note"/></xsl:variable>
    <anchor id="footnote-{$number}-ref"/>
    <sup><link href="#footnote-{$number}"><xsl:value-of select="$number"/></link></sup>
  </xsl:template>

  <xsl:template name="footnotes">
    <xsl:variable name="notes" select="//footnote-body | //endnote-body | //note-body"/>
    <xsl:if test="$notes">
      <section>
        <title>Footnotes</title>
        <xsl:for-each select="$notes">
          <p id="footnote-{position()}">
            <link href="#footnote-{position()}-ref"><xsl:value-of select="position()"/></link>
            <xsl:text>) </xsl:text>
            <xsl:call-template name="lines"/>
          </p>
        </xsl:for-each>
      </section>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
