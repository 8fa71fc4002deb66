<!--
  The vocabulary that every version of the document format shares. A version's module says how it
  differs, then loads this file.

  The parameter entities are public. A project's DTD adds elements by declaring `local.inline`,
  `local.blocks`, `local.sections` (each "|name"), `local.headers` or `local.footers` (", name")
  before it loads a module, and builds its own elements from the others.
-->

<!-- Extension points -->
<!ENTITY % local.inline "">
<!ENTITY % local.blocks "">
<!ENTITY % local.sections "">
<!ENTITY % local.headers "">
<!ENTITY % local.footers "">

<!-- What a version may change -->
<!ENTITY % version.include "">
<!ENTITY % version.headers "">
<!ENTITY % version.document "header, body, footer?">
<!ENTITY % version.list-item "li|ol|ul|dl">

<!-- Groups of elements -->
<!ENTITY % text "#PCDATA">
<!ENTITY % markup "strong|em|code|sub|sup">
<!ENTITY % special-inline "br|img|icon|acronym">
<!ENTITY % links "link|jump|fork">
<!ENTITY % link-content.mix "%text;|%markup;|%special-inline; %version.include; %local.inline;">
<!ENTITY % content.mix "%link-content.mix;|%links;">
<!ENTITY % paragraphs "p|source|note|warning|fixme">
<!ENTITY % tables "table">
<!ENTITY % lists "ol|ul|dl">
<!ENTITY % special-blocks "figure|anchor">
<!ENTITY % blocks "%paragraphs;|%tables;|%lists;|%special-blocks; %local.blocks;">
<!ENTITY % flow "%content.mix;|%blocks;">
<!ENTITY % sections "section %local.sections;">

<!-- Groups of attributes -->
<!ENTITY % common.att "id ID #IMPLIED class CDATA #IMPLIED xml:lang NMTOKEN #IMPLIED">
<!ENTITY % common-idreq.att "id ID #REQUIRED class CDATA #IMPLIED xml:lang NMTOKEN #IMPLIED">
<!ENTITY % link.att "href CDATA #REQUIRED title CDATA #IMPLIED rel CDATA #IMPLIED role CDATA #IMPLIED
  content-type CDATA #IMPLIED">
<!ENTITY % picture.att "src CDATA #REQUIRED alt CDATA #REQUIRED width CDATA #IMPLIED height CDATA #IMPLIED">
<!ENTITY % image-map.att "usemap CDATA #IMPLIED ismap (ismap) #IMPLIED">
<!ENTITY % cell.span "colspan CDATA '1' rowspan CDATA '1'">
<!ENTITY % xmlspace.att "xml:space (default|preserve) #FIXED 'preserve'">
<!ENTITY % title.att "title CDATA #REQUIRED">
<!ENTITY % name.att "name CDATA #REQUIRED">
<!ENTITY % email.att "email CDATA #REQUIRED">
<!ENTITY % key.att "key CDATA #IMPLIED">
<!ENTITY % def.att "def IDREF #IMPLIED">
<!ENTITY % def-req.att "def IDREF #REQUIRED">
<!ENTITY % ref.att "ref IDREF #IMPLIED">
<!ENTITY % ref-req.att "ref IDREF #REQUIRED">

<!-- Outline -->
<!ELEMENT document (%version.document;)>  <!ATTLIST document %common.att;>
<!ELEMENT body (%sections;|%blocks; %version.include;)+>  <!ATTLIST body %common.att;>
<!ELEMENT section (title, (%sections;|%blocks; %version.include;)*)>  <!ATTLIST section %common.att;>
<!ELEMENT title (%text;|%markup;|%links;|%special-inline;)*>  <!ATTLIST title %common.att;>
<!ELEMENT footer (legal %local.footers;)>
<!ELEMENT legal (%content.mix;)*>  <!ATTLIST legal %common.att;>

<!-- Header -->
<!ELEMENT header (title, subtitle?, version?, type?, authors?, notice*, abstract?
                  %version.headers; %local.headers;)>
