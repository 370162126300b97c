use recsplit::Keywords;

#[derive(Keywords, Debug, PartialEq)]
#[recsplit(rename_all = "snake_case")]
#[repr(u8)]
pub enum Word {
    /// Documented.
    Plain = 7i8 as u8 & 1 << 2,
    TwoWords,
    #[cfg(any())]
    Absent,
    #[recsplit(rename = "fn", alias = "func")]
    #[recsplit(alias = "function")]
    Function = 9,
    r#Type,
}

#[test]
fn strings_and_variants_convert_both_ways() {
    assert_eq!(Word::VARIANTS, [Word::Plain, Word::TwoWords, Word::Function, Word::Type]);
    assert!(Word::VARIANTS.iter().map(Word::as_str).eq(["plain", "two_words", "fn", "type"]));
    assert!(Word::VARIANTS.iter().all(|word| Word::from_keyword(word.as_str()).as_ref() == Some(word)));
    assert_eq!(["func", "function"].map(Word::from_keyword), [Some(Word::Function), Some(Word::Function)]);
    assert_eq!(["absent", "Plain", "", "Function"].map(Word::from_keyword), [None, None, None, None]);
    const NAME: &str = Word::Plain.as_str();
    assert_eq!(NAME, "plain");
}

#[test]
fn every_style() {
    macro_rules! styled {
        ($($style:literal)*) => {[$({
            #[derive(Keywords)]
            #[recsplit(rename_all = $style)]
            enum Name { HTTPVersion2Up }
            Name::HTTPVersion2Up.as_str()
        }),*]};
    }
    assert_eq!(
        styled!("lowercase" "UPPERCASE" "PascalCase" "camelCase" "snake_case" "SCREAMING_SNAKE_CASE" "kebab-case" "SCREAMING-KEBAB-CASE"),
        [
            "httpversion2up",
            "HTTPVERSION2UP",
            "HttpVersion2Up",
            "httpVersion2Up",
            "http_version2_up",
            "HTTP_VERSION2_UP",
            "http-version2-up",
            "HTTP-VERSION2-UP"
        ]
    );
}

#[test]
fn case_can_be_ignored_and_an_enum_can_be_empty() {
    #[derive(Keywords, Debug, PartialEq)]
    #[recsplit(ignore_ascii_case, layout = compact)]
    enum Method {
        Get,
    }
    #[derive(Keywords)]
    enum Never {}
    assert_eq!((Method::from_keyword("gET"), Method::Get.as_str()), (Some(Method::Get), "Get"));
    assert!(Never::from_keyword("").is_none());
}

#[derive(Keywords, Debug, PartialEq)]
#[recsplit(
    rename_all = "lowercase",
    derive(FromStr, TryFromStr, TryFromBytes, Display, AsRef, IntoStaticStr)
)]
enum Token<'a, T: Copy = u8, const N: usize = 1>
where
    T: Default,
{
    Let,
    #[recsplit(skip)]
    Name(&'a str),
    #[recsplit(skip, rename = "a number")]
    Number {
        value: [T; N],
    },
    #[recsplit(skip)]
    Eof,
    Error,
}

#[test]
fn skipped_variants_have_a_name_and_are_never_found() {
    let text = String::from("x");
    let tokens: [Token<'_>; 4] = [Token::Let, Token::Name(&text), Token::Number { value: [1] }, Token::Eof];
    assert_eq!(tokens.each_ref().map(Token::as_str), ["let", "name", "a number", "eof"]);
    assert_eq!(tokens.map(|it| Token::<u8>::from_keyword(it.as_str())), [Some(Token::Let), None, None, None]);
    assert_eq!(Token::<u8>::VARIANTS, [Token::Let, Token::Error]);
}

#[test]
fn the_traits_that_are_asked_for() {
    let token: Token<'_> = "let".parse().unwrap();
    assert_eq!((format!("{token:>5}"), token.as_ref()), ("  let".into(), "let"));
    assert_eq!(Token::<u8>::try_from(&b"error"[..]), Ok(Token::Error));
    assert_eq!(["let", "name"].map(|text| Token::<u8>::try_from(text).ok()), [Some(Token::Let), None]);
    assert_eq!([<&'static str>::from(&token), token.into()], ["let"; 2]);
    let error: recsplit::ParseKeywordError = Token::<u8>::try_from(&b"\xff"[..]).unwrap_err();
    assert_eq!("eof".parse::<Token<'_>>(), Err(error));
    assert_eq!(Box::<dyn std::error::Error>::from(error).to_string(), "not a keyword of `Token`");
}

/// Would conflict, if the derive added one unasked.
impl std::fmt::Display for Word {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.as_str())
    }
}

#[test]
fn words_end_as_the_guide_says() {
    #[derive(Keywords)]
    #[recsplit(rename_all = "snake_case")]
    #[allow(clippy::upper_case_acronyms)]
    enum Name {
        UTF16LE,
        HTTPServer,
    }
    assert!(Name::VARIANTS.iter().map(Name::as_str).eq(["utf16_le", "http_server"]));
}

#[test]
fn an_enum_keeps_its_own_items_and_those_of_a_trait() {
    #[derive(Keywords, Debug, PartialEq)]
    #[recsplit(items(from_keyword_bytes), derive(Display, AsRef, IntoStaticStr))]
    enum Chain {
        Main,
    }
    trait Names {
        const VARIANTS: &[&str] = &["the trait's"];
    }
    impl Names for Chain {}
    impl Chain {
        fn as_str(&self) -> &str {
            "its own"
        }
    }
    assert_eq!([&b"Main"[..], b"Mai\xee"].map(Chain::from_keyword_bytes), [Some(Chain::Main), None]);
    assert_eq!([Chain::VARIANTS[0], Chain::Main.as_str()], ["the trait's", "its own"]);
    assert_eq!([&format!("{:1}", Chain::Main), Chain::Main.as_ref(), Chain::Main.into()], ["Main"; 3]);
}

#[test]
fn items_that_are_out_of_sight_shadow_nothing() {
    macro_rules! seen {
        ($visibility:vis) => {{
            mod inner {
                #[derive(recsplit::Keywords)]
                #[recsplit(visibility = $visibility)]
                pub enum Chain { Main }
            }
            #[allow(dead_code)]
            trait Fallback {
                fn as_str(&self) -> &str { "hidden" }
            }
            impl Fallback for inner::Chain {}
            inner::Chain::Main.as_str()
        }};
        () => { seen!(pub(self)) };
    }
    assert_eq!(
        [seen!(pub(crate)), seen!(pub(super)), seen!(pub(self)), seen!()],
        ["Main", "Main", "hidden", "hidden"]
    );
}
