<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.input.feeder" type="input">
  <description>Joins RSS and Atom feeds into one feed, and shows it as a page.</description>
</plugin>
