<?xml version="1.0" encoding="UTF-8"?>
<!-- The three typefaces of a PDF. Each is a list of font families, as in CSS. -->
<properties>
  <property name="output.pdf.fontFamily.serif" value="serif"/>
  <property name="output.pdf.fontFamily.sansSerif" value="sans-serif"/>
  <property name="output.pdf.fontFamily.monospace" value="monospace"/>
</properties>
