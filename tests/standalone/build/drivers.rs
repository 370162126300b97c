//! The code that puts queries to a table, in each language.

use crate::cases::Case;
use crate::keys::Kind;
use crate::tables::Spec;
use crate::values::Values;

/// The name and the content of each file.
pub fn files(cases: &[Case]) -> Vec<(String, Vec<u8>)> {
    let each = |text: &dyn Fn(&Case) -> String| cases.iter().map(text).collect::<String>();
    let in_c = |text: &dyn Fn(&str) -> String| {
        each(&|it| it.sources.c.as_ref().map_or(String::new(), |_| text(&it.name)))
    };
    let modules =
        each(&|Case { name, .. }| format!("#[doc = \"A case.\"] #[path = \"{name}.rs\"] pub mod {name};\n"));
    let cores = each(&|Case { name, .. }| format!("include!(\"{name}.core.rs\");\n"));
    let declarations = in_c(&|name| format!("safe fn {name}_check(trace: &mut u32) -> u32;\n"));
    let checks = in_c(&|name| format!("(\"{name}\", {name}_check),\n"));
    let mut texts = vec![
        ("modules.rs".into(), format!("//! All cases.\n#![no_std]\n{modules}")),
        (
            "cases.rs".into(),
            format!(
                "use crate::{{case::*, digest::Digest}};\n{modules}pub static CASES: &[Case] = &[\n{}];\n",
                each(&rust)
            ),
        ),
        ("cores.rs".into(), format!("{cores}pub static CORES: &[Answer] = &[\n{}];\n", each(&core))),
        (
            "in_c.rs".into(),
            format!(
                "unsafe extern \"C\" {{\n{declarations}}}\npub static IN_C: &[(&str, extern \"C\" fn(&mut u32) -> u32)] = &[\n{checks}];\n"
            ),
        ),
        ("all.c".into(), in_c(&|name| format!("#include \"{name}.c\"\n"))),
    ];
    for case @ Case { name, sources, .. } in cases {
        texts.extend([
            (format!("{name}.rs"), sources.rust.clone()),
            (format!("{name}.core.rs"), sources.core.clone()),
        ]);
        texts.extend(
            sources
                .c
                .iter()
                .flat_map(|header| [(format!("{name}.h"), header.clone()), (format!("{name}.c"), c(case))]),
        );
    }
    let blobs = cases.iter().map(|case| (format!("{}.bin", case.name), queries(case)));
    texts.into_iter().map(|(name, text): (String, String)| (name, text.into_bytes())).chain(blobs).collect()
}

fn queries(case: &Case) -> Vec<u8> {
    let record = |(query, row): &(Vec<u8>, Option<usize>)| {
        let verdict = if row.is_some() { 1 } else { 2 * u8::from(case.spec.fingerprint_bits.is_some()) };
        let digest = row.map_or(0, |row| case.sources.digests[row][0]);
        [&(query.len() as u16).to_le_bytes()[..], query, &[verdict], &digest.to_le_bytes()].concat()
    };
    case.queries.iter().flat_map(record).collect()
}

/// The key that `query` stands for.
fn key(kind: Kind) -> String {
    match kind {
        Kind::Text => "text(query)".into(),
        Kind::Bytes => "query".into(),
        Kind::Char => "char(query)".into(),
        Kind::Int(name) => format!("(integer(query) as {name})"),
    }
}

fn answer(table: &str, key: &str, values: Values) -> String {
    match values {
        Values::None => format!("|query| {table}contains({key}).then(|| ().after(0))"),
        _ => format!("|query| {table}get({key}).map(|value| {}.after(0))", values.in_rust()),
    }
}

fn core(Case { name, spec, .. }: &Case) -> String {
    let key = format!("{}{}", if spec.kind.is_string() { "" } else { "&" }, key(spec.kind));
    let answer = answer(&format!("{}.", name.to_uppercase()), &key, spec.values);
    if spec.fingerprint_bits.is_some() {
        answer.replace("contains(", "may_contain(") + ",\n"
    } else {
        answer + ",\n"
    }
}

fn has_entries(spec: &Spec) -> bool {
    !spec.is_ranges && spec.fingerprint_bits.is_none()
}

