<r xmlns:xi="http://www.w3.org/2001/XInclude">
  <v><xi:include href="parts/b.xml" xpointer="xpointer(/b/i)"/></v>
  <v><xi:include href="parts/b.xml#xpointer(/b/i[2]/text())"/></v>
  <v><xi:include href="parts/b.xml" xpointer="xmlns(q=urn:p)xpointer(//q:i)"/></v>
  <v><xi:include href="parts/b.xml" xpointer="xpointer(/none)xpointer(/b/i[1])"/></v>
</r>
