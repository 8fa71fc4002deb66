<document>
  <header><title>Page linkmap-notes</title></header>
  <body><p>Words.</p></body>
</document>
