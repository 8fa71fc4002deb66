<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.input.Markdown" type="input">
  <description>Reads Markdown pages: CommonMark with tables, footnotes and front matter.</description>
</plugin>
