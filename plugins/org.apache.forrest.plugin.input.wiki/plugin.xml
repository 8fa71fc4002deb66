<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.input.wiki" type="input">
  <description>Reads wiki text: JSPWiki (jspwiki, cwiki), MoinMoin (moinwiki) and Google Code (wiki).</description>
</plugin>
