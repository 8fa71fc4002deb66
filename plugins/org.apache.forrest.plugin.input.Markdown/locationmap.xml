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
    <!-- The Markdown source of a page. -->
    <match pattern="markdown.source.**">
      <select>
        <location src="{lm:project.{1}.md}"/>
        <location src="{lm:project.{1}.markdown}"/>
      </select>
    </match>
    <!-- The stylesheet from another format to a document. -->
    <match pattern="markdown.transform.*.document">
      <location src="{forrest:forrest.plugins}/org.apache.forrest.plugin.input.Markdown/resources/stylesheets/{1}-to-document.xsl"/>
    </match>
  </locator>
</locationmap>
