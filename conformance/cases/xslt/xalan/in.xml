<r><w>b</w><w>C</w><w>a</w><w>b</w></r>
