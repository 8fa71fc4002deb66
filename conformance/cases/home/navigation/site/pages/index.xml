<document>
  <header><title>Welcome</title></header>
  <body><p>Words.</p></body>
</document>