<!ATTLIST header %common.att;>
<!ELEMENT subtitle (%text;|%markup;)*>  <!ATTLIST subtitle %common.att;>
<!ELEMENT version (%text;)>
<!ATTLIST version %common.att;
  major CDATA #IMPLIED minor CDATA #IMPLIED fix CDATA #IMPLIED tag CDATA #IMPLIED>
<!ELEMENT type (%text;)>  <!ATTLIST type %common.att;>
<!ELEMENT authors (person+)>  <!ATTLIST authors %common.att;>
<!ELEMENT person EMPTY>  <!ATTLIST person %common.att; %name.att; %email.att;>
<!ELEMENT notice (%content.mix;)*>  <!ATTLIST notice %common.att;>
<!ELEMENT abstract (%content.mix;)*>  <!ATTLIST abstract %common.att;>

<!-- Paragraphs and boxes -->
<!ELEMENT p (%content.mix;)*>  <!ATTLIST p %common.att; xml:space (default|preserve) #IMPLIED>
<!ELEMENT source (%content.mix;)*>  <!ATTLIST source %common.att; %xmlspace.att;>
<!ELEMENT note (%content.mix;)*>  <!ATTLIST note %common.att; label CDATA #IMPLIED>
<!ELEMENT warning (%content.mix;)*>  <!ATTLIST warning %common.att; label CDATA #IMPLIED>
<!ELEMENT fixme (%content.mix;)*>  <!ATTLIST fixme %common.att; author CDATA #REQUIRED>
<!ELEMENT anchor EMPTY>  <!ATTLIST anchor %common-idreq.att;>

<!-- Lists -->
<!ELEMENT ul (%version.list-item;)+>  <!ATTLIST ul %common.att; spacing (normal|compact) #IMPLIED>
<!ELEMENT ol (%version.list-item;)+>  <!ATTLIST ol %common.att; spacing (normal|compact) #IMPLIED>
<!ELEMENT li (%flow;)*>  <!ATTLIST li %common.att;>
<!ELEMENT dl (dt, dd)+>  <!ATTLIST dl %common.att;>
<!ELEMENT dt (%content.mix;)*>  <!ATTLIST dt %common.att;>
<!ELEMENT dd (%flow;)*>  <!ATTLIST dd %common.att;>

<!-- Tables -->
<!ELEMENT table (caption?, (tr %version.include;)+)>  <!ATTLIST table %common.att;>
<!ELEMENT caption (%content.mix;)*>  <!ATTLIST caption %common.att;>
<!ELEMENT tr (th|td)+>  <!ATTLIST tr %common.att;>
<!ELEMENT th (%flow;)*>  <!ATTLIST th %common.att; %cell.span;>
<!ELEMENT td (%flow;)*>  <!ATTLIST td %common.att; %cell.span;>

<!-- Pictures -->
<!ELEMENT figure EMPTY>  <!ATTLIST figure %common.att; %picture.att; %image-map.att; align CDATA #IMPLIED>
<!ELEMENT img EMPTY>  <!ATTLIST img %common.att; %picture.att; %image-map.att;>
<!ELEMENT icon EMPTY>  <!ATTLIST icon %common.att; %picture.att;>

<!-- Phrases -->
<!ELEMENT strong (%content.mix;)*>  <!ATTLIST strong %common.att;>
<!ELEMENT em (%content.mix;)*>  <!ATTLIST em %common.att;>
<!ELEMENT code (%text;)>  <!ATTLIST code %common.att;>
<!ELEMENT sub (%text;)>  <!ATTLIST sub %common.att;>
<!ELEMENT sup (%text;)>  <!ATTLIST sup %common.att;>
<!ELEMENT acronym (%text;)>  <!ATTLIST acronym %common.att; title CDATA #REQUIRED>
<!ELEMENT br EMPTY>  <!ATTLIST br %common.att;>
