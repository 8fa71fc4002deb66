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
    <!-- An album's title and description. -->
    <match pattern="photoGallery.albuminfo.**">
      <select>
        <location src="{lm:project.images/gallery/{1}/album.xml}"/>
        <location src="{forrest:forrest.plugins}/org.apache.forrest.plugin.input.PhotoGallery/resources/default-album-metadata.xml"/>
      </select>
    </match>
    <!-- The picture with this path, less its extension. -->
    <match pattern="photoGallery.picture.**">
      <select>
        <location src="{lm:project.images/gallery/{1}.jpg}"/>
        <location src="{lm:project.images/gallery/{1}.JPG}"/>
        <location src="{lm:project.images/gallery/{1}.jpeg}"/>
        <location src="{lm:project.images/gallery/{1}.JPEG}"/>
        <location src="{lm:project.images/gallery/{1}.png}"/>
        <location src="{lm:project.images/gallery/{1}.PNG}"/>
        <location src="{lm:project.images/gallery/{1}.gif}"/>
        <location src="{lm:project.images/gallery/{1}.GIF}"/>
      </select>
    </match>
    <!-- The stylesheet from one format to another. -->
    <match pattern="photoGallery.transform.*.*">
      <location src="{forrest:forrest.plugins}/org.apache.forrest.plugin.input.PhotoGallery/resources/stylesheets/{1}-to-{2}.xsl"/>
    </match>
  </locator>
</locationmap>
