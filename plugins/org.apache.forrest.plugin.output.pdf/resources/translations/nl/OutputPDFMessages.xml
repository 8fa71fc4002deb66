<?xml version="1.0" encoding="UTF-8"?>
<!-- The words that the PDF adds to a page, in Dutch. -->
<catalogue xml:lang="nl">
  <message key="Table of contents">Inhoud</message>
  <message key="Table">Tabel</message>
  <message key="Version">Versie</message>
  <message key="by">door</message>
  <message key="Note:">Opmerking</message>
  <message key="Warning:">Waarschuwing</message>
  <message key="NOTICE:">Mededeling</message>
  <message key="FIXME">Te doen</message>
</catalogue>
