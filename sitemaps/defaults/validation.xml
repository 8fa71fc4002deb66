<?xml version="1.0" encoding="UTF-8"?>
<!-- Answers a project that asks a build for Forrest's validation reports. -->
<document>
  <header><title>Validation</title></header>
  <body><p>A build writes no validation reports.</p></body>
</document>
