<paths><path context="Trunk">/trunk</path></paths>
