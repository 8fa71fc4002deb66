<?xml version="1.0" encoding="UTF-8"?>
<!-- The built-in skins' words. To translate them, copy this file to CommonMessages_LANGUAGE.xml
     in the project's translations folder. The message en is the page's language code. -->
<catalogue xml:lang="en">
  <message key="en">en</message>
  <message key="Skip to content">Skip to content</message>
  <message key="Home">Home</message>
  <message key="Site Linkmap Table of Contents">Site Linkmap Table of Contents</message>
  <message key="Language">Language</message>
  <message key="Menu">Menu</message>
  <message key="Site sections">Site sections</message>
  <message key="Subsections">Subsections</message>
  <message key="Breadcrumb">Breadcrumb</message>
  <message key="On this page">On this page</message>
  <message key="Link to this section">Link to this section</message>
  <message key="Back to the questions">Back to the questions</message>
  <message key="Previous and next">Previous and next</message>
  <message key="Previous">Previous</message>
  <message key="Next">Next</message>
  <message key="Search">Search</message>
  <message key="Search the site with">Search the site with</message>
  <message key="Search results">Search results</message>
  <message key="Results: {0}">Results: {0}</message>
  <message key="No results">No results</message>
  <message key="The search could not be loaded">The search could not be loaded</message>
  <message key="Print">Print</message>
  <message key="Font size:">Font size:</message>
  <message key="Smaller text">Smaller text</message>
  <message key="Larger text">Larger text</message>
  <message key="Last Published:">Last Published:</message>
  <message key="More">More</message>
  <message key="Note">Note</message>
  <message key="Warning">Warning</message>
  <message key="Fixme">Fixme</message>
  <message key="Notice">Notice</message>
  <message key="Type">Type</message>
  <message key="by">by</message>
  <message key="version">version</message>
</catalogue>
