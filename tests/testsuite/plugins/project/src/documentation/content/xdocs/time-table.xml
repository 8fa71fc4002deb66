<document><header><title>Times</title></header><body><p>Not a workbook.</p></body></document>
