<?xml version="1.0" encoding="UTF-8"?>
<site-index label="Reference">
  <leaf uri="sitemap"/>
  <leaf uri="components"/>
  <insert src="*" exclude="jx"/>
  <leaf uri="jx"/>
</site-index>
