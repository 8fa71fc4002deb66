<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.internal.recentChanges" type="internal">
  <description>Shows the latest changes in status.xml on every page, as a nugget.</description>
</plugin>
