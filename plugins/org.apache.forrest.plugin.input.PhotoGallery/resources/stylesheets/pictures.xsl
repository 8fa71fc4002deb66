<?xml version="1.0" encoding="UTF-8"?>
<!-- What the gallery's pages share: the size of a page of thumbnails, and the names of a picture's files. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:str="http://exslt.org/strings"
    xmlns:func="http://exslt.org/functions"
    xmlns:my="urn:sylvan:functions"
    extension-element-prefixes="func"
    exclude-result-prefixes="str my">

  <xsl:param name="cols" select="4"/>
  <xsl:param name="rows" select="5"/>

  <!-- A listed file's name without its extension. -->
  <func:function name="my:stem">
    <xsl:param name="file"/>
    <xsl:variable name="extension" select="str:tokenize($file/@name, '.')[last()]"/>
    <func:result select="substring($file/@name, 1, string-length($file/@name) - string-length($extension) - 1)"/>
  </func:function>

  <!-- A name as part of an address. -->
  <func:function name="my:uri">
    <xsl:param name="name"/>
    <func:result select="str:encode-uri(string($name), true())"/>
  </func:function>
</xsl:stylesheet>
