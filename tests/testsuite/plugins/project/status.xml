<status>
  <developers><person id="ann" name="Ann Ash" email="ann@acorn.example"/></developers>
  <contexts><context id="code" title="The code"/></contexts>
  <changes>
    <release version="2.0-dev" date="soon">
      <notes><section><title>About</title><p>Taller.</p></section></notes>
      <action dev="ann" type="fix" context="code" fixes-bug="A-1, A-2" due-to="Bo">Mend a twig.</action>
      <action dev="ann" type="add" context="code" importance="high">Grow a branch.</action>
    </release>
    <release version="1.0" date="2020"><action dev="ann">Sprout.</action></release>
  </changes>
  <todo><actions priority="high"><action context="docs" dev="ann">Write.</action></actions></todo>
</status>
