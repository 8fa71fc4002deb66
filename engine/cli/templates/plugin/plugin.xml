<?xml version="1.0" encoding="UTF-8"?>
<!-- `sylvan available-plugins` shows the description. -->
<plugin name="@NAME@" type="@KIND@">
  <description>Say here, in one line, what the plugin does.</description>
</plugin>
