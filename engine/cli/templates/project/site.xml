<?xml version="1.0" encoding="UTF-8"?>
<!-- The menus, and the names that site: links use. An href continues its parent's. -->
<site label="@NAME@" href="" xmlns="http://apache.org/forrest/linkmap/1.0">
  <about label="About" tab="home">
    <index label="Welcome" href="index.html"/>
    <map label="Site map" href="linkmap.html"/>
  </about>

  <guide label="Guide" href="guide/" tab="guide">
    <writing label="Writing in XML" href="writing.html"/>
    <markdown label="Writing in Markdown" href="markdown.html"/>
    <trees label="A page made from data" href="trees.html"/>
  </guide>
</site>
