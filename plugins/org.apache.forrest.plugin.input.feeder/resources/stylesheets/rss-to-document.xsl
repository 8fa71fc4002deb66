<?xml version="1.0" encoding="UTF-8"?>
<!--
  A feed to a document, with a section for each channel. Feeds come from strangers, so their markup
  is reduced to text and only web addresses become links.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:str="http://exslt.org/strings"
    exclude-result-prefixes="str">

  <!-- Defaults to the title of the first channel. -->
  <xsl:param name="title"/>

  <xsl:template match="/rss">
    <document>
      <header>
        <title>
          <xsl:value-of select="$title"/>
          <xsl:apply-templates select="channel[1][not(string($title))]/title"/>
        </title>
      </header>
      <body>
        <xsl:for-each select="channel">
          <section>
            <title><xsl:apply-templates select="title"/></title>
            <xsl:apply-templates select="item"/>
          </section>
        </xsl:for-each>
      </body>
    </document>
  </xsl:template>

  <xsl:template match="item">
    <xsl:variable name="href" select="normalize-space(link)"/>
    <p class="itemTitle">
      <xsl:choose>
        <xsl:when test="starts-with($href, 'http://') or starts-with($href, 'https://')">
          <link href="{$href}">
            <xsl:apply-templates select="title"/>
            <xsl:if test="not(normalize-space(title))"><xsl:value-of select="$href"/></xsl:if>
          </link>
        </xsl:when>
        <xsl:otherwise><xsl:apply-templates select="title"/></xsl:otherwise>
      </xsl:choose>
    </p>
    <xsl:for-each select="description[normalize-space()]">
      <p class="itemDescription"><xsl:apply-templates select="."/></p>
    </xsl:for-each>
  </xsl:template>

  <!-- Each piece but the first begins just after a "<". -->
  <xsl:template match="title | description">
    <xsl:variable name="text">
      <xsl:for-each select="str:tokenize(concat(' ', .), '&lt;')">
        <xsl:variable name="tag" select="substring-before(translate(concat(., ' '), '/>', '  '), ' ')"/>
        <xsl:choose>
          <xsl:when test="position() = 1"><xsl:value-of select="."/></xsl:when>
          <xsl:when test="starts-with(., ' ') or not(contains(., '>'))"><xsl:value-of select="concat('&lt;', .)"/></xsl:when>
          <xsl:when test="$tag = 'script' or $tag = 'style'"/>
          <xsl:otherwise>
            <xsl:if test="$tag and contains(' p br div li tr td h1 h2 h3 h4 ', concat(' ', $tag, ' '))">
              <xsl:text> </xsl:text>
            </xsl:if>
            <xsl:value-of select="substring-after(., '>')"/>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </xsl:variable>
    <xsl:value-of select="normalize-space(str:replace(string($text), $references, $characters))"/>
  </xsl:template>

  <!-- The character references that are common in feeds, and what they stand for. -->
  <xsl:variable name="references" select="str:tokenize('&amp;amp; &amp;lt; &amp;gt; &amp;quot; &amp;#39; &amp;#039;
      &amp;nbsp; &amp;#160; &amp;ndash; &amp;#8211; &amp;mdash; &amp;#8212; &amp;hellip; &amp;#8230;
      &amp;lsquo; &amp;#8216; &amp;rsquo; &amp;#8217; &amp;ldquo; &amp;#8220; &amp;rdquo; &amp;#8221;')"/>
  <xsl:variable name="characters" select="str:tokenize(concat('&amp;&lt;>&quot;', &quot;''&quot;,
      '&#160;&#160;––——……‘‘’’““””'), '')"/>
</xsl:stylesheet>
