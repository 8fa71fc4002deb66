<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.output.Markdown" type="output">
  <description>Writes any page as Markdown, NAME.md, with links to the other pages as Markdown.</description>
</plugin>
