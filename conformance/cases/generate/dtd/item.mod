<!ELEMENT item EMPTY>
<!ATTLIST item name CDATA #REQUIRED done (yes|no) "no">
