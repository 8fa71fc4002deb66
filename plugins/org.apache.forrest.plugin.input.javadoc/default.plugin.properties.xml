<?xml version="1.0" encoding="UTF-8"?>
<!-- Defaults. A project sets its own values in forrest.properties. -->
<properties>
  <!-- The folders of the Java sources, between commas, and the folder of their pages. -->
  <property name="javadoc.source-roots" value="src/main/java"/>
  <property name="javadoc.uri" value="sources"/>
  <property name="project.start-uri.javadoc" value="${javadoc.uri}/index.html"/>

  <!-- The least visible members to show: public, protected, package or private. -->
  <property name="javadoc.access" value="protected"/>

  <!-- The stylesheet of each view and custom tag. Other plugins add theirs in the same way. -->
  <property name="javadoc.default-view" value="javadocs"/>
  <property name="javadoc.view.javadocs" value="lm://javadoc.stylesheet.view-javadocs"/>
  <property name="javadoc.view.javadocs.label" value="Documentation"/>
  <property name="javadoc.view.source" value="lm://javadoc.stylesheet.view-source"/>
  <property name="javadoc.view.source.label" value="Source"/>
  <property name="javadoc.view.source.query" value="header"/>
  <property name="javadoc.view.uml" value="lm://javadoc.stylesheet.view-uml"/>
  <property name="javadoc.view.uml.label" value="Diagram"/>
  <property name="javadoc.view.uml.query" value="signatures"/>
  <property name="javadoc.tag.testcase" value="lm://javadoc.stylesheet.tag-testcase"/>
</properties>
