<document>
  <header><title>Page crontab-howto</title></header>
  <body><p>Words.</p></body>
</document>
