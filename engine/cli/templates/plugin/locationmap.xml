<?xml version="1.0" encoding="UTF-8"?>
<!-- Names for the plugin's files. A project's own locationmap can give such a name another file. -->
<locationmap xmlns="http://apache.org/forrest/locationmap/1.0">
  <components>
    <matchers default="lm">
      <matcher name="lm" src="org.apache.forrest.locationmap.WildcardLocationMapHintMatcher"/>
    </matchers>
  </components>
  <locator>
    <match pattern="@NAME@.transform">
      <location src="{forrest:forrest.plugins}/@NAME@/resources/stylesheets/@KIND@.xsl"/>
    </match>
  </locator>
</locationmap>
