<!DOCTYPE glossary PUBLIC "-//Apache Forrest//DTD Glossary V1.0//EN" "glossary-v10.dtd">
<glossary>
  <part id="c"><title>C</title>
    <item id="crown">
      <term>Crown</term><term>Canopy</term>
      <see><id>trunk</id><text>Trunk</text></see>
      <definitions><definition>The <em>top</em> of a tree.</definition></definitions>
    </item>
  </part>
</glossary>
