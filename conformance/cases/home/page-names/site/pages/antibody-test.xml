<document>
  <header><title>Page antibody-test</title></header>
  <body><p>Words.</p></body>
</document>
