<!-- A project's status file. Load the changes and to-do modules first. -->
<!ELEMENT status (developers, contexts?, changes, todo)>
<!ELEMENT developers (person+)>  <!ATTLIST developers %common.att;>
<!ELEMENT contexts (context+)>
<!ELEMENT context EMPTY>  <!ATTLIST context %common-idreq.att; %title.att;>
