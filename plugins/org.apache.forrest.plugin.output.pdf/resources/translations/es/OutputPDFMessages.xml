<?xml version="1.0" encoding="UTF-8"?>
<!-- The words that the PDF adds to a page, in Spanish. -->
<catalogue xml:lang="es">
  <message key="Table of contents">Índice</message>
  <message key="Table">Tabla</message>
  <message key="Version">Versión</message>
  <message key="by">por</message>
  <message key="Note:">Nota</message>
  <message key="Warning:">Advertencia</message>
  <message key="NOTICE:">Aviso</message>
  <message key="FIXME">Por corregir</message>
</catalogue>
