<!-- The elements of document 1.1. All that 1.3 allows is accepted, and a link need not have `href`. -->
<!ENTITY % link.att "href CDATA #IMPLIED title CDATA #IMPLIED rel CDATA #IMPLIED role CDATA #IMPLIED
  content-type CDATA #IMPLIED">
<!ENTITY % document-v13 SYSTEM "document-v13.mod">
%document-v13;
