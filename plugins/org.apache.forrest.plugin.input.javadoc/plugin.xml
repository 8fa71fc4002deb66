<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.input.javadoc" type="input">
  <description>Publishes Java sources as pages: documentation, highlighted source and class diagrams.</description>
</plugin>
