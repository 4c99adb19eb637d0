//! What makes a unit `struct` a `Recognizer`.

use crate::emit::data::{Data, Shared};
use crate::emit::scope::free_names;
use crate::emit::table::{Answer, arrays};
use crate::emit::whole::item::{matcher_module, table_module};
use crate::emit::whole::matcher::{self, matcher, resume};
use crate::item_plan::RecognizerPlan;
use automata_engine::SymbolSet;
use automata_engine::regex::Mode;
use automata_language::parse::program::{Item, Program};
use automata_plan::packed::widened;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// The bodies of the functions that a `Recognizer` is built on.
struct Bodies {
    matches: TokenStream,
    searcher: TokenStream,
    origin: TokenStream,
    start: TokenStream,
    resume: TokenStream,
    accepts: TokenStream,
    run_end: TokenStream,
}

pub fn recognizer(
    program: &Program,
    item: &Item,
    plan: &RecognizerPlan,
    shared: &mut Shared,
) -> TokenStream {
    let (modules, stream) = modules(program, plan);
    let mut data = Data::new(shared, arrays(plan.matcher.walked()));
    let search = data.search(&plan.search, false);
    data.define("__SEARCH", "Finds the matches.", quote!(Search<'static>), &search);
    let (mut longest, mut first) = (quote!(__SEARCH.pattern), quote!(None));
    if let Some(pattern) = &plan.longest {
        let pattern = data.pattern(pattern);
        data.define(
            "__LONGEST",
            "Reads the longest match, and not the first.",
            quote!(Pattern<'static>),
            &pattern,
        );
        (longest, first) = (quote!(__LONGEST), quote!(Some(&__SEARCH.pattern)));
    }
    let named = |(name, set): &(String, SymbolSet)| {
        let bounds = data.chunks(&widened(&set.bounds), 4);
        quote!((#name, #bounds))
    };
    let (names, option) =
        (Vec::from_iter(plan.set_names.iter().map(named)), quote!(::core::option::Option));
    let bodies = Bodies {
        matches: quote!(__matcher::run(text)),
        searcher: quote!(&__SEARCH),
        origin: quote!(#option::Some(__rt::Origin { longest: &#longest, first: #option::#first, set_names: const { &[#(#names),*] } })),
        start: quote!(#stream::START),
        resume: quote!(#stream::resume(*__state, text.as_bytes())),
        accepts: quote!(#stream::accepts(*__state)),
        run_end: quote!(#longest.table.run_end(__first, __last)),
    };
    let (statics, calls) = (data.statics, calls(&item.name, &item.visibility, bodies));
    quote!(#modules #statics #calls)
}

/// The specialised code, and the module in it that a stream runs. A table would read a stream several
/// times more slowly, with no accelerated state and no step over bytes.
fn modules(
    program: &Program,
    RecognizerPlan { matcher: whole, stream, .. }: &RecognizerPlan,
) -> (TokenStream, TokenStream) {
    let mut code = matcher(whole, Mode::Text, Answer::Verdict);
    let Some(stream) = stream else {
        code.extend(resume(whole));
        return (matcher_module(program, whole.walked(), &code), quote!(__matcher));
    };
    let whole = matcher_module(program, whole.walked(), &code);
    let stream = table_module("__stream", program, Some(&stream.table), &matcher::stream(stream));
    (quote!(#whole #[doc = " Matches an input that arrives in pieces."] #stream), quote!(__stream))
}

/// The inherent `matches` is `const`, unlike that of the trait.
fn calls(name: &Ident, visibility: &TokenStream, bodies: Bodies) -> TokenStream {
    let Bodies { matches, searcher, origin, start, resume, accepts, run_end } = bodies;
    let [text, flag, state, symbol] = [quote!(str), quote!(bool), quote!(usize), quote!(u32)]
        .map(|it| quote!(::core::primitive::#it));
    let parameters = free_names(&["text"]);
    quote! {
        #parameters
        impl #name {
            /// Whether the whole text matches.
            #[inline]
            #visibility const fn matches(&self, text: &#text) -> #flag { #matches }
        }
        #[doc(hidden)]
        impl __rt::Sealed for #name {
            type __Searcher = __rt::Search<'static>;
            #[inline]
            fn __searcher(_: &Self) -> &Self::__Searcher { #searcher }
            #[inline]
            fn __matches(_: &Self, text: &#text) -> #flag { #matches }
            #[inline]
            fn __origin() -> ::core::option::Option<__rt::Origin> { #origin }
        }
        #[doc(hidden)]
        impl __rt::Resumes for #name {
            #[inline]
            fn __start(_: &Self) -> #state { #start }
            #[inline]
            fn __resume(_: &Self, __state: &#state, text: &#text) -> #state { #resume }
            #[inline]
            fn __accepts(_: &Self, __state: &#state) -> #flag { #accepts }
            #[inline]
            fn __run_end(_: &Self, __first: #symbol, __last: #symbol) -> #symbol { #run_end }
        }
        impl __rt::Recognizer for #name {}
    }
}

/// The same methods for a faulty item.
pub fn stub(name: &Ident, error: &TokenStream) -> TokenStream {
    let [matches, searcher, origin, start, resume, accepts, run_end] = [error; 7].map(Clone::clone);
    calls(name, &quote!(pub), Bodies { matches, searcher, origin, start, resume, accepts, run_end })
}
