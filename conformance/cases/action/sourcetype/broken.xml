<note xmlns="urn:n"><open></note>
