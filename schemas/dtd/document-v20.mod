<!-- The elements of document 2.0: `a` for links, image maps, XInclude and more in the header. -->
<!ENTITY % links "a">
<!ENTITY % special-inline "br|img|icon|acronym|map">
<!ENTITY % link.att "href CDATA #REQUIRED title CDATA #IMPLIED rel CDATA #IMPLIED
  content-type CDATA #IMPLIED">
<!ENTITY % xinclude-ns.att "xmlns:xi CDATA #FIXED 'http://www.w3.org/2001/XInclude'">
<!ENTITY % Shape "(rect|circle|poly|default)">
<!ENTITY % Coords "CDATA">
<!ENTITY % version.include "|xi:include">
<!ENTITY % version.headers ", meta*, link*, script*">
<!ENTITY % version.list-item "li">
<!ENTITY % shared-document SYSTEM "shared/document.mod">
%shared-document;

<!ELEMENT a (%link-content.mix;)*>  <!ATTLIST a %common.att; %link.att;>

<!ELEMENT meta (%text;)>  <!ATTLIST meta %common.att; name NMTOKEN #REQUIRED>
<!ELEMENT link EMPTY>
<!ATTLIST link href CDATA #IMPLIED rel CDATA #IMPLIED type CDATA #IMPLIED media CDATA #IMPLIED>
<!ELEMENT script EMPTY>  <!ATTLIST script src CDATA #IMPLIED type CDATA #IMPLIED>

<!ATTLIST img title CDATA #IMPLIED>
<!ELEMENT map (area+)>  <!ATTLIST map %common.att; name CDATA #IMPLIED>
<!ELEMENT area EMPTY>
<!ATTLIST area %link.att; alt CDATA #REQUIRED
  shape %Shape; "rect" coords %Coords; #IMPLIED nohref (nohref) #IMPLIED>

<!-- Authors write `xi:include` without declaring its prefix. -->
<!ELEMENT xi:include EMPTY>
<!ATTLIST xi:include %xinclude-ns.att; href CDATA #REQUIRED
  parse (text|xml) "xml" xpointer CDATA #IMPLIED encoding CDATA #IMPLIED>
<!ATTLIST document xmlns:xi CDATA #IMPLIED>
