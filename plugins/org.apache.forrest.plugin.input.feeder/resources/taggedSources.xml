<?xml version="1.0" encoding="UTF-8"?>
<!--
  No service is asked by default. A project maps `feeder.tag-*.sources` to a file like this one that
  holds, for each service, <source id="NAME" href="ADDRESS"/>. The tag is appended to the address.
-->
<taggedSources/>
