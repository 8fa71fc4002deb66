<log>
  <logentry revision="10">
    <author>ann</author><date>2020-03-09T10:00:00Z</date>
    <paths><path action="A">/trunk/leaf</path></paths><msg>Add a leaf.</msg>
  </logentry>
  <logentry revision="9"><author>bo</author><date>2020-03-01T10:00:00Z</date><msg>Tidy.</msg></logentry>
</log>
