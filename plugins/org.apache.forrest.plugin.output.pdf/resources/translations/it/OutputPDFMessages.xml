<?xml version="1.0" encoding="UTF-8"?>
<!-- The words that the PDF adds to a page, in Italian. -->
<catalogue xml:lang="it">
  <message key="Table of contents">Indice</message>
  <message key="Table">Tabella</message>
  <message key="Version">Versione</message>
  <message key="by">di</message>
  <message key="Note:">Nota</message>
  <message key="Warning:">Avvertenza</message>
  <message key="NOTICE:">Avviso</message>
  <message key="FIXME">Da correggere</message>
</catalogue>
