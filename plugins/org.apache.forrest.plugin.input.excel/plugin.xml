<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.input.excel" type="input">
  <description>Reads Excel workbooks saved as XML Spreadsheet 2003, named NAME-table.xml.</description>
</plugin>
