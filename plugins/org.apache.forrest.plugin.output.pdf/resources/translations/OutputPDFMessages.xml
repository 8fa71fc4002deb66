<?xml version="1.0" encoding="UTF-8"?>
<!--
  The words that the PDF adds to a page. To translate them, put a copy named
  OutputPDFMessages_LANGUAGE.xml in the project's translations folder.
-->
<catalogue xml:lang="en">
  <message key="Table of contents">Table of contents</message>
  <message key="Table">Table</message>
  <message key="Version">Version</message>
  <message key="by">by</message>
  <message key="Note:">Note</message>
  <message key="Warning:">Warning</message>
  <message key="NOTICE:">Notice</message>
  <message key="FIXME">Fixme</message>
</catalogue>
