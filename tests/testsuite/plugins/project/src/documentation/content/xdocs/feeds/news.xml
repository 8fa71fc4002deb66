<feedDescriptor>
  <feed id="one"><url>one.xml</url></feed>
  <feed id="two"><url> two.xml </url></feed>
</feedDescriptor>
