automata_macros::dfa! {
    struct Path<'t> = regex(".*/(?<file>.*)");
}

fn main() {
    println!("{}", Path::parse("a/b/c").unwrap().file.len());
}
