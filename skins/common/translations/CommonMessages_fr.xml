<?xml version="1.0" encoding="UTF-8"?>
<!-- The built-in skins' words in French. -->
<catalogue xml:lang="fr">
  <message key="en">fr</message>
  <message key="Skip to content">Aller au contenu</message>
  <message key="Home">Accueil</message>
  <message key="Site Linkmap Table of Contents">Plan du site</message>
  <message key="Language">Langue</message>
  <message key="Menu">Menu</message>
  <message key="Site sections">Rubriques du site</message>
  <message key="Subsections">Sous-rubriques</message>
  <message key="Breadcrumb">Fil d’Ariane</message>
  <message key="On this page">Sur cette page</message>
  <message key="Link to this section">Lien vers cette section</message>
  <message key="Back to the questions">Retour aux questions</message>
  <message key="Previous and next">Précédent et suivant</message>
  <message key="Previous">Précédent</message>
  <message key="Next">Suivant</message>
  <message key="Search">Rechercher</message>
  <message key="Search the site with">Rechercher sur le site avec</message>
  <message key="Search results">Résultats de la recherche</message>
  <message key="Results: {0}">Résultats : {0}</message>
  <message key="No results">Aucun résultat</message>
  <message key="The search could not be loaded">La recherche n’a pas pu être chargée</message>
  <message key="Print">Imprimer</message>
  <message key="Font size:">Taille du texte :</message>
  <message key="Smaller text">Texte plus petit</message>
  <message key="Larger text">Texte plus grand</message>
  <message key="Last Published:">Dernière publication :</message>
  <message key="More">En savoir plus</message>
  <message key="Note">Remarque</message>
  <message key="Warning">Avertissement</message>
  <message key="Fixme">À corriger</message>
  <message key="Notice">Avis</message>
  <message key="Type">Type</message>
  <message key="by">par</message>
  <message key="version">version</message>
</catalogue>
