<first/>
