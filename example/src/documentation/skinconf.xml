<?xml version="1.0" encoding="UTF-8"?>
<!-- What the skin shows around each page. -->
<skinconfig>
  <disable-pdf-link>false</disable-pdf-link>

  <project-name>Example</project-name>
  <project-description>A small site to learn from and to copy</project-description>
  <project-url>index.html</project-url>
  <!-- With no picture named, the name is shown. -->
  <project-logo/>
  <group-logo/>
  <favicon-url>images/icon.svg</favicon-url>

  <year>2026</year>
  <vendor>The example's authors</vendor>

  <toc max-depth="2" min-sections="2" location="page"/>
</skinconfig>
