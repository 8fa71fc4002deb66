<?xml version="1.0" encoding="UTF-8"?>
<!-- Defaults. A project sets its own values in forrest.properties.xml. -->
<properties>
  <!-- `type` sorts a context's changes by their type; `none` keeps the order of status.xml. -->
  <property name="projectInfo.changes.sort" value="type"/>
  <!-- Whether the page ends with all developers, and each release with those who worked on it. -->
  <property name="projectInfo.changes.includeCommitterList" value="true"/>
  <property name="projectInfo.changes.includeContributorList" value="true"/>

  <!-- The feed's name, site address and language. The first two default to those in skinconf.xml. -->
  <property name="projectInfo.project.fullname" value=""/>
  <property name="projectInfo.project.url" value=""/>
  <property name="projectInfo.rss.language" value="en-us"/>

  <!-- How the commands in NAME.svn-sh.xml name each month's log. -->
  <property name="projectInfo.svn.path-prefix" value="src/documentation/content/svn-log/myProject-"/>
  <property name="projectInfo.svn.ext" value=".svn.xml"/>
</properties>
