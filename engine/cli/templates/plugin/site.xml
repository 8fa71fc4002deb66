<?xml version="1.0" encoding="UTF-8"?>
<site label="Test" href="">
  <pages label="Pages">
    <index label="A page" href="index.html"/>
  </pages>
</site>
