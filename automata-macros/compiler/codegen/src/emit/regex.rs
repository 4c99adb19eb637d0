//! The expression that `regex!` becomes: one static, with no code.

use super::data::{Data, Shared};
use super::literals::number;
use automata_engine::regex::{Haystack, Mode, Regex};
use automata_plan::item::Around;
use automata_plan::regex::RegexPlan;
use proc_macro2::TokenStream;
use quote::quote;

pub fn regex(runtime: &TokenStream, source: &str, regex: &Regex, plan: &RegexPlan) -> TokenStream {
    let mut shared = Shared::default();
    let mut data = Data::new(&mut shared, Vec::new());
    let RegexPlan { search, sure_below, gate, splitter, program } = plan;
    let (pattern, prefilter) = (data.pattern(&search.pattern), data.prefilter(search));
    let gate = data.factor(gate.as_ref());
    let looks_around = !matches!(search.pattern.around, Around::Nothing);
    let groups = match (program.as_ref().map(|it| data.program(&it.0, &it.1)), splitter) {
        (Some(program), _) => match sure_below.map(|it| number(it.min(u16::MAX.into()))) {
            Some(sure_below) => quote!(Loosened(&#program, #sure_below)),
            None => quote!(Program(&#program)),
        },
        (None, Some(splitter)) => {
            let splitter = data.bimachine([looks_around, false], splitter);
            quote!(Splitter(&#splitter))
        }
        (None, None) => quote!(None),
    };
    let (names, count) = (regex.group_names(), number(regex.static_group_count().unwrap_or(0)));
    let (shortest, decodes) = (number(search.shortest), regex.mode == Mode::Text);
    let kind = match regex.haystack {
        Haystack::Text => quote!(#runtime::regex::Regex),
        Haystack::Bytes => quote!(#runtime::regex::bytes::Regex),
    };
    let (statics, arrays) = (data.statics, shared.arrays());
    quote!({
        use #runtime::__internal as __rt;
        #arrays
        #statics
        static __REGEX: #kind = #kind::__new(&__rt::Compiled::new(
            (#source, &[#(#names),*], #count),
            #pattern,
            #prefilter,
            (#shortest, #decodes),
            #gate,
            __rt::Groups::#groups,
        ));
        &__REGEX
    })
}
