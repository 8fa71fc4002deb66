<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
  <Worksheet ss:Name="Sizes">
    <Table>
      <Row><Cell ss:MergeAcross="1"><Data>Tree</Data></Cell><Cell><Data>Colour</Data></Cell></Row>
      <Row><Cell ss:MergeDown="1"><Data>Oak</Data></Cell><Cell ss:Index="3"><Data>#204000</Data></Cell></Row>
      <Row><Cell ss:Index="2"><Data>red</Data></Cell><Cell><Data>No. #2</Data></Cell></Row>
      <Row><Cell><Data>text</Data></Cell><Cell><Data>In metres.</Data></Cell></Row>
    </Table>
  </Worksheet>
</Workbook>
