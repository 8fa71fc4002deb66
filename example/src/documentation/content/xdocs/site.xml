<?xml version="1.0" encoding="UTF-8"?>
<!-- The menus, and the names that site: and ext: links use. An href continues its parent's. -->
<site label="Example" href="" xmlns="http://apache.org/forrest/linkmap/1.0">
  <about label="About" tab="home">
    <index label="Welcome" href="index.html"/>
    <faq label="Questions" href="faq.html"/>
    <map label="Site map" href="linkmap.html"/>
    <uris label="The URI space" href="sitemap-doc.html"/>
  </about>

  <guide label="Guide" href="guide/" tab="guide">
    <writing label="Writing in XML" href="writing.html"/>
    <markdown label="Writing in Markdown" href="markdown.html"/>
    <linking label="Linking" href="linking.html"/>
    <trees label="A page made from data" href="trees.html"/>
  </guide>

  <reference label="Reference" tab="home">
    <sources label="Java sources" href="sources/index.html"/>
    <heights label="Heights (CSV)" href="downloads/heights.csv"/>
  </reference>

  <external-refs>
    <w3c href="https://www.w3.org/">
      <xslt href="TR/xslt-10/"/>
    </w3c>
  </external-refs>
</site>
