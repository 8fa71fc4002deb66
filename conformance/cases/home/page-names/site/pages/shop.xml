<document>
  <header><title>Page shop</title></header>
  <body><p>Words.</p></body>
</document>
