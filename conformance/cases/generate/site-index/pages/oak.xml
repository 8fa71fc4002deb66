<document><header><title>Oak</title></header></document>
