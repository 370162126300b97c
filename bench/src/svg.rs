//! The pieces of the plots.

pub const RECSPLIT: &str = "#1f6fb2";
pub const PEER: &str = "#c2491d";
pub const INK: &str = "#333";
pub const GRID: &str = "stroke='#ddd'";

pub fn text(x: f64, y: f64, anchor: &str, color: &str, text: &str) -> String {
    format!("<text x='{x:.0}' y='{y:.0}' text-anchor='{anchor}' fill='{color}'>{text}</text>\n")
}

pub fn line([x1, y1, x2, y2]: [f64; 4], style: &str) -> String {
    format!("<line x1='{x1:.0}' y1='{y1:.0}' x2='{x2:.0}' y2='{y2:.0}' {style}/>\n")
}

/// Writes a picture to `docs`.
pub fn save(name: &str, width: f64, height: f64, body: &str) {
    let svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {height}' font-family='sans-serif' font-size='13'>\n\
         <rect width='{width}' height='{height}' fill='white'/>\n{body}</svg>\n"
    );
    std::fs::write(crate::project::checkout().join("docs").join(name), svg).unwrap();
}
