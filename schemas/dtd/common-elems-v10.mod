<!-- What lists of changes and to-do lists share: the developers, and one `action`. -->
<!ENTITY % types "add|remove|update|fix">
<!ENTITY % importances "high|medium|low">
<!ENTITY % action.att "dev IDREF #REQUIRED type (%types;) #REQUIRED context CDATA #REQUIRED">

<!ELEMENT devs (person+)>  <!ATTLIST devs %common.att;>
<!ELEMENT action (%content.mix;)*>
<!ATTLIST action %common.att; %action.att; importance (%importances;) "medium"
  fixes-bug CDATA #IMPLIED due-to CDATA #IMPLIED due-to-email CDATA #IMPLIED>
