automata_macros::dfa! {
    let V = one_of("aeiouy");
    let glide = "w" | "y";
    assert glide <= !contains(V);
}

fn main() {
    
}
