<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.input.projectInfo" type="input">
  <description>Makes pages of changes, release notes, a to-do list and an RSS feed from status.xml.</description>
</plugin>
