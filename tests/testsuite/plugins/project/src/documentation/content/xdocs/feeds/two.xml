<feed xmlns="http://www.w3.org/2005/Atom">
  <title>Ash news</title>
  <entry><title>Keys</title><link rel="self" href="https://ash.example/self"/><link href="https://ash.example/keys"/></entry>
</feed>
