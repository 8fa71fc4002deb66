<r xmlns="urn:a" xmlns:b="urn:b"><b:a href="x.html"/><a href="/x.html"/><a href="mailto:a@example.org"/></r>
