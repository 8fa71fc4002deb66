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
    <!-- One part of document-to-fo.xsl. -->
    <match pattern="pdf.transform.helper.*">
      <location src="{forrest:forrest.plugins}/org.apache.forrest.plugin.output.pdf/resources/stylesheets/helper-{1}.xsl"/>
    </match>

    <!--
      The stylesheet from one format to another. As in Forrest, a skin's own document-to-fo.xsl
      is used only if the project's locationmap says so.
    -->
    <match pattern="pdf.transform.*.*">
      <select>
        <location src="{forrest:forrest.plugins}/org.apache.forrest.plugin.output.pdf/resources/stylesheets/{1}-to-{2}.xsl"/>
        <location src="{properties:skins-dir}{forrest:forrest.skin}/xslt/fo/{1}-to-fo.xsl"/>
      </select>
    </match>

    <!-- The folder of OutputPDFMessages.xml and its translations. -->
    <match pattern="plugin.translations">
      <select>
        <location src="{properties:translations}"/>
      </select>
    </match>
  </locator>
</locationmap>
