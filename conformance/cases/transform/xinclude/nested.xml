<r xmlns:xi="http://www.w3.org/2001/XInclude"><xi:include href="parts/a.xml"/><in xml:base="parts/"><xi:include href="b.xml"/></in><xi:include href="cocoon:/made"/></r>
