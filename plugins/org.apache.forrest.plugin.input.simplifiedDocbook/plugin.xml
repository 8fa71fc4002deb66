<?xml version="1.0" encoding="UTF-8"?>
<plugin name="org.apache.forrest.plugin.input.simplifiedDocbook" type="input">
  <description>Reads DocBook 4 and Simplified DocBook articles, books and reference pages.</description>
</plugin>
