<r><section/></r>
