<?xml version="1.0" encoding="UTF-8"?>
<!--
  A skin's files. They are looked for in the project's skin, then in the built-in skin of that
  name, then in pelt (unless the project has its own layout), then in common.
-->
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
    <!-- A file that the project's own skin has. -->
    <match pattern="skin.own.**">
      <select><location src="{properties:skins-dir}{forrest:forrest.skin}/{1}"/></select>
    </match>

    <!-- The stylesheet that lays out the page, if the project's skin has one. -->
    <match pattern="skin.own-layout">
      <location src="{lm:skin.own.xslt/html/site{properties:project.skin-infix}xhtml.xsl}"/>
    </match>

    <!-- A file of the built-in skins. -->
    <match pattern="skin.built-in.**">
      <select>
        <location src="{forrest:forrest.context}/skins/{forrest:forrest.skin}/{1}"/>
        <location src="{lm:skin.base.under:{lm:skin.own-layout}}/{1}"/>
        <location src="{forrest:forrest.context}/skins/common/{1}"/>
      </select>
    </match>

    <!-- A file of the skin, from whichever layer has it. -->
    <match pattern="skin.file.**">
      <select>
        <location src="{properties:skins-dir}{forrest:forrest.skin}/{1}"/>
        <location src="{properties:skins-dir}common/{1}"/>
        <location src="{lm:skin.built-in.{1}}"/>
      </select>
    </match>
    <match pattern="skin.js.**"><location src="{lm:skin.file.scripts/{1}.js}"/></match>
    <match pattern="skin.css.xslt.**"><location src="{lm:skin.file.css/{1}.css.xslt}"/></match>
    <match pattern="skin.css.**"><location src="{lm:skin.file.css/{1}.css}"/></match>
    <match pattern="skin.cssmap.**"><location src="{lm:skin.file.css/{1}.css.map}"/></match>
    <match pattern="skin.fonts.**"><location src="{lm:skin.file.fonts/{1}}"/></match>
    <match pattern="skin.images.corner.**.*">
      <select><location src="{lm:skin.file.{1}/{2}.svg.xslt}"/></select>
    </match>
    <match pattern="skin.images.**"><location src="{lm:skin.file.images/{1}}"/></match>

    <!-- The stylesheets that give skinconf.xml its defaults. -->
    <match pattern="project-skinconf.xsl"><location src="{lm:skin.own.skinconf.xsl}"/></match>
    <match pattern="forrest-skinconf.xsl"><location src="{forrest:forrest.context}/skins/pelt/skinconf.xsl"/></match>
    <match pattern="common-skinconf.xsl"><location src="{forrest:forrest.context}/skins/common/skinconf.xsl"/></match>

    <!-- The drawing behind a stock picture's name. -->
    <match pattern="stock-image.*">
      <location src="{forrest:forrest.context}/skins/stock-images/{table:context://skins/stock-images/names.xml#{1}}.svg"/>
    </match>
  </locator>
</locationmap>