fn rust(Case { name, spec, queries, rows_digest, .. }: &Case) -> String {
    let Spec { kind, values, is_ordered, .. } = *spec;
    let (key, first, bits) = (key(kind), &queries[0].0, spec.fingerprint_bits.unwrap_or(0));
    let (mut answer, given) =
        (answer(&format!("{name}::"), &key, values), if kind.is_string() { "query" } else { &key });
    if kind == Kind::Text {
        let of_bytes = answer.replace("(text(query))", "_bytes(query)");
        answer = format!("|query| agreed(query, {answer}, {of_bytes})");
    }
    let constant = match kind {
        Kind::Char => format!("'\\u{{{:x}}}'", u32::from_le_bytes(first[..4].try_into().unwrap())),
        _ => given.replace("query", &format!("&{first:?}")),
    };
    let (row, value) =
        if values == Values::None { ("key", "()".into()) } else { ("(key, value)", values.in_rust()) };
    let bytes = if kind == Kind::Text { ".as_bytes()" } else { "" };
    let entry = format!(
        "Some(|index| {name}::entry(index).map(|{row}| ((key, {value}).after(0), {name}::index(key{bytes}))))"
    );
    let entry = if has_entries(spec) { &entry } else { "None" };
    format!(
        "#[allow(unused_parens)] Case {{ name: \"{name}\", queries: include_bytes!(\"{name}.bin\"), len: {name}::LEN, answer: {answer},
        index: |query| {name}::index({given}), first_index: {name}::index({constant}), entry: {entry},
        is_ordered: {is_ordered}, fingerprint_bits: {bits}, rows_digest: {rows_digest} }},\n"
    )
}

fn c(case @ Case { name, spec, rows_digest, .. }: &Case) -> String {
    let ([value_type, digest], key_type) = (spec.values.in_c().unwrap(), spec.kind.in_c().unwrap());
    let (upper, camel) = (name.to_uppercase(), name.replace("case", "Case"));
    let value_type = match value_type {
        "ROW" | "LIST" | "TEXT" | "TEXTS" => {
            format!("{camel}{}{}", &value_type[..1], value_type[1..].to_lowercase())
        }
        _ => value_type.into(),
    };
    let words = format!(
        "static uint32_t {name}_words(uint32_t state, {camel}Texts list) {{
            {camel}Text text;
            state = small(state, (uint32_t)list.len);
            for (size_t at = 0; {name}_item(list, at, &text); at++) state = TEXT(state, text);
            return state;
        }}"
    );
    let (words, digest) = (
        if digest.contains("WORDS") { &words } else { "" },
        digest.replace("WORDS", &format!("{name}_words")),
    );
    let (declared, pointer, function) = match spec.values {
        Values::None => (String::new(), "", "contains"),
        _ => (format!("{value_type} value;"), ", &value", "get"),
    };
    let [given, key, out, own, key_digest] = match spec.kind {
        Kind::Text | Kind::Bytes => [
            format!("(const {key_type} *)query, len"),
            format!("const {key_type} *key; size_t len;"),
            "&key, &len".into(),
            format!("(const {key_type} *)copied(key, len), len"),
            format!(
                "stored_bytes(0, key, len){}",
                if spec.terminates_keys { " + READ(key + len)" } else { "" }
            ),
        ],
        _ => [
            format!("({key_type})integer(query, len)"),
            format!("{key_type} key;"),
            "&key".into(),
            "key".into(),
            if key_type.contains("64") { "large(0, (uint64_t)key)" } else { "small(0, (uint32_t)key)" }
                .into(),
        ],
    };
    let lookup = match spec.values {
        Values::Literal => format!("(value = {name}_get({given}))"),
        _ => format!("{name}_{function}({given}{pointer})"),
    };
    let all = if spec.is_ordered { "small(all, state)" } else { "all + state" };
    let entries = format!(
        "uint32_t all = 0; size_t index = 0, own = 0; {key} {declared}
        for (; {name}_entry(index, {out}{pointer}); index++) {{
            uint32_t state = {key_digest};
            state = {digest};
            all = {all};
            if (!{name}_index({own}, &own) || own != index) wrong++;
        }}
        if (index != {upper}_LEN || all != {rows_digest}u) wrong++;"
    );
    let (entries, count) = (if has_entries(spec) { &entries } else { "" }, case.queries.len());
    let queries: String = queries(case).iter().map(|byte| format!("{byte},")).collect();
    format!(
        "#include \"check.h\"\n#include \"{name}.h\"
        static const unsigned char {name}_queries[] STORED = {{{queries}}};
        {words}
        static bool {name}_answer(const unsigned char *query, size_t len, size_t *index, uint32_t *digest) {{
            uint32_t state = 0; {declared}
            if (!{lookup}) return {name}_index({given}, index);
            *digest = {digest};
            return {name}_index({given}, index);
        }}
        uint32_t {name}_check(uint32_t *trace) {{
            uint32_t wrong = check_answers({name}_queries, {count}, {name}_answer, trace);
            {entries}
            return wrong;
        }}\n"
    )
}
