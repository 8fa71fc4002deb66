<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.output.Text" type="output">
  <description>Writes any page as plain text, NAME.txt.</description>
</plugin>
