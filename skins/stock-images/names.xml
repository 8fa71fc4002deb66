<?xml version="1.0" encoding="UTF-8"?>
<!-- The names under which projects and skins ask for a stock picture, and the drawing here for each. -->
<table default="none">
  <entry key="add" value="add"/>
  <entry key="apache-thanks" value="thanks-button"/>
  <entry key="built-with-cocoon" value="cocoon-button"/>
  <entry key="built-with-forrest-button" value="forrest-button"/>
  <entry key="chapter" value="closed"/>
  <entry key="chapter_open" value="open"/>
  <entry key="current" value="closed"/>
  <entry key="doc" value="document"/>
  <entry key="error" value="warning"/>
  <entry key="external-link" value="external-link"/>
  <entry key="fix" value="fix"/>
  <entry key="forrest-credit-logo" value="forrest-button"/>
  <entry key="hack" value="hack"/>
  <entry key="header_white_line" value="spacer"/>
  <entry key="info" value="info"/>
  <entry key="instruction_arrow" value="closed"/>
  <entry key="label" value="bullet"/>
  <entry key="page" value="bullet"/>
  <entry key="pdfdoc" value="pdfdoc"/>
  <entry key="poddoc" value="document"/>
  <entry key="printer" value="printer"/>
  <entry key="remove" value="remove"/>
  <entry key="rss" value="rss"/>
  <entry key="singlepage" value="document"/>
  <entry key="spacer" value="spacer"/>
  <entry key="success" value="fix"/>
  <entry key="txtdoc" value="document"/>
  <entry key="update" value="update"/>
  <entry key="valid-html401" value="html-button"/>
  <entry key="vcss" value="css-button"/>
  <entry key="warning" value="warning"/>
  <entry key="xmldoc" value="document"/>
</table>
