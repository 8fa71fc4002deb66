<?xml version="1.0" encoding="UTF-8"?>
<!-- Defaults. A project sets its own values in forrest.properties.xml. -->
<properties>
  <!-- The extensions of the sources that this plugin reads, in the order in which it tries them. -->
  <property name="page.extensions.office" value="sxw odt sxi odp"/>
</properties>
