<?xml version="1.0" encoding="UTF-8"?>
<!-- Stands in where a project has no site.xml. -->
<site label="Site" href="">
  <index label="Home" href="index.html"/>
</site>
