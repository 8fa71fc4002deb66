<document>
  <header><title>Page tab-completion</title></header>
  <body><p>Words.</p></body>
</document>
