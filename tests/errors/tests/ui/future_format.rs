::recsplit::__generated! {
    format = 2;

    pub static TABLE: recsplit::Future = recsplit::__v2::unknown();
}

fn main() {}
