<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.output.POD" type="output">
  <description>Writes any page in Perl's Plain Old Documentation format, NAME.pod.</description>
</plugin>
