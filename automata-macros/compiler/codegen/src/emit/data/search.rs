//! The tables that search runs.

use super::{Data, optional};
use crate::emit::literals::{hexadecimal, number};
use automata_engine::ContextDfas;
use automata_layout::shufti::{MAX_TESTS, Shufti};
use automata_plan::item::{Around, Pattern, Search, Tokens};
use automata_plan::packed::widened;
use automata_plan::search::prefilter::{Anchors, Finder, Prefilter, Start};
use automata_plan::search::qgrams::QGrams;
use automata_plan::search::sweep::Sweep;
use automata_plan::search::teddy::{self, Teddy};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

impl Data<'_> {
    /// The value of a static named `__SEARCH`. A function of its own for choosing loops costs a release
    /// build 30 ms and 700 bytes. A `struct` with parts spends as much on those, and does without.
    pub fn search(&mut self, search: &Search, has_parts: bool) -> TokenStream {
        let (pattern, prefilter, shortest) =
            (self.pattern(&search.pattern), self.prefilter(search), number(search.shortest));
        let choose = match search.pattern.around {
            _ if has_parts => return quote!(__rt::Search::shared(#pattern, #prefilter, #shortest)),
            Around::Contexts(..) => quote!(choose_and_inline),
            _ => quote!(choose),
        };
        quote! {
            __rt::Search {
                pattern: #pattern,
                prefilter: #prefilter,
                shortest: #shortest,
                chosen: |_, __text, __progress| __SEARCH.#choose(__text, __progress),
            }
        }
    }

    pub fn tokens(&mut self, Tokens { pattern, continuous, rows }: &Tokens) -> TokenStream {
        let rows = optional(rows.as_ref().map(|it| {
            let (cells, labels) = (self.bytes(it.cells.clone()), self.chunks(&widened(&it.labels), 4));
            let exits = self.bytes(it.exits.clone());
            quote!(__rt::ByteRows {  rows: __rt::chunks(#cells), labels: #labels, exits: __rt::Exits(#exits) })
        }));
        let (pattern, continuous) =
            (self.pattern(pattern), optional(continuous.as_ref().map(|it| self.table(it))));
        quote!(__rt::Tokens { pattern: #pattern, continuous: #continuous, rows: #rows })
    }

    pub fn pattern(&mut self, Pattern { table, around }: &Pattern) -> TokenStream {
        let (table, around) = (self.table(table), self.around(around));
        quote!(__rt::Pattern { table: #table, around: #around })
    }

    pub fn around(&mut self, around: &Around) -> TokenStream {
        let (dfas, tables) = match around {
            Around::Nothing => return quote!(__rt::Around::Nothing),
            Around::Neighbours => return quote!(__rt::Around::Neighbours),
            Around::Contexts(dfas, tables) => (dfas, tables),
        };
        let [behind, ahead] = tables.each_ref().map(|table| {
            let table = self.table(table);
            self.refer(
                "Finds the class of the text on one side of a match.",
                quote!(Table<'static>),
                &table,
            )
        });
        let ContextDfas { reads_back, variant_count, class_count, outcomes, .. } = dfas;
        let outcomes = outcomes.iter().map(|&variant| number(variant as usize));
        let contexts = quote! {
            __rt::Contexts {
                behind: #behind,
                reads_back: #reads_back,
                ahead: #ahead,
                variant_count: #variant_count,
                outcomes: &[#(#outcomes),*],
                class_count: #class_count,
            }
        };
        let kind = quote!(Contexts<'static, &__rt::Table<'static>>);
        let contexts = self.refer("What the sides of a match allow.", kind, &contexts);
        quote!(__rt::Around::Contexts(#contexts))
    }

    pub fn prefilter(&mut self, Search { prefilter, sweep, .. }: &Search) -> TokenStream {
        let candidates = self.candidates(prefilter, None);
        let sweep = optional(sweep.as_ref().map(|Sweep { table, first_end, accepting, head_starts }| {
            let (table, first_end, head_starts) = (self.table(table), number(*first_end), head_starts.map(number));
            quote!(&__rt::Sweep { table: #table, first_end: #first_end, accepting: #accepting, head_starts: [#(#head_starts),*] })
        }));
        quote!(__rt::Prefilter { #candidates, sweep: #sweep })
    }

    /// The other fields of a prefilter.
    fn candidates(&mut self, plan: &Prefilter, lookbehind: Option<TokenStream>) -> TokenStream {
        let (finder, start) = match plan {
            Prefilter::Nothing => (optional(None), quote!(At)),
            Prefilter::ExactLiteral(word) => {
                let length = number(word.bytes.len());
                (literal(word), quote!(Exactly(#length)))
            }
            Prefilter::Factor(finder, start) => (self.factor(Some(finder)), self.start(start)),
            Prefilter::Anchored(Anchors { at_start, from_end }, finder) => {
                let from_end =
                    optional(from_end.as_ref().map(|it| self.table(it)).map(|it| quote!(&#it)));
                let finder = self.factor(finder.as_ref());
                (
                    finder,
                    quote!(Anchored(__rt::Anchors { at_start: #at_start, from_end: #from_end })),
                )
            }
            Prefilter::AfterLookbehind(inner, (nearest, farthest)) => {
                return self.candidates(inner, Some(quote!((#nearest, #farthest))));
            }
        };
        let lookbehind = optional(lookbehind);
        quote!(finder: #finder, start: __rt::Start::#start, lookbehind: #lookbehind)
    }

    fn start(&mut self, start: &Start) -> TokenStream {
        match start {
            Start::At => quote!(At),
            Start::AfterNeighbour => quote!(AfterNeighbour),
            Start::ReverseSearch(table) => {
                let table = self.table(table);
                quote!(ReverseSearch(&#table))
            }
        }
    }

    /// An `Option` of one.
    pub fn factor(&mut self, finder: Option<&Finder>) -> TokenStream {
        let Some(finder) = finder else { return optional(None) };
        let factor = match finder {
            Finder::Literal(plan) => return literal(plan),
            Finder::Teddy(plan) => {
                let tests = teddy(plan);
                quote!(Teddy(&#tests))
            }
            Finder::QGrams(plan) => self.qgrams(plan),
            Finder::ReverseFilter(table) => {
                let table = self.table(table);
                quote!(ReverseFilter(#table))
            }
        };
        optional(Some(quote!(__rt::Factor::#factor)))
    }

    fn qgrams(&mut self, plan: &QGrams) -> TokenStream {
        let multipliers = plan.multipliers();
        let [long, short] = [0, multipliers.len() - 1].map(|at| hexadecimal(multipliers[at]));
        let (kept_bits, distances, slots) =
            (plan.kept_bits, plan.distances(), self.bytes(plan.slots()));
        quote!(QGrams(__rt::QGrams { kept_bits: #kept_bits, multipliers: [#long, #short], distances: [#(#distances),*], slots: #slots }))
    }
}

fn literal(teddy::Literal { bytes, offsets }: &teddy::Literal) -> TokenStream {
    let tests = Vec::from_iter(offsets.iter().flat_map(|&at| [at as u8, bytes[at]]));
    let [bytes, tests] = [bytes, &tests].map(|it| Literal::byte_string(it));
    quote!(__rt::Factor::literal(#bytes, #tests))
}

fn teddy(plan: &Teddy) -> TokenStream {
    let test = |test: Option<&Shufti>| {
        let Some(Shufti { offset, low, high }) = test else { return quote!(__rt::Shufti::NOTHING) };
        let (low, high) = (Literal::byte_string(low), Literal::byte_string(high));
        quote!(__rt::Shufti::new(#offset, #low, #high))
    };
    let (given, run) = (plan.tests(), test(plan.run.as_ref().map(|run| run.test()).as_ref()));
    let tests = (0..MAX_TESTS).map(|at| test(given.get(at)));
    let run_length = plan.run.as_ref().map_or(0, |run| run.length);
    let [count, quick, run_length, offset] =
        [given.len(), plan.quick_tests, run_length, plan.rare.0].map(number);
    let rare = Literal::byte_string(&plan.rare.1);
    quote!(__rt::Teddy { tests: [#(#tests),*], count: #count, quick: #quick, run: #run, run_length: #run_length, rare: (#offset, #rare) })
}
