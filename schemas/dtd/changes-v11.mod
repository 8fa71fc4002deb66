<!-- A list of changes, by release. Load a document module and the common elements first. -->
<!ELEMENT changes (title?, devs?, release+)>  <!ATTLIST changes %common.att; title CDATA #IMPLIED>
<!ELEMENT release (introduction?, notes?, action+)>
<!ATTLIST release %common.att; version CDATA #REQUIRED date CDATA #REQUIRED>
<!ELEMENT introduction (%blocks;)*>
<!ELEMENT notes (%sections;)*>  <!ATTLIST notes %common.att;>
