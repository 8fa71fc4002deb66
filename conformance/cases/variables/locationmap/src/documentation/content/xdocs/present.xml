<present/>
