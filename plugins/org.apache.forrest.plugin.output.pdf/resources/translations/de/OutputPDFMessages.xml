<?xml version="1.0" encoding="UTF-8"?>
<!-- The words that the PDF adds to a page, in German. -->
<catalogue xml:lang="de">
  <message key="Table of contents">Inhalt</message>
  <message key="Table">Tabelle</message>
  <message key="Version">Version</message>
  <message key="by">von</message>
  <message key="Note:">Hinweis</message>
  <message key="Warning:">Warnung</message>
  <message key="NOTICE:">Vermerk</message>
  <message key="FIXME">Zu erledigen</message>
</catalogue>
