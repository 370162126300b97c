::recsplit::__generated! {
    format = 99;

    pub static TABLE: recsplit::Future = recsplit::__v99::unknown();
}

fn main() {}
