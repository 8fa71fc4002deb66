<?xml version="1.0" encoding="UTF-8"?>
<!--
  The root locationmap: where {lm:NAME} and lm://NAME lead. The project is asked first, then the
  plugins. A select gives the first of its locations that exists.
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
    <!-- A link's target is an address and not a file, so the selects below would pass over it. -->
    <match pattern="link.**"><mount src="cocoon://_locationmap/links"/></match>

    <select><mount src="{properties:content}locationmap.xml"/></select>
    <!-- This name gives a page and not a file, which a select would pass over. -->
    <match pattern="link.java.**">
      <mount src="{forrest:forrest.plugins}/org.apache.forrest.plugin.input.javadoc/locationmap.xml"/>
    </match>
    <select><mount src="{properties:temp-dir}/locationmap.xml"/></select>

    <!-- Settings and navigation. A project may leave each of them out. -->
    <match pattern="project.skinconf">
      <select>
        <location src="{properties:skinconf}"/>
        <location src="{forrest:forrest.context}/defaults/skinconf.xml"/>
      </select>
    </match>
    <match pattern="project.xml.site">
      <select>
        <location src="{properties:content.xdocs}site.xml"/>
        <location src="{lm:site.xml}"/>
        <location src="cocoon://_navigation/tree/site"/>
      </select>
    </match>
    <match pattern="project.tabs.xml">
      <select>
        <location src="{properties:content.xdocs}tabs.xml"/>
        <location src="{lm:navigation.tabs-for:{lm:project.xml.site}}"/>
      </select>
    </match>
    <match pattern="navigation.tabs-for:cocoon://_navigation/tree/site">
      <location src="cocoon://_navigation/tree/tabs"/>
    </match>
    <match pattern="navigation.tabs-for:**"><location src="{forrest:forrest.context}/defaults/tabs.xml"/></match>
    <match pattern="project.translations">
      <select>
        <location src="{properties:translations}"/>
        <location src="{properties:skins-dir}common/translations"/>
        <location src="{forrest:forrest.context}/skins/common/translations"/>
      </select>
    </match>
    <match pattern="project.xmap.sitemap"><location src="{properties:sitemap}"/></match>
    <match pattern="project.build-info"><location src="{properties:temp-dir}/build-info.xml"/></match>

    <!-- The project's pictures, scripts and CSS. -->
    <match pattern="project.images.**.*">
      <select>
        <location src="{properties:resources.images}{1}.{2}"/>
        <location src="{properties:content}../resources/images/{1}.{2}"/>
        <location src="{properties:content.xdocs}images/{1}.{2}"/>
        <location src="{properties:content.xdocs}{1}.{2}"/>
      </select>
    </match>
    <match pattern="project.js.**">
      <select><location src="{properties:resources}scripts/{1}.js"/></select>
    </match>
    <match pattern="project.css.**">
      <select><location src="{properties:resources}css/{1}.css"/></select>
    </match>

    <!-- Any file in the documents folder, whether it exists or not. -->
    <match pattern="project.**"><location src="{properties:content.xdocs}{1}"/></match>

    <!-- A file among the raw content. -->
    <match pattern="raw.**">
      <select>
        <location src="{properties:content}{1}"/>
        <location src="{properties:doc}content/{1}"/>
      </select>
    </match>

    <!-- The source file of a page, given its path without an extension. -->
    <match pattern="page.source.**">
      <select>
        <location src="{properties:content.xdocs}{1}.xml"/>
        <location src="{properties:content.xdocs}{1}.html"/>
        <location src="{properties:content.xdocs}{1}.ihtml"/>
        <location src="{properties:content.xdocs}{1}.ehtml"/>
        <location src="{properties:content.xdocs}{1}.md"/>
        <location src="{properties:content.xdocs}{1}.txt"/>
        <location src="{properties:content.xdocs}{1}.jspwiki"/>
        <location src="{properties:content.xdocs}{1}.moinwiki"/>
        <location src="{properties:content.xdocs}{1}.odt"/>
        <location src="{properties:content.xdocs}{1}.sxw"/>
      </select>
    </match>

    <!-- A file of exactly that name, beside the documents or among the raw content. -->
    <match pattern="page.file.**">
      <select>
        <location src="{lm:project.{1}}"/>
        <location src="{lm:raw.{1}}"/>
      </select>
    </match>

    <!-- The stylesheet that lays out NAME.print.html. A plugin names other variants in this way. -->
    <match pattern="page.variant.print"><location src="{lm:transform.site.print}"/></match>

    <!-- Where search:WORDS leads: to the search that skinconf.xml asks for, if it names a domain. -->
    <match pattern="link.search.**">
      <location src="{lm:search.in/{url-encode:{conf:search/@domain}}/{url-encode:{1}}}"/>
    </match>
    <match pattern="search.in//*"><location src=""/></match>
    <match pattern="search.in/*/*">
      <location src="https://www.google.com/search?sitesearch={1}&amp;q={2}"/>
    </match>

    <!-- The sitemaps that mount the plugins, and the built-in DTDs. -->
    <match pattern="plugin.xmap.*"><location src="{properties:temp-dir}/{1}.xmap"/></match>
    <match pattern="forrest.schema.**">
      <location src="{forrest:forrest.context}/resources/schema/dtd/{1}.dtd"/>
    </match>

    <!-- Which built-in skin lies under the project's: common if it has its own layout, else pelt. -->
    <match pattern="skin.base.under:"><location src="{forrest:forrest.context}/skins/pelt"/></match>
    <match pattern="skin.base.under:**"><location src="{forrest:forrest.context}/skins/common"/></match>

    <select>
      <mount src="{forrest:forrest.context}/locationmap-skins.xml"/>
      <mount src="{forrest:forrest.context}/locationmap-transforms.xml"/>
    </select>
  </locator>
</locationmap>
