<?xml version="1.0" encoding="UTF-8"?>
<!-- Templates that take a $path apart. The examples are for a/b/c.d.html. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- c.d.html -->
  <xsl:template name="filename">
    <xsl:param name="path"/>
    <xsl:call-template name="after-last">
      <xsl:with-param name="text" select="$path"/>
      <xsl:with-param name="mark" select="'/'"/>
    </xsl:call-template>
  </xsl:template>

  <!-- a/b/ -->
  <xsl:template name="dirname">
    <xsl:param name="path"/>
    <xsl:variable name="name">
      <xsl:call-template name="filename"><xsl:with-param name="path" select="$path"/></xsl:call-template>
    </xsl:variable>
    <xsl:value-of select="substring($path, 1, string-length($path) - string-length($name))"/>
  </xsl:template>

  <!-- .html -->
  <xsl:template name="ext">
    <xsl:param name="path"/>
    <xsl:variable name="tail">
      <xsl:call-template name="after-last">
        <xsl:with-param name="text" select="$path"/>
        <xsl:with-param name="mark" select="'.'"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:if test="contains($path, '.') and not(contains($tail, '/'))">
      <xsl:value-of select="concat('.', $tail)"/>
    </xsl:if>
  </xsl:template>

  <!-- a/b/c.d -->
  <xsl:template name="path-noext">
    <xsl:param name="path"/>
    <xsl:variable name="extension">
      <xsl:call-template name="ext"><xsl:with-param name="path" select="$path"/></xsl:call-template>
    </xsl:variable>
    <xsl:value-of select="substring($path, 1, string-length($path) - string-length($extension))"/>
  </xsl:template>

  <!-- c.d -->
  <xsl:template name="filename-noext">
    <xsl:param name="path"/>
    <xsl:call-template name="filename">
      <xsl:with-param name="path">
        <xsl:call-template name="path-noext"><xsl:with-param name="path" select="$path"/></xsl:call-template>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- The path without its #fragment. -->
  <xsl:template name="path-nofrag">
    <xsl:param name="path"/>
    <xsl:value-of select="substring-before(concat($path, '#'), '#')"/>
  </xsl:template>

  <!-- The path with forward slashes, and without "./" or "folder/../". -->
  <xsl:template name="normalize">
    <xsl:param name="path"/>
    <xsl:param name="done" select="''"/>
    <xsl:variable name="rest" select="translate($path, '\', '/')"/>
    <xsl:variable name="step" select="substring-before($rest, '/')"/>
    <xsl:choose>
      <xsl:when test="not(contains($rest, './'))">
        <xsl:value-of select="concat($done, $rest)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="normalize">
          <xsl:with-param name="path" select="substring-after($rest, '/')"/>
          <xsl:with-param name="done">
            <xsl:choose>
              <xsl:when test="$step = '.'"><xsl:value-of select="$done"/></xsl:when>
              <xsl:when test="$step = '..' and translate($done, './', '')">
                <xsl:call-template name="dirname">
                  <xsl:with-param name="path" select="substring($done, 1, string-length($done) - 1)"/>
                </xsl:call-template>
              </xsl:when>
              <xsl:otherwise><xsl:value-of select="concat($done, $step, '/')"/></xsl:otherwise>
            </xsl:choose>
          </xsl:with-param>
        </xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- dirname, normalized. -->
  <xsl:template name="dirname-nz">
    <xsl:param name="path"/>
    <xsl:call-template name="dirname">
      <xsl:with-param name="path">
        <xsl:call-template name="normalize"><xsl:with-param name="path" select="$path"/></xsl:call-template>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- path-noext, normalized. -->
  <xsl:template name="path-noext-nz">
    <xsl:param name="path"/>
    <xsl:call-template name="path-noext">
      <xsl:with-param name="path">
        <xsl:call-template name="normalize"><xsl:with-param name="path" select="$path"/></xsl:call-template>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- What follows the last $mark in $text, or all of it. -->
  <xsl:template name="after-last">
    <xsl:param name="text"/>
    <xsl:param name="mark"/>
    <xsl:choose>
      <xsl:when test="contains($text, $mark)">
        <xsl:call-template name="after-last">
          <xsl:with-param name="text" select="substring-after($text, $mark)"/>
          <xsl:with-param name="mark" select="$mark"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="$text"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
