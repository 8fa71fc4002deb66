<?xml version="1.0" encoding="UTF-8"?>
<!-- Optional. Without it, this folder's menu is in the order of the file names. -->
<site-index label="Trees">
  <leaf label="The oak" uri="oak"/>
  <insert src="*"/>
  <external label="More trees" uri="https://example.org/trees"/>
</site-index>
