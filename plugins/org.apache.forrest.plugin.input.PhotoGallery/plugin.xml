<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.input.PhotoGallery" type="input">
  <description>Makes albums with thumbnails from the folders in xdocs/images/gallery.</description>
</plugin>
