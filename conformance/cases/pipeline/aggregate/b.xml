<b xmlns="urn:b" xmlns:p="urn:p"><p:in p:at="1"/><plain xmlns=""/></b>
