<document>
  <header><title>Page body-shop</title></header>
  <body><p>Words.</p></body>
</document>
