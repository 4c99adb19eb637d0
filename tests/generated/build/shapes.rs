//! Turns the listed patterns into the cases of `tests/shapes`.

use crate::shape_lists::{self, Listed};

pub fn text_case(pattern: &str) -> String {
    format!("text_case!({pattern:?})")
}

pub fn byte_case(pattern: &str) -> String {
    format!("byte_case!(b\"{}\")", pattern.as_bytes().escape_ascii())
}

fn cases(name: &str, list: impl Iterator<Item = Listed>) -> Vec<String> {
    list.map(|Listed { patterns, item }| format!("{name}!({patterns:?}, {item})")).collect()
}

fn parts_case(Listed { patterns, item }: Listed) -> String {
    let all = patterns.concat();
    let names: Vec<_> =
        all.split("(?<").skip(1).filter_map(|rest| rest.split('>').next()).collect();
    format!("parts_case!({patterns:?}, [{}], {item})", names.join(", "))
}

/// Defines `Letter`, with a variant for each of the first code points and one for all others.
pub fn letters() -> String {
    let each = |spell: fn(u32) -> String| (0..0x200).map(spell).collect::<String>();
    format!(
        "#[derive(Clone, Copy)] enum Letter {{ {} Other }} \
         fn letter(c: char) -> Letter {{ match u32::from(c) {{ {} _ => Letter::Other }} }}",
        each(|code| format!("L{code},")),
        each(|code| format!("{code} => Letter::L{code},"))
    )
}

/// The cases of each list, by the name of its file.
pub fn lists() -> [(&'static str, Vec<String>); 6] {
    [
        ("text_shapes.rs", shape_lists::texts().map(text_case).collect()),
        ("byte_shapes.rs", shape_lists::bytes().map(byte_case).collect()),
        ("enum_shapes.rs", cases("enum_case", shape_lists::enums())),
        ("symbol_shapes.rs", cases("symbol_case", shape_lists::symbols())),
        ("context_shapes.rs", cases("context_case", shape_lists::contexts())),
        ("part_shapes.rs", shape_lists::parts().map(parts_case).collect()),
    ]
}
