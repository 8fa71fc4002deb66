<!-- The elements of the draft 2.0a: those of 2.0, with `jump` and `fork` still allowed. -->
<!ENTITY % links "a|jump|fork">
<!ENTITY % document-v20 SYSTEM "../document-v20.mod">
%document-v20;

<!ELEMENT jump (%link-content.mix;)*>  <!ATTLIST jump %common.att; %link.att;>
<!ELEMENT fork (%link-content.mix;)*>  <!ATTLIST fork %common.att; %link.att;>
