<?xml version="1.0" encoding="UTF-8"?>
<!-- The built-in skins' words in Dutch. -->
<catalogue xml:lang="nl">
  <message key="en">nl</message>
  <message key="Skip to content">Naar de inhoud</message>
  <message key="Home">Start</message>
  <message key="Site Linkmap Table of Contents">Sitemap</message>
  <message key="Language">Taal</message>
  <message key="Menu">Menu</message>
  <message key="Site sections">Onderdelen</message>
  <message key="Subsections">Subonderdelen</message>
  <message key="Breadcrumb">Kruimelpad</message>
  <message key="On this page">Op deze pagina</message>
  <message key="Link to this section">Link naar deze paragraaf</message>
  <message key="Back to the questions">Terug naar de vragen</message>
  <message key="Previous and next">Vorige en volgende</message>
  <message key="Previous">Vorige</message>
  <message key="Next">Volgende</message>
  <message key="Search">Zoeken</message>
  <message key="Search the site with">Doorzoek de site met</message>
  <message key="Search results">Zoekresultaten</message>
  <message key="Results: {0}">Resultaten: {0}</message>
  <message key="No results">Geen resultaten</message>
  <message key="The search could not be loaded">De zoekfunctie kon niet worden geladen</message>
  <message key="Print">Afdrukken</message>
  <message key="Font size:">Tekstgrootte:</message>
  <message key="Smaller text">Kleinere tekst</message>
  <message key="Larger text">Grotere tekst</message>
  <message key="Last Published:">Laatst gepubliceerd:</message>
  <message key="More">Meer</message>
  <message key="Note">Opmerking</message>
  <message key="Warning">Waarschuwing</message>
  <message key="Fixme">Te doen</message>
  <message key="Notice">Mededeling</message>
  <message key="Type">Soort</message>
  <message key="by">door</message>
  <message key="version">versie</message>
</catalogue>
