<document>
  <header><title>Intro</title></header>
  <body><p><a href="site:more#deep">on</a> <a href="site:nothing">off</a> <a href="mailto:a@example.org">mail</a></p></body>
</document>
