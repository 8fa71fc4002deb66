<locationmap xmlns="http://apache.org/forrest/locationmap/1.0">
  <components>
    <matchers default="lm">
      <matcher name="lm" src="org.apache.forrest.locationmap.WildcardLocationMapHintMatcher"/>
      <matcher name="like" src="org.apache.forrest.locationmap.WildcardLocationMapMatcher"/>
      <matcher name="fits" src="org.apache.forrest.locationmap.RegexpLocationMapMatcher"/>
    </matchers>
  </components>
  <locator base="{properties:content.xdocs}">
    <match pattern="own.based.*"><location src="{1}.xml"/></match>
  </locator>
  <locator>
    <match pattern="own.first.*">
      <select>
        <location src="{properties:content.xdocs}{1}.xml"/>
        <location src="{lm:project.present.xml}"/>
      </select>
    </match>
    <match type="like" pattern="own.*/source/own.like.*"><location src="{lm:project.{2}.xml}"/></match>
    <match type="fits" pattern="^own\.fits\.(\w+)/source/"><location src="{lm:project.{1}.xml}"/></match>
  </locator>
</locationmap>
