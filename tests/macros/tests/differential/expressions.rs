//! Expressions over the variables `a` and `b`, any part of which may be a `macro_rules!` fragment.

use test_support::Random;

/// In a template, each of `INT` and `BOOL` stands for a part, and `«kind text»` for a fragment.
const INTS: [&str; 30] = [
    "INT + INT",
    "INT - INT",
    "INT * INT",
    "INT | INT",
    "INT & INT",
    "(INT >> 1)",
    "(INT << 1)",
    "-INT",
    "!INT",
    "0 + «expr 1 - 3i32».pow(2)",
    "0 + «literal -3i32».pow(2)",
    "0 + «expr (INT) as i32» * 2",
    "(«expr 1 as i32» << 2)",
    "0 + if BOOL { INT } else { INT }",
    "0 + if BOOL «block { INT }» else «block { 2 }»",
    "0 + if let «pat 5.. | 0» = a { 1 } else { 0 }",
    "0 + if let «literal -2»..=«expr 3» = b { 1 } else { 0 }",
    "0 + if let x @ «pat 0 | 3» = a { x } else { 9 }",
    "0 + match INT { 0 | 1 => 4, _ => 6 }",
    "0 + «lifetime 'l»: loop { break 3 }",
    "size::<«ty u8», «ty fn(u8) -> u16»>()",
    "size::<«ty &'static dyn Send», «ty [u8; 3]»>()",
    "twice::<«expr { 1 + 2 }»>() + twice::<«literal -1»>()",
    "<«ty i32»>::signum(INT) + <«ty Point<u64>»>::SIZE",
    "Point::<«ty i32»> { x: INT }.x",
    "«path size<u8, u32>»()",
    "0 + (1, 2).«tt 1» + «ident b»",
    "apply(|x: u8, y: u8| x < y, INT)",
    "0 + { «stmt let _y = 4»; «item const K: i32 = 2;» #[«meta allow(unused)»] «vis pub» struct S; K }",
    "0 + 7u8 as «ty i32»",
];
const BOOLS: [&str; 10] = [
    "(INT) < (INT)",
    "a < 0 || a > 9",
    "a << 1 > b",
    "!«expr a < 0 || a > 9»",
    "«expr a > 2 || b > 2» && BOOL",
    "BOOL || BOOL",
    "«expr a > 3 && b > 0» == (b < 0)",
    "«expr a as i64» < 4",
    "(a as «ty i32») < b",
    "size::<u8, u8>() < b",
];

pub struct Writer<'a> {
    pub random: &'a mut Random,
    /// The kind and the text of each.
    fragments: Vec<(String, String)>,
    uses_fragments: bool,
}

impl<'a> Writer<'a> {
    pub fn new(random: &'a mut Random) -> Self {
        let uses_fragments = random.below(4) > 0;
        Self { random, fragments: Vec::new(), uses_fragments }
    }

    /// Whether any fragment so far has this character.
    pub fn has_fragment_with(&self, char: char) -> bool {
        self.fragments.iter().any(|(_, text)| text.contains(char))
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.random.below(count) == 0
    }

    pub fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        self.random.pick::<&str>(choices)
    }

    /// `text` as a fragment, or now and then as it is.
    pub fn maybe(&mut self, kind: &str, text: &str) -> String {
        if self.uses_fragments && self.one_in(3) { self.fragment(kind, text) } else { text.into() }
    }

    fn fragment(&mut self, kind: &str, text: &str) -> String {
        self.fragments.push((kind.into(), text.into()));
        format!("$f{}", self.fragments.len() - 1)
    }

    pub fn int(&mut self, depth: usize) -> String {
        let templates = if depth == 0 { &["a", "b", "1", "2"][..] } else { &INTS };
        self.part(templates, depth)
    }

    pub fn bool(&mut self, depth: usize) -> String {
        self.part(if depth == 0 { &["a > b", "true"] } else { &BOOLS }, depth)
    }

    fn part(&mut self, templates: &[&'static str], depth: usize) -> String {
        let mut template = self.pick(templates);
        while !self.uses_fragments && template.contains('«') {
            template = self.pick(templates);
        }
        let text = self.fill(template, depth.saturating_sub(1));
        self.maybe("expr", &text)
    }

    fn fill(&mut self, template: &str, depth: usize) -> String {
        let Some(at) = ["INT", "BOOL", "«"].iter().filter_map(|mark| template.find(mark)).min() else {
            return template.into();
        };
        let (before, rest) = template.split_at(at);
        let (part, rest) = if let Some(rest) = rest.strip_prefix("INT") {
            (self.int(depth), rest)
        } else if let Some(rest) = rest.strip_prefix("BOOL") {
            (self.bool(depth), rest)
        } else {
            let (inner, rest) = rest.trim_start_matches('«').split_once('»').unwrap();
            let (kind, text) = inner.split_once(' ').unwrap();
            let text = self.fill(text, depth);
            (self.fragment(kind, &text), rest)
        };
        format!("{before}{part}{}", self.fill(rest, depth))
    }

    /// Defines the fragments around `program`. Each has a macro of its own, and is passed on through the
    /// later ones, whose fragments may hold it.
    pub fn finish(&self, program: &str) -> String {
        let (mut source, mut names, mut parameters) = (String::new(), String::new(), String::new());
        let mut calls = Vec::new();
        for (number, (kind, text)) in self.fragments.iter().enumerate() {
            calls.push((parameters.clone(), format!("step{}!({names}[{text}]);", number + 1)));
            names += &format!("[$f{number}]");
            parameters += &format!("[$f{number}:{kind}]");
        }
        calls.push((parameters, program.into()));
        for (number, (parameters, body)) in calls.iter().enumerate() {
            source += &format!("macro_rules! step{number} {{ ({parameters}) => {{ {body} }} }} ");
        }
        source + "step0!();"
    }
}
