<r xmlns:jx="http://apache.org/cocoon/templates/jx/1.0">
  <jx:set var="p" value="#{$cocoon/parameters/path}"/>
  <v>#{$p} #{concat($p, "'s")} #{substring-before($p, '/')} #{$cocoon/parameters/count + 1} #{string-length($p)}</v>
  <v>#{$p = 'x'} #{not(contains($p, 'tab')) or 2 > 1} #{$cocoon/request/method} #{getParameter($cocoon/request, 'q')}</v>
</r>
