<document><header><title>Ash</title></header></document>
