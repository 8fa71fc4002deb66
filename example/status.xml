<?xml version="1.0" encoding="UTF-8"?>
<!-- The project's changes, newest first. The recentChanges plugin shows the first few on every page. -->
<status>
  <changes>
    <release version="1.1" date="2026-03-01">
      <action type="add">A page about linking.</action>
      <action type="add">A page made from data.</action>
    </release>
    <release version="1.0" date="2026-01-15">
      <action type="add">The first pages.</action>
    </release>
  </changes>
</status>
