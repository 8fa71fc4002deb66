<office:document-meta xmlns:office="http://openoffice.org/2000/office" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <office:meta><dc:title>A letter</dc:title></office:meta>
</office:document-meta>
