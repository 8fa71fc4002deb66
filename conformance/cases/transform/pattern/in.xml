<r note="if 1">if iffy 12px, 3~ <b>é 4em</b></r>
