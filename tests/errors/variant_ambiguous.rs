automata_macros::dfa! {
    enum Noun<'t> { Compound = head @ .+ tail @ .+, Letter = . }
}

fn main() {
    if let Some(Noun::Compound { head, .. }) = Noun::classify("teapot") {
        assert!(head.is_empty() && Noun::scan("a").all(|it| it.kind() == Some(Noun::Letter)));
    }
}
