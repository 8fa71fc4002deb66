<?xml version="1.0" encoding="UTF-8"?>
<!-- The built-in skins' words in Portuguese. -->
<catalogue xml:lang="pt">
  <message key="en">pt</message>
  <message key="Skip to content">Ir para o conteúdo</message>
  <message key="Home">Início</message>
  <message key="Site Linkmap Table of Contents">Mapa do site</message>
  <message key="Language">Idioma</message>
  <message key="Menu">Menu</message>
  <message key="Site sections">Seções do site</message>
  <message key="Subsections">Subseções</message>
  <message key="Breadcrumb">Caminho de navegação</message>
  <message key="On this page">Nesta página</message>
  <message key="Link to this section">Link para esta seção</message>
  <message key="Back to the questions">Voltar às perguntas</message>
  <message key="Previous and next">Anterior e próximo</message>
  <message key="Previous">Anterior</message>
  <message key="Next">Próximo</message>
  <message key="Search">Pesquisar</message>
  <message key="Search the site with">Pesquisar no site com</message>
  <message key="Search results">Resultados da pesquisa</message>
  <message key="Results: {0}">Resultados: {0}</message>
  <message key="No results">Nenhum resultado</message>
  <message key="The search could not be loaded">Não foi possível carregar a pesquisa</message>
  <message key="Print">Imprimir</message>
  <message key="Font size:">Tamanho do texto:</message>
  <message key="Smaller text">Texto menor</message>
  <message key="Larger text">Texto maior</message>
  <message key="Last Published:">Última publicação:</message>
  <message key="More">Mais</message>
  <message key="Note">Nota</message>
  <message key="Warning">Aviso</message>
  <message key="Fixme">A corrigir</message>
  <message key="Notice">Aviso</message>
  <message key="Type">Tipo</message>
  <message key="by">por</message>
  <message key="version">versão</message>
</catalogue>
