<?xml version="1.0" encoding="UTF-8"?>
<!-- The built-in skins' words in Spanish. -->
<catalogue xml:lang="es">
  <message key="en">es</message>
  <message key="Skip to content">Saltar al contenido</message>
  <message key="Home">Inicio</message>
  <message key="Site Linkmap Table of Contents">Mapa del sitio</message>
  <message key="Language">Idioma</message>
  <message key="Menu">Menú</message>
  <message key="Site sections">Secciones del sitio</message>
  <message key="Subsections">Subsecciones</message>
  <message key="Breadcrumb">Ruta de navegación</message>
  <message key="On this page">En esta página</message>
  <message key="Link to this section">Enlace a esta sección</message>
  <message key="Back to the questions">Volver a las preguntas</message>
  <message key="Previous and next">Anterior y siguiente</message>
  <message key="Previous">Anterior</message>
  <message key="Next">Siguiente</message>
  <message key="Search">Buscar</message>
  <message key="Search the site with">Buscar en el sitio con</message>
  <message key="Search results">Resultados de la búsqueda</message>
  <message key="Results: {0}">Resultados: {0}</message>
  <message key="No results">Sin resultados</message>
  <message key="The search could not be loaded">No se pudo cargar la búsqueda</message>
  <message key="Print">Imprimir</message>
  <message key="Font size:">Tamaño de letra:</message>
  <message key="Smaller text">Letra más pequeña</message>
  <message key="Larger text">Letra más grande</message>
  <message key="Last Published:">Última publicación:</message>
  <message key="More">Más</message>
  <message key="Note">Nota</message>
  <message key="Warning">Advertencia</message>
  <message key="Fixme">Por corregir</message>
  <message key="Notice">Aviso</message>
  <message key="Type">Tipo</message>
  <message key="by">por</message>
  <message key="version">versión</message>
</catalogue>
