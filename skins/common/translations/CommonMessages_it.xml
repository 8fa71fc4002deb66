<?xml version="1.0" encoding="UTF-8"?>
<!-- The built-in skins' words in Italian. -->
<catalogue xml:lang="it">
  <message key="en">it</message>
  <message key="Skip to content">Vai al contenuto</message>
  <message key="Home">Home</message>
  <message key="Site Linkmap Table of Contents">Mappa del sito</message>
  <message key="Language">Lingua</message>
  <message key="Menu">Menu</message>
  <message key="Site sections">Sezioni del sito</message>
  <message key="Subsections">Sottosezioni</message>
  <message key="Breadcrumb">Percorso</message>
  <message key="On this page">In questa pagina</message>
  <message key="Link to this section">Link a questa sezione</message>
  <message key="Back to the questions">Torna alle domande</message>
  <message key="Previous and next">Precedente e successivo</message>
  <message key="Previous">Precedente</message>
  <message key="Next">Successivo</message>
  <message key="Search">Cerca</message>
  <message key="Search the site with">Cerca nel sito con</message>
  <message key="Search results">Risultati della ricerca</message>
  <message key="Results: {0}">Risultati: {0}</message>
  <message key="No results">Nessun risultato</message>
  <message key="The search could not be loaded">Impossibile caricare la ricerca</message>
  <message key="Print">Stampa</message>
  <message key="Font size:">Dimensione del testo:</message>
  <message key="Smaller text">Testo più piccolo</message>
  <message key="Larger text">Testo più grande</message>
  <message key="Last Published:">Ultima pubblicazione:</message>
  <message key="More">Altro</message>
  <message key="Note">Nota</message>
  <message key="Warning">Avvertenza</message>
  <message key="Fixme">Da correggere</message>
  <message key="Notice">Avviso</message>
  <message key="Type">Tipo</message>
  <message key="by">di</message>
  <message key="version">versione</message>
</catalogue>
