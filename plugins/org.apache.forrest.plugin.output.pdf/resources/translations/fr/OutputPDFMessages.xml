<?xml version="1.0" encoding="UTF-8"?>
<!-- The words that the PDF adds to a page, in French. -->
<catalogue xml:lang="fr">
  <message key="Table of contents">Table des matières</message>
  <message key="Table">Tableau</message>
  <message key="Version">Version</message>
  <message key="by">par</message>
  <message key="Note:">Remarque</message>
  <message key="Warning:">Avertissement</message>
  <message key="NOTICE:">Avis</message>
  <message key="FIXME">À corriger</message>
</catalogue>
