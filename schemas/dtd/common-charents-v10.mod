<!-- The entities that any document may use. Named characters are built into the parser. -->
<!ENTITY % symbols-core PUBLIC "-//Apache Forrest//ENTITIES Symbols Core v1.0//EN"
  "../entity/symbols-core-v10.ent">
%symbols-core;
