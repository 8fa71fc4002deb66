<?xml version="1.0" encoding="UTF-8"?>
<!-- What the skin shows around each page. -->
<skinconfig>
  <disable-pdf-link>false</disable-pdf-link>

  <project-name>@NAME@</project-name>
  <project-url>index.html</project-url>
  <!-- With no picture named, such as images/logo.svg, the name is shown. -->
  <project-logo/>
  <group-logo/>
  <favicon-url>images/icon.svg</favicon-url>

  <year>@YEAR@</year>
  <vendor>@NAME@</vendor>

  <!-- The colours on a light screen:
  <colors>
    <color name="header" value="#24405e"/>
    <color name="body" value="#ffffff" link="#1f64ad"/>
  </colors>
  -->
</skinconfig>
