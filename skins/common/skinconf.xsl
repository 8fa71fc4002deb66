<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds to skinconf.xml each setting that it leaves out, so that skins can count on them all. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="exsl">
  <xsl:variable name="defaults">
    <disable-print-link>true</disable-print-link>
    <disable-pdf-link>true</disable-pdf-link>
    <disable-txt-link>true</disable-txt-link>
    <disable-pod-link>true</disable-pod-link>
    <disable-xml-link>true</disable-xml-link>
    <disable-font-script>true</disable-font-script>
    <disable-external-link-image>false</disable-external-link-image>
    <disable-compliance-links>false</disable-compliance-links>
    <obfuscate-mail-links>true</obfuscate-mail-links>
    <obfuscate-mail-value>.at.</obfuscate-mail-value>
    <trail>
      <link1 name="" href=""/>
      <link2 name="" href=""/>
      <link3 name="" href=""/>
    </trail>
    <toc max-depth="2" min-sections="2" location="page"/>
    <extra-css/>
    <credits/>
    <pdf>
      <page-numbering-format>Page 1</page-numbering-format>
      <show-external-urls>true</show-external-urls>
    </pdf>
  </xsl:variable>

  <xsl:template match="/">
    <xsl:for-each select="skinconfig">
      <xsl:call-template name="complete">
        <xsl:with-param name="default" select="exsl:node-set($defaults)"/>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <!-- The current element, with the attributes and children of $default that it lacks. -->
  <xsl:template name="complete">
    <xsl:param name="default"/>
    <xsl:variable name="given" select="*"/>
    <xsl:copy>
      <xsl:copy-of select="$default/@*"/>
      <xsl:copy-of select="@*"/>
      <xsl:copy-of select="text()[not($given)]"/>
      <xsl:for-each select="$given">
        <xsl:call-template name="complete">
          <xsl:with-param name="default" select="$default/*[name() = name(current())]"/>
        </xsl:call-template>
      </xsl:for-each>
      <xsl:for-each select="$default/*">
        <xsl:copy-of select="self::*[not($given[name() = name(current())])]"/>
      </xsl:for-each>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
