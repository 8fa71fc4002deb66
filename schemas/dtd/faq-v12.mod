<!-- The elements of FAQ 1.x: questions are grouped in a `part`. Load a document module first. -->
<!ELEMENT faqs (authors?, (faq|part)+)>  <!ATTLIST faqs %common.att; %title.att;>
<!ELEMENT part (title, (faq|part)+)>  <!ATTLIST part %common.att;>
<!ENTITY % shared-faq SYSTEM "shared/faq.mod">
%shared-faq;
