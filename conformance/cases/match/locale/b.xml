<any/>
