<!-- The elements of document 1.2. Version 1.3 only added attributes, and they are accepted here. -->
<!ENTITY % document-v13 SYSTEM "document-v13.mod">
%document-v13;
