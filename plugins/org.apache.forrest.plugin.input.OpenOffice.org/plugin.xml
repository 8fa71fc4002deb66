<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.input.OpenOffice.org" type="input">
  <description>Reads OpenOffice and LibreOffice texts and presentations (sxw, sxi, odt, odp).</description>
</plugin>
