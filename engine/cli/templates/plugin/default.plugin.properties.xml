<?xml version="1.0" encoding="UTF-8"?>
<!-- The plugin's settings. A project changes one in forrest.properties, or with -D. -->
<properties>
  <property name="@NAME@.label" value="Note"/>
</properties>
