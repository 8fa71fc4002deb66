<?xml version="1.0" encoding="UTF-8"?>
<!-- Defaults. A project sets its own values in forrest.properties.xml. -->
<properties>
  <!-- Asks for the nugget on every page. -->
  <property name="page.nuggets.recentChanges" value="recent-changes"/>

  <!-- Its heading, and the most changes that it lists. -->
  <property name="recentChanges.title" value="Recent changes"/>
  <property name="recentChanges.count" value="5"/>
</properties>
