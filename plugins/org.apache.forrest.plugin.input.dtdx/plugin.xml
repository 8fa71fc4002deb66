<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.input.dtdx" type="input">
  <description>Documents a DTD as NAME.dtdx.html: each element's content, attributes and parents.</description>
</plugin>
