<?xml version="1.0" encoding="UTF-8"?>
<!-- The built-in skins' words in German. -->
<catalogue xml:lang="de">
  <message key="en">de</message>
  <message key="Skip to content">Zum Inhalt springen</message>
  <message key="Home">Start</message>
  <message key="Site Linkmap Table of Contents">Übersicht der Website</message>
  <message key="Language">Sprache</message>
  <message key="Menu">Menü</message>
  <message key="Site sections">Bereiche</message>
  <message key="Subsections">Unterbereiche</message>
  <message key="Breadcrumb">Navigationspfad</message>
  <message key="On this page">Auf dieser Seite</message>
  <message key="Link to this section">Link zu diesem Abschnitt</message>
  <message key="Back to the questions">Zurück zu den Fragen</message>
  <message key="Previous and next">Zurück und weiter</message>
  <message key="Previous">Zurück</message>
  <message key="Next">Weiter</message>
  <message key="Search">Suchen</message>
  <message key="Search the site with">Website durchsuchen mit</message>
  <message key="Search results">Suchergebnisse</message>
  <message key="Results: {0}">Treffer: {0}</message>
  <message key="No results">Keine Treffer</message>
  <message key="The search could not be loaded">Die Suche konnte nicht geladen werden</message>
  <message key="Print">Drucken</message>
  <message key="Font size:">Schriftgröße:</message>
  <message key="Smaller text">Kleinere Schrift</message>
  <message key="Larger text">Größere Schrift</message>
  <message key="Last Published:">Zuletzt veröffentlicht:</message>
  <message key="More">Mehr</message>
  <message key="Note">Hinweis</message>
  <message key="Warning">Warnung</message>
  <message key="Fixme">Zu erledigen</message>
  <message key="Notice">Vermerk</message>
  <message key="Type">Art</message>
  <message key="by">von</message>
  <message key="version">Version</message>
</catalogue>
