<r xmlns:xi="http://www.w3.org/2001/XInclude"><xi:include href="parts/latin.txt" parse="text" encoding="ISO-8859-1"/></r>
