<?xml version="1.0" encoding="UTF-8"?>
<!-- The title, authors and subject that a PDF viewer shows. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:fo="http://www.w3.org/1999/XSL/Format">
  <xsl:template name="createXMPMetadata">
    <xsl:variable name="header" select="/site/document/header"/>
    <fo:declarations>
      <xmpmeta xmlns="adobe:ns:meta/">
        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dc="http://purl.org/dc/elements/1.1/">
          <rdf:Description rdf:about="">
            <dc:title><xsl:value-of select="$header/title"/></dc:title>
            <dc:description><xsl:value-of select="$config/project-name"/></dc:description>
            <xsl:for-each select="$header/authors[person][1]">
              <dc:creator>
                <rdf:Seq>
                  <xsl:for-each select="person/@name"><rdf:li><xsl:value-of select="."/></rdf:li></xsl:for-each>
                </rdf:Seq>
              </dc:creator>
            </xsl:for-each>
          </rdf:Description>
        </rdf:RDF>
      </xmpmeta>
    </fo:declarations>
  </xsl:template>
</xsl:stylesheet>
