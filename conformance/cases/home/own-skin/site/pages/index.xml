<document>
  <header><title>Welcome</title></header>
  <body><note>Mind.</note></body>
</document>
