
pub enum Tag { Det, Noun }

fn main() {
    assert!(is_inflected("walked") && is_inflected(&("a".repeat(200) + "ing")) && !is_inflected("ed"));
    assert!(is_date("2024-02") && !is_date("2024-2") && !is_date("2024/02"));
    assert!(is_adjective("новый") && is_adjective("новая") && !is_adjective("ый") && !is_adjective("новое"));
    assert!(is_polite("食べます") && !is_polite("ます") && !is_polite("食べる"));
    assert!(is_phrase(&[Tag::Det, Tag::Noun, Tag::Noun]) && !is_phrase(&[Tag::Noun, Tag::Det]));
}
