<r xmlns:jx="http://apache.org/cocoon/templates/jx/1.0" xmlns:own="urn:own">
  <jx:attribute name="made" value="${cocoon.parameters.count}"/>
  <jx:import uri="parts.xml"/>
  <own:item label="one">first</own:item>
  <jx:call macro="item" targetNamespace="urn:own"><jx:withParam name="mark" value="-"/>second</jx:call>
  <jx:set var="path" value="#{$cocoon/parameters/path}"/>
  <jx:set var="block"><b>${path}</b></jx:set>
  <set>${block}<jx:out value="${path}"/><jx:out value="${'&lt;i>x&lt;/i>'}" xmlize="true"/></set>
  <jx:if test="${path.startsWith('docs')}"><yes/></jx:if>
  <jx:if test="${cocoon.parameters.other}"><no/></jx:if>
  <jx:choose>
    <jx:when test="${cocoon.request.getParameter('q') == 'a'}"><a/></jx:when>
    <jx:otherwise><other/></jx:otherwise>
  </jx:choose>
  <jx:forEach var="step" items="${path.split('/')}" varStatus="at"><step n="${at.count}" last="${at.last}">${step}=#{.}</step></jx:forEach>
  <jx:forEach begin="2" end="${cocoon.parameters.count + 3}" step="2" varStatus="at"><n>${at.index}</n></jx:forEach>
  <jx:comment>about <b>${path}</b></jx:comment>
</r>
