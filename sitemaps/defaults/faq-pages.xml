<?xml version="1.0" encoding="UTF-8"?>
<!-- The page names for which a skin's notoc and isfaq parameters are true. -->
<table default="false">
  <entry key="faq" value="true"/>
</table>
