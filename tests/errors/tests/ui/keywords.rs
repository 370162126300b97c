use recsplit::Keywords;

#[derive(Keywords)]
#[recsplit(rename_all = "lowercase")]
enum Repeated {
    If,
    #[recsplit(alias = "if")]
    When,
}

#[derive(Keywords)]
enum WithFields {
    Name(String),
}

#[derive(Keywords)]
#[recsplit(rename_all = "Title Case")]
enum UnknownStyle {}

#[derive(Keywords)]
struct NotAnEnum;

#[derive(Keywords)]
#[recsplit(derive(FromStr, Debug))]
enum UnknownTrait {}

#[derive(Keywords)]
enum SkippedAlias {
    #[recsplit(skip, alias = "a")]
    Other,
}

#[derive(Keywords)]
#[recsplit(items(as_str, variants))]
enum UnknownItem {}

#[derive(Keywords)]
#[recsplit(visibility = private)]
enum NoVisibility {}

fn still_usable() -> Option<Repeated> {
    Repeated::from_keyword("if")
}

fn main() {}
