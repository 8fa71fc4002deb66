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
    <!-- The stylesheet from one format to another. -->
    <match pattern="glossary.transform.*.*">
      <location src="{forrest:forrest.plugins}/org.apache.forrest.plugin.input.glossary/resources/stylesheets/{1}-to-{2}.xsl"/>
    </match>
  </locator>
</locationmap>
