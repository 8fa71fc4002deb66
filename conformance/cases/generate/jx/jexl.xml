<r xmlns:jx="http://apache.org/cocoon/templates/jx/1.0">
  <jx:set var="p" value="${cocoon.parameters.path}"/>
  <v>${1 + 2 * 3} ${7 / 2} ${6 / 2} ${7 % 4} ${1.5 + 1} ${-2} ${'1' + '2'}</v>
  <v>${1 lt 2} ${'b' > 'a'} ${'3' == 3} ${null == gone} ${!true or false} ${empty gone} ${empty(p)} ${size(p)}</v>
  <v>${p.substring(0, p.indexOf('tab-')).concat('x')} ${p.lastIndexOf('z')} ${p.toUpperCase()} ${p.length()}</v>
  <v>[${gone}] [${gone.deeper}] ${cocoon.parameters['count']} ${cocoon.request.sitemapURI} ${cocoon.request.getHeader('X-Tea')} $ # {}</v>
</r>
