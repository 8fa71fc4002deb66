<r xmlns:i18n="http://apache.org/cocoon/i18n/2.1"><v a="hot {tea} or {o:tea}" i18n:expr="a"/></r>
