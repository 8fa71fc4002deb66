<office:document-styles xmlns:office="http://openoffice.org/2000/office"/>
