<!DOCTYPE doc [<!ENTITY inner "<i p:a='1'/>"><!ENTITY outer SYSTEM "part.ent">]>
<doc xmlns="urn:d" xmlns:p="urn:p">&inner;&outer;&outer;</doc>
