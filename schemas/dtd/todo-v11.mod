<!-- A to-do list, by priority. Load a document module and the common elements first. -->
<!ENTITY % priorities "showstopper|high|medium|low|wish|dream">
<!ELEMENT todo (title?, devs?, actions+)>  <!ATTLIST todo %common.att; title CDATA #IMPLIED>
<!ELEMENT actions (action+)>  <!ATTLIST actions %common.att; priority (%priorities;) #IMPLIED>
