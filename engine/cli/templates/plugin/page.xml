<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE document PUBLIC "-//APACHE//DTD Documentation V2.0//EN" "document-v20.dtd">
<document>
  <header><title>A page</title></header>
  <body>
    <section><title>First part</title><p>Some text.</p></section>
  </body>
</document>
