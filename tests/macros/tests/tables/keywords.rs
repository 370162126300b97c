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
