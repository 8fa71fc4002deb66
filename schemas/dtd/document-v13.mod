<!-- The elements of document 1.3: the shared vocabulary, with `link`, `jump` and `fork` for links. -->
<!ENTITY % shared-document SYSTEM "shared/document.mod">
%shared-document;

<!ELEMENT link (%link-content.mix;)*>  <!ATTLIST link %common.att; %link.att;>
<!ELEMENT jump (%link-content.mix;)*>  <!ATTLIST jump %common.att; %link.att;>
<!ELEMENT fork (%link-content.mix;)*>  <!ATTLIST fork %common.att; %link.att;>
