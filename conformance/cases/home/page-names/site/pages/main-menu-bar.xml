<document>
  <header><title>Page main-menu-bar</title></header>
  <body><p>Words.</p></body>
</document>
