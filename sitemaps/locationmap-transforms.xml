<?xml version="1.0" encoding="UTF-8"?>
<!-- Stylesheets by name, so that a project or plugin can replace any one of them. -->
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
    <!-- Templates for other stylesheets to import. -->
    <match pattern="transform.xml.copyover.helper">
      <location src="{forrest:forrest.stylesheets}/copyover.xsl"/>
    </match>
    <match pattern="transform.xml.dotdots">
      <location src="{forrest:forrest.stylesheets}/dotdots.xsl"/>
    </match>
    <match pattern="transform.xml.pathutils">
      <location src="{forrest:forrest.stylesheets}/pathutils.xsl"/>
    </match>
    <match pattern="transform.xml.generateId">
      <location src="{forrest:forrest.stylesheets}/generateId.xsl"/>
    </match>
    <match pattern="transform.xml.replaceCharsInString">
      <location src="{forrest:forrest.stylesheets}/replaceCharsInString.xsl"/>
    </match>
    <match pattern="transform.xml.urls">
      <location src="{forrest:forrest.stylesheets}/urls.xsl"/>
    </match>
    <match pattern="transform.xml.tab-target">
      <location src="{forrest:forrest.stylesheets}/tab-target.xsl"/>
    </match>
    <match pattern="transform-exslt/**">
      <location src="{forrest:forrest.stylesheets}/exslt/{1}"/>
    </match>

    <!-- Steps that suit any XML. -->
    <match pattern="transform.xml.xml-doctype-stripped">
      <location src="{forrest:forrest.stylesheets}/copyover.xsl"/>
    </match>
    <match pattern="transform.xml.xml-i18n-stripped">
      <location src="{forrest:forrest.stylesheets}/strip-i18n-remains.xsl"/>
    </match>
    <match pattern="transform.xml.xml-namespace-stripped">
      <location src="{forrest:forrest.stylesheets}/strip-namespaces.xsl"/>
    </match>
    <match pattern="transform.xml.xml-normalizedhrefs">
      <location src="{forrest:forrest.stylesheets}/normalizehrefs.xsl"/>
    </match>
    <match pattern="transform.xml.xml-xpointer-attributes">
      <location src="{forrest:forrest.stylesheets}/replace-xpointer-attributes.xsl"/>
    </match>
    <match pattern="transform.xml.extracted-svg">
      <location src="{forrest:forrest.stylesheets}/extract-svg.xsl"/>
    </match>
    <match pattern="transform.html.broken-links">
      <location src="{forrest:forrest.stylesheets}/declare-broken-site-links.xsl"/>
    </match>

    <!-- Steps for site.xml and skinconf.xml. -->
    <match pattern="transform.linkmap.linkmap-absolutized">
      <location src="{forrest:forrest.stylesheets}/absolutize-linkmap.xsl"/>
    </match>
    <match pattern="transform.linkmap.linkmap-relativized">
      <location src="{forrest:forrest.stylesheets}/relativize-linkmap.xsl"/>
    </match>
    <match pattern="transform.linkmap.linkmap-normalizedtabs">
      <location src="{forrest:forrest.stylesheets}/site-to-site-normalizetabs.xsl"/>
    </match>
    <match pattern="transform.linkmap.linkmap-selectnode">
      <location src="{forrest:forrest.stylesheets}/site-to-site-selectnode.xsl"/>
    </match>
    <match pattern="transform.old-skinconf.new-skinconf">
      <location src="{forrest:forrest.stylesheets}/upgrade-skinconf.xsl"/>
    </match>

    <!-- Steps that join pages. -->
    <match pattern="transform-aggregate.linkmap.relativized-linkmap">
      <location src="{forrest:forrest.stylesheets}/aggregates/relativize-split-linkmap.xsl"/>
    </match>
    <match pattern="transform-aggregate.*.*">
      <location src="{forrest:forrest.stylesheets}/aggregates/{1}-to-{2}.xsl"/>
    </match>

    <!-- A named skin's stylesheet, for another skin to import: transform.skin.common.html.book-to-menu. -->
    <match pattern="transform.skin.*.css.*">
      <select>
        <location src="{properties:skins-dir}{1}/css/{2}.xslt"/>
        <location src="{forrest:forrest.context}/skins/{1}/css/{2}.xslt"/>
        <location src="{forrest:forrest.context}/skins/pelt/css/{2}.xslt"/>
      </select>
    </match>
    <match pattern="transform.skin.*.*.*">
      <select>
        <location src="{properties:skins-dir}{1}/xslt/{2}/{3}.xsl"/>
        <location src="{forrest:forrest.context}/skins/{1}/xslt/{2}/{3}.xsl"/>
        <location src="{forrest:forrest.context}/skins/pelt/xslt/{2}/{3}.xsl"/>
        <location src="{forrest:forrest.context}/skins/common/xslt/{2}/{3}.xsl"/>
      </select>
    </match>

    <!-- The skin's stylesheet for a page's content. -->
    <match pattern="transform.xdoc.html"><location src="{lm:transform.document.html}"/></match>

    <!-- The skin's stylesheets for print. -->
    <match pattern="transform.built-in-fo">
      <location src="{forrest:forrest.plugins-src}/org.apache.forrest.plugin.output.pdf/resources/stylesheets/document-to-fo.xsl"/>
    </match>
    <match pattern="transform.*.fo">
      <select>
        <location src="{lm:skin.own.xslt/fo/{1}-to-fo.xsl}"/>
        <location src="{lm:skin.built-in.xslt/fo/{1}-to-fo.xsl}"/>
      </select>
    </match>

    <!-- transform.FROM.TO is FROM-to-TO.xsl, in the skin or the core. -->
    <match pattern="transform.*.*">
      <select>
        <location src="{lm:skin.own.xslt/html/{1}{properties:project.skin-infix}{2}.xsl}"/>
        <location src="{lm:skin.built-in.xslt/html/{1}-to-{2}.xsl}"/>
        <location src="{forrest:forrest.stylesheets}/{1}-to-{2}.xsl"/>
      </select>
    </match>
  </locator>
</locationmap>
