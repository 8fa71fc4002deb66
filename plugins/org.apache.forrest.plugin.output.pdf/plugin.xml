<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.output.pdf" type="output">
  <description>Gives every page as PDF and as XSL-FO, and turns .fo files into PDF.</description>
</plugin>
