<r><section><title>A</title></section><section><title>A</title></section></r>
