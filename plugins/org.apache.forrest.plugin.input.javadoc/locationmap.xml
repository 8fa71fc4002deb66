<?xml version="1.0" encoding="UTF-8"?>
<!-- Where this plugin's files and pages are. A project's locationmap overrides any of these names. -->
<locationmap xmlns="http://apache.org/forrest/locationmap/1.0">
  <components>
    <actions>
      <action name="java" src="sylvan.action.LocateJava"/>
    </actions>
  </components>

  <locator>
    <!-- The page of a class, a member or a package, from the site's root. -->
    <match pattern="link.java.**">
      <act type="java" src="{1}">
        <location src="{properties:javadoc.uri}/{path}.html{fragment}"/>
      </act>
    </match>
    <!-- The plugin's own files. -->
    <match pattern="javadoc.stylesheet.*">
      <location src="{forrest:forrest.plugins}/org.apache.forrest.plugin.input.javadoc/resources/stylesheets/{1}.xsl"/>
    </match>
    <match pattern="javadoc.css">
      <location src="{forrest:forrest.plugins}/org.apache.forrest.plugin.input.javadoc/resources/javadoc.css"/>
    </match>
    <!-- The file that a property names, which may be a path from the project's folder. -->
    <match pattern="javadoc.property.**">
      <select>
        <location src="{properties:home}/{properties:{1}}"/>
        <location src="{properties:{1}}"/>
      </select>
    </match>
  </locator>
</locationmap>
