<r xmlns:xi="http://www.w3.org/2001/XInclude">
  <xi:include href="gone.xml"><xi:fallback><instead/><xi:include href="parts/b.xml#xpointer(/b/i[2])"/></xi:fallback></xi:include>
  <xi:include href="gone.txt" parse="text"><xi:fallback/></xi:include>
  <xi:include href="parts/b.xml#xpointer(/b/i[2])"><xi:fallback><unused/></xi:fallback></xi:include>
</r>
