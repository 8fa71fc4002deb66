<document>
  <header><title>Old</title></header>
  <body><p>Words.</p></body>
</document>
