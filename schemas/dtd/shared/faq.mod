<!-- One question with its answer, as in every version of the FAQ format. -->
<!ELEMENT faq (question, answer)>  <!ATTLIST faq %common.att;>
<!ELEMENT question (%content.mix;|elaboration)*>  <!ATTLIST question %common.att;>
<!ELEMENT elaboration (%content.mix;)*>  <!ATTLIST elaboration %common.att;>
<!ELEMENT answer (%flow;)*>  <!ATTLIST answer author IDREF #IMPLIED>
