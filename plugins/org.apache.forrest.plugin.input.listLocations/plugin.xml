<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.input.listLocations" type="input">
  <description>Makes a page from a list of places, with their links and coordinates.</description>
</plugin>
