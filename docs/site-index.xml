<?xml version="1.0" encoding="UTF-8"?>
<!-- The manual's menu. A page that is not named here stands at the insert. -->
<site-index label="Manual">
  <leaf uri="index" label="Overview"/>
  <leaf uri="installing"/>
  <leaf uri="command-line"/>
  <leaf uri="from-forrest"/>
  <node label="Writing a site">
    <leaf uri="projects"/>
    <leaf uri="navigation"/>
    <leaf uri="links"/>
    <leaf uri="skin"/>
    <leaf uri="languages"/>
    <leaf uri="mounts-and-uris"/>
  </node>
  <node label="Running it">
    <leaf uri="previewing"/>
    <leaf uri="building"/>
    <leaf uri="checking"/>
    <leaf uri="explain"/>
    <insert src="*.md"/>
  </node>
  <node label="Formats and plugins">
    <leaf uri="built-in-plugins"/>
    <leaf uri="pdf"/>
    <leaf uri="javadoc"/>
    <leaf uri="page-parts"/>
    <leaf uri="writing-plugins"/>
  </node>
  <node label="Inside">
    <leaf uri="library"/>
    <leaf uri="library"/>
    <leaf uri="speed"/>
    <leaf uri="architecture"/>
  </node>
</site-index>
