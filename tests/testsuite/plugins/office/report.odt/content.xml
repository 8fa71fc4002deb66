<office:document-content xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
    xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
    xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
    xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0"
    xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0">
  <office:automatic-styles>
    <style:style style:name="T1"><style:text-properties fo:font-weight="bold"/></style:style>
    <style:style style:name="P1" style:parent-style-name="Preformatted_20_Text"/>
    <text:list-style style:name="L1"><text:list-level-style-number text:level="1"/></text:list-style>
  </office:automatic-styles>
  <office:body>
    <office:text>
      <text:p>See <text:a xlink:href="../../index.html"><text:span text:style-name="T1">home</text:span></text:a></text:p>
      <text:section>
        <text:h text:outline-level="1">Growth</text:h>
        <text:p text:style-name="P1">if wet:</text:p>
        <text:p text:style-name="P1"><text:s text:c="2"/>grow</text:p>
      </text:section>
      <text:h text:outline-level="3">Leaves</text:h>
      <text:list text:style-name="L1"><text:list-item><text:p>green</text:p></text:list-item></text:list>
      <text:p><draw:frame draw:name="Leaf"><draw:image xlink:href="Pictures/leaf.png"/></draw:frame></text:p>
    </office:text>
  </office:body>
</office:document-content>
