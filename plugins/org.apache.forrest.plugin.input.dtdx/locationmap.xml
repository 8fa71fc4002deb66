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
    <!-- The DTD of that name: the one that `forrest.schema.NAME` gives, else the project's. -->
    <match pattern="dtdx.source.*">
      <select>
        <location src="{lm:forrest.schema.{1}}"/>
        <location src="{properties:resources}schema/{1}.dtd"/>
      </select>
    </match>
    <!-- The stylesheet from one format to another. -->
    <match pattern="dtdx.transform.*.*">
      <location src="{forrest:forrest.plugins}/org.apache.forrest.plugin.input.dtdx/resources/stylesheets/{1}-to-{2}.xsl"/>
    </match>
  </locator>
</locationmap>
