<!DOCTYPE office:document-content PUBLIC "-//OpenOffice.org//DTD OfficeDocument 1.0//EN" "office.dtd">
<office:document-content xmlns:office="http://openoffice.org/2000/office" xmlns:text="http://openoffice.org/2000/text">
  <office:body><text:p text:style-name="Forrest: Warning">Frost.</text:p></office:body>
</office:document-content>
