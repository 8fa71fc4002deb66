<catalogue><message key="tea">Chai</message></catalogue>
