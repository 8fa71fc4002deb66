<?xml version="1.0" encoding="UTF-8"?>
<!-- Defaults. A project sets its own values in forrest.properties.xml. -->
<properties>
  <!-- The characters in a line. Listings and long words may pass it. -->
  <property name="text.page.width" value="76"/>
</properties>
