<jx:template xmlns:jx="http://apache.org/cocoon/templates/jx/1.0">
  <jx:macro name="item" targetNamespace="urn:own">
    <jx:parameter name="label"/>
    <jx:parameter name="mark" default="*"/>
    <li title="${mark}${label}"><jx:evalBody/></li>
  </jx:macro>
  <from>${cocoon.parameters.path}</from>
</jx:template>
