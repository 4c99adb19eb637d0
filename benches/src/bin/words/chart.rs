//! The README's chart.

use std::fmt::Write;

/// Writes a bar for each case to `words.svg` in the target folder.
pub fn write(results: &[(String, f64)]) {
    const LEFT: f64 = 190.0;
    const ROW: usize = 22;
    let highest = results.iter().map(|result| result.1).fold(1.0, f64::max);
    let (scale, bottom) = (400.0 / highest, 40 + ROW * results.len());
    let mut svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='640' height='{}' font-family='sans-serif' font-size='13'>\n\
         <rect width='100%' height='100%' fill='white'/>\n\
         <text x='320' y='22' text-anchor='middle' font-weight='bold'>\
         Whole words: speed against the fastest of regex, a dense DFA and logos</text>\n",
        bottom + 26
    );
    for (row, (name, ratio)) in results.iter().enumerate() {
        let (top, width) = (40 + ROW * row, ratio * scale);
        let _ = writeln!(
            svg,
            "<text x='{}' y='{line}' text-anchor='end'>{name}</text>\
             <rect x='{LEFT}' y='{top}' width='{width:.0}' height='16' fill='#3a76af'/>\
             <text x='{:.0}' y='{line}'>{ratio:.1}x</text>",
            LEFT - 8.0,
            LEFT + width + 6.0,
            line = top + 13,
        );
    }
    let _ = writeln!(
        svg,
        "<path d='M{x:.0} 34V{bottom}' stroke='black' stroke-dasharray='3'/>\
         <text x='{x:.0}' y='{}' text-anchor='middle'>fastest peer</text>\n</svg>",
        bottom + 16,
        x = LEFT + scale,
    );
    std::fs::write(automata_benches::project::scratch().join("words.svg"), svg).unwrap();
}
