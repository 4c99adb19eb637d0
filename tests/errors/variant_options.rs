automata_macros::dfa! {
    enum NoParts<'t> { A = "a" }
    enum NoLifetime { #[dfa(shortest)] A = x @ "a"* "a"* }
    enum Idle<'t> { A = x @ "a", #[dfa(longest)] B = "b" }
    #[dfa(longest(stme))]
    enum Misspelt<'t> { A = stem @ "a", B = ending @ "b" }
    #[dfa(all)]
    enum Readings<'t> { A = x @ "a" }
    #[dfa(skip)]
    enum Skipped { A = "a" }
    enum Limited { #[dfa(max_states = 9)] A = "a" }
}

fn main() {}
