<site xmlns="http://apache.org/forrest/linkmap/1.0" label="Acorn">
  <index label="Home" href="index.html"/>
  <notes label="Notes" href="guide/notes.html"/>
  <external-refs><api href="api/index.html"/></external-refs>
</site>
