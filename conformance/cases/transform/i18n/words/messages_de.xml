<catalogue><message key="tea">Tee</message><message key="blank"/></catalogue>
