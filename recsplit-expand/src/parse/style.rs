//! The styles of `rename_all`.

pub const STYLES: [&str; 8] = [
    "lowercase",
    "UPPERCASE",
    "PascalCase",
    "camelCase",
    "snake_case",
    "SCREAMING_SNAKE_CASE",
    "kebab-case",
    "SCREAMING-KEBAB-CASE",
];

/// The words of a name: `HTTPVersion2` has `HTTP` and `Version2`.
fn words(name: &str) -> Vec<String> {
    let chars: Vec<char> = name.chars().collect();
    let mut words = vec![String::new()];
    for (at, &char) in chars.iter().enumerate() {
        let after_lower = at > 0 && !chars[at - 1].is_uppercase();
        let before_lower = chars.get(at + 1).is_some_and(|next| next.is_lowercase());
        if char == '_' || char.is_uppercase() && (after_lower || before_lower) {
            words.push(String::new());
        }
        words.last_mut().into_iter().for_each(|word| word.extend((char != '_').then_some(char)));
    }
    words.retain(|word| !word.is_empty());
    words
}

pub fn restyle(name: &str, style: &str) -> String {
    let words = words(name);
    let capitalised = |word: &String| {
        let mut chars = word.chars();
        chars
            .next()
            .into_iter()
            .flat_map(char::to_uppercase)
            .chain(chars.flat_map(char::to_lowercase))
            .collect::<String>()
    };
    match style {
        "lowercase" => name.to_lowercase(),
        "UPPERCASE" => name.to_uppercase(),
        "PascalCase" => words.iter().map(capitalised).collect(),
        "camelCase" => words
            .iter()
            .take(1)
            .map(|it| it.to_lowercase())
            .chain(words.iter().skip(1).map(capitalised))
            .collect(),
        "snake_case" => words.join("_").to_lowercase(),
        "SCREAMING_SNAKE_CASE" => words.join("_").to_uppercase(),
        "kebab-case" => words.join("-").to_lowercase(),
        _ => words.join("-").to_uppercase(),
    }
}
