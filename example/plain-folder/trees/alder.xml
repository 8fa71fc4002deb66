<?xml version="1.0" encoding="UTF-8"?>
<document>
  <header><title>Alder</title></header>
  <body><p>It grows beside water.</p></body>
</document>
