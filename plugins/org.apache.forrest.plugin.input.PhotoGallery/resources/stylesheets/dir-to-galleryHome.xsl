<?xml version="1.0" encoding="UTF-8"?>
<!-- The listing of all albums to a document with a section for each. Its cover is its last picture. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:dir="http://apache.org/cocoon/directory/2.0"
    xmlns:str="http://exslt.org/strings"
    xmlns:my="urn:sylvan:functions"
    exclude-result-prefixes="dir str my">

  <xsl:import href="pictures.xsl"/>

  <xsl:template match="/dir:directory">
    <document>
      <header><title>Photo Gallery Index</title></header>
      <body>
        <section id="overview">
          <title>Photo Albums</title>
          <xsl:apply-templates select=".//dir:directory"/>
        </section>
      </body>
    </document>
  </xsl:template>

  <xsl:template match="dir:directory">
    <xsl:variable name="about" select="dir:file[@name = 'album.xml']/dir:xpath"/>
    <xsl:variable name="title" select="$about/title | @name[not($about/title)]"/>
    <xsl:variable name="cover" select="dir:file[contains(' jpg JPG jpeg JPEG png PNG gif GIF ',
        concat(' ', str:tokenize(@name, '.')[last()], ' '))][last()]"/>
    <xsl:variable name="folder">
      <xsl:for-each select="ancestor-or-self::*[parent::*]"><xsl:value-of select="my:uri(@name)"/>/</xsl:for-each>
    </xsl:variable>
    <xsl:if test="$cover or $about">
      <section>
        <title><xsl:value-of select="$title"/></title>
        <xsl:if test="$cover">
          <p>
            <link href="{$folder}index.html">
              <img src="{$folder}{my:uri(my:stem($cover))}.thumb.jpg" alt="{$title}"/>
            </link>
          </p>
        </xsl:if>
        <xsl:for-each select="$about/description"><p><xsl:copy-of select="node()"/></p></xsl:for-each>
      </section>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
