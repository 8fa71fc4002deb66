<?xml version="1.0" encoding="UTF-8"?>
<!-- Where this plugin's files are. A project's locationmap overrides any of these names. -->
<locationmap xmlns="http://apache.org/forrest/locationmap/1.0">
  <components>
    <matchers default="lm">
      <matcher name="lm" src="org.apache.forrest.locationmap.WildcardLocationMapHintMatcher"/>
    </matchers>
    <selectors default="exists">
      <selector name="exists" src="org.apache.forrest.sourceexists.SourceExistsSelector"/>
    </selectors>
  </components>

  <locator>
    <!-- The project's status.xml. -->
    <match pattern="project.status">
      <location src="{properties:status}"/>
    </match>
    <!-- The folder of use cases, and one file in it. -->
    <match pattern="project.useCases.dir">
      <location src="{properties:content}useCases/"/>
    </match>
    <match pattern="project.useCases.**">
      <location src="{properties:content}useCases/{1}.xml"/>
    </match>
    <!-- The folder of Subversion logs, and the contexts of their paths. -->
    <match pattern="projectInfo.svn.log.dir">
      <location src="{properties:content}svn-log/"/>
    </match>
    <match pattern="projectInfo.svn.mapper">
      <location src="{properties:content}path-to-context.xml"/>
    </match>
    <!-- The names by which Forrest's core sitemaps ask for these two stylesheets. -->
    <match pattern="transform.changesv.document">
      <location src="{forrest:forrest.plugins}/org.apache.forrest.plugin.input.projectInfo/resources/stylesheets/changes-to-document.xsl"/>
    </match>
    <match pattern="transform.todo.document">
      <location src="{forrest:forrest.plugins}/org.apache.forrest.plugin.input.projectInfo/resources/stylesheets/todo-to-document.xsl"/>
    </match>
    <!-- The stylesheet from one format to another. -->
    <match pattern="projectInfo.transform.*.*">
      <location src="{forrest:forrest.plugins}/org.apache.forrest.plugin.input.projectInfo/resources/stylesheets/{1}-to-{2}.xsl"/>
    </match>
  </locator>
</locationmap>
