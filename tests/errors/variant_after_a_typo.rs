automata_macros::dfa! {
    enum Noun<'t> { Knife = root @ .+ "fe", City = stem @ leter+ "y", Other = leter }
}

fn main() {
    match Noun::longest_prefix("city").and_then(|it| it.kind()) {
        Some(Noun::Knife { root: stem } | Noun::City { stem }) => assert_eq!(stem, "cit"),
        Some(Noun::Other) | None => {}
    }
}
