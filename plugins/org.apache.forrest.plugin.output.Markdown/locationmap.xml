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
    <!-- The stylesheet from a document to another format. -->
    <match pattern="markdown.transform.document.*">
      <location src="{forrest:forrest.plugins}/org.apache.forrest.plugin.output.Markdown/resources/stylesheets/document-to-{1}.xsl"/>
    </match>

    <!-- Forrest's own tree, as a home, lacks this step. -->
    <match pattern="transform.document.blocks">
      <location src="builtin:/main/webapp/resources/stylesheets/document-to-blocks.xsl"/>
    </match>
  </locator>
</locationmap>
