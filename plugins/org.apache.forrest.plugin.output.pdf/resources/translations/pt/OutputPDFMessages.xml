<?xml version="1.0" encoding="UTF-8"?>
<!-- The words that the PDF adds to a page, in Portuguese. -->
<catalogue xml:lang="pt">
  <message key="Table of contents">Índice</message>
  <message key="Table">Tabela</message>
  <message key="Version">Versão</message>
  <message key="by">por</message>
  <message key="Note:">Nota</message>
  <message key="Warning:">Aviso</message>
  <message key="NOTICE:">Aviso</message>
  <message key="FIXME">A corrigir</message>
</catalogue>
