<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.input.glossary" type="input">
  <description>Makes a page from a glossary of terms and definitions.</description>
</plugin>
