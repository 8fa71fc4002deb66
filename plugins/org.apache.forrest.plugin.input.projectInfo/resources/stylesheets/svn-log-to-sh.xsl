<?xml version="1.0" encoding="UTF-8"?>
<!-- Each month's revisions to the command that saves that month's log. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The repository. Without one, the commands log the working copy that they run in. -->
  <xsl:param name="url"/>
  <xsl:param name="path-prefix"/>
  <xsl:param name="ext"/>

  <xsl:template match="/log">
    <shell>
      <xsl:for-each select="changes">
        <xsl:value-of select="concat('svn log --xml -v -r ', revision/@first, ':', revision/@last, ' ',
            substring($url, 1, string-length($url) * contains($url, '://')), ' > ', $path-prefix, @release, $ext, '&#10;')"/>
      </xsl:for-each>
    </shell>
  </xsl:template>
</xsl:stylesheet>
