//! Java with its comments, and the expressions of JX templates.
#![no_main]

use sylvan_fuzz::check;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let within = |form: &str, text: &str| match text {
        "" => String::new(),
        _ => form.replace('…', text),
    };
    let class = "public class A {}";
    check("javadoc/", &within("/** … */ public class A<T> { public int a; }", text), class);
    check("javadoc/", &within("public class A { … }", text), class);
    check("javadoc/source", &within("public class A { … }", text), class);
    let escaped = text.replace('&', "&amp;").replace('<', "&lt;");
    check("jx", &within("<r>…</r>", &escaped), "<r>${1 + 1}</r>");
    check("jx", &within("<r>${…}</r>", &escaped), "<r>#{1 + 1}</r>");
});
