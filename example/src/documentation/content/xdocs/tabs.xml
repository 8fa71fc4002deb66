<?xml version="1.0" encoding="UTF-8"?>
<!-- A tab's id picks its menu: the entries of site.xml with that tab attribute. -->
<tabs>
  <tab id="home" label="Home" dir=""/>
  <tab id="guide" label="Guide" dir="guide" indexfile="writing.html"/>
</tabs>
