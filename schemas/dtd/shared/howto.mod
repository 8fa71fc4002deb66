<!-- The parts of a how-to. Load a document module and an FAQ module first. -->
<!ENTITY % howto.part "(section|%blocks;)*">
<!ENTITY % howto.att "%common.att; %title.att;">

<!ELEMENT howto (header, audience?, purpose?, prerequisites?, steps, extension?, faqs?, tips?,
                 references?, feedback?)>
<!ATTLIST howto %common.att;>
<!ELEMENT last-modified-content-date EMPTY>  <!ATTLIST last-modified-content-date date CDATA #REQUIRED>
<!ELEMENT overview %howto.part;>  <!ATTLIST overview %howto.att;>
<!ELEMENT audience %howto.part;>  <!ATTLIST audience %howto.att;>
<!ELEMENT purpose %howto.part;>  <!ATTLIST purpose %howto.att;>
<!ELEMENT prerequisites %howto.part;>  <!ATTLIST prerequisites %howto.att;>
<!ELEMENT steps %howto.part;>  <!ATTLIST steps %howto.att;>
<!ELEMENT extension %howto.part;>  <!ATTLIST extension %howto.att;>
<!ELEMENT tips %howto.part;>  <!ATTLIST tips %howto.att;>
<!ELEMENT references %howto.part;>  <!ATTLIST references %howto.att;>
<!ELEMENT feedback %howto.part;>  <!ATTLIST feedback %howto.att;>
