//! The README's chart: a bar for each case, from the fastest peer's speed on a logarithmic scale.

use automata_benches::measure::geometric_mean;

const COLUMN_WIDTH: f64 = 460.0;
const LABEL_WIDTH: f64 = 280.0;
const BARS_WIDTH: f64 = 140.0;
const TOP: f64 = 62.0;
const ROW: f64 = 17.0;

/// The ratios that the bars have room for, as powers of two.
struct Scale {
    lowest: i32,
    highest: i32,
}

impl Scale {
    fn new(ratios: &[f64]) -> Self {
        let powers = ratios.iter().map(|ratio| ratio.log2());
        let lowest = powers.clone().fold(0.0, f64::min).floor() as i32;
        Self { lowest, highest: powers.fold(1.0, f64::max).ceil() as i32 }
    }

    /// Where a ratio lies in a column.
    fn x(&self, ratio: f64) -> f64 {
        let share = (ratio.log2() - f64::from(self.lowest)) / f64::from(self.highest - self.lowest);
        LABEL_WIDTH + BARS_WIDTH * share
    }

    fn grid(&self, bottom: f64) -> String {
        let line = |power: i32| {
            let (ratio, colour) = (2f64.powi(power), if power == 0 { "black" } else { "#ddd" });
            format!(
                "<path d='M{x:.0} {TOP}V{bottom}' stroke='{colour}'/>\
                 <text x='{x:.0}' y='{}' text-anchor='middle' fill='#555'>{ratio}x</text>\n",
                TOP - 5.0,
                x = self.x(ratio),
            )
        };
        (self.lowest..=self.highest).map(line).collect()
    }

    fn bar(&self, row: usize, name: &str, ratio: f64) -> String {
        let (top, even, end) = (TOP + 3.0 + ROW * row as f64, self.x(1.0), self.x(ratio));
        format!(
            "<text x='{}' y='{line}' text-anchor='end'>{name}</text>\
             <rect x='{:.0}' y='{top}' width='{:.0}' height='12' fill='{}'/>\
             <text x='{:.0}' y='{line}'>{ratio:.1}</text>\n",
            LABEL_WIDTH - 6.0,
            even.min(end),
            (end - even).abs(),
            if ratio < 1.0 { "#c44" } else { "#3a76af" },
            even.max(end) + 4.0,
            line = top + 10.0,
        )
    }
}

/// Writes `words.svg` in the target folder.
pub fn write(results: &[(String, f64)]) {
    let ratios: Vec<_> = results.iter().map(|(_, ratio)| *ratio).collect();
    let (scale, rows) = (Scale::new(&ratios), results.len().div_ceil(2));
    let bottom = TOP + 3.0 + ROW * rows as f64;
    let column = |(index, cases): (usize, &[(String, f64)])| {
        let bars =
            cases.iter().enumerate().map(|(row, (name, ratio))| scale.bar(row, name, *ratio));
        let (left, grid, bars) =
            (COLUMN_WIDTH * index as f64, scale.grid(bottom), String::from_iter(bars));
        format!("<g transform='translate({left})'>\n{grid}{bars}</g>\n")
    };
    let svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{}' height='{}' font-family='sans-serif' font-size='11'>\n\
         <rect width='100%' height='100%' fill='white'/>\n\
         <text x='{COLUMN_WIDTH}' y='20' text-anchor='middle' font-size='14' font-weight='bold'>\
         Whole words: speed against the fastest of regex, its dense DFA and logos</text>\n\
         <text x='{COLUMN_WIDTH}' y='37' text-anchor='middle'>\
         Tokens of running text, then word lists. Geometric mean of all {} cases: {:.1}x</text>\n{}</svg>\n",
        2.0 * COLUMN_WIDTH,
        bottom + 10.0,
        results.len(),
        geometric_mean(&ratios),
        results.chunks(rows).enumerate().map(column).collect::<String>(),
    );
    std::fs::write(automata_benches::project::scratch().join("words.svg"), svg).unwrap();
}
