<feedDescriptor><feed id="gone"><url>missing.xml</url></feed></feedDescriptor>
