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

fn still_usable() -> Option<Repeated> {
    Repeated::from_keyword("if")
}

fn main() {}
