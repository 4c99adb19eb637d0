//! The expression that `regex!` becomes: one static, with no code.

use super::data::{Data, Shared};
use super::literals::number;
use automata_engine::regex::{Haystack, Mode, Regex};
use automata_plan::parts::registers::Registers;
use automata_plan::regex::RegexPlan;
use proc_macro2::TokenStream;
use quote::quote;

pub fn regex(runtime: &TokenStream, source: &str, regex: &Regex, plan: &RegexPlan) -> TokenStream {
    let mut shared = Shared::default();
    let mut data = Data::new(&mut shared, Vec::new());
    let RegexPlan { search, sure_below, gate, registers, is_eager, program } = plan;
    let (pattern, prefilter) = (data.pattern(&search.pattern), data.prefilter(search));
    let gate = data.factor(gate.as_ref());
    let groups = match (program.as_ref().map(|it| data.program(&it.0, &it.1)), registers) {
        (Some(program), _) => match sure_below.map(|it| number(it.min(u16::MAX.into()))) {
            Some(sure_below) => quote!(Loosened { program: &#program, sure_below: #sure_below }),
            None => quote!(Program(&#program)),
        },
        (None, Some(Registers { table, lists, count })) => {
            let (table, lists, count) = (data.table(table), data.chunks(lists, 2), number(*count));
            quote!(Registers(&__rt::RegisterDfa { table: #table, lists: #lists, register_count: #count, is_eager: #is_eager }))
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
