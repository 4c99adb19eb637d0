//! A `rewrite` item: its stages as data, and `apply`.

use super::data::{Data, Shared};
use super::literals::number;
use super::scope::free_names;
use automata_language::parse::program::{Item, Program};
use automata_plan::rewrite::Stage;
use proc_macro2::TokenStream;
use quote::quote;

pub fn rewrite(
    program: &Program,
    item: &Item,
    stages: &[Stage],
    shared: &mut Shared,
) -> TokenStream {
    let mut data = Data::new(shared, Vec::new());
    let stages = Vec::from_iter(stages.iter().map(|it| stage(it, &mut data)));
    let (statics, count, name) = (data.statics, stages.len(), &item.name);
    let tables = quote! {
        #statics
        /// Each reads what the one before it wrote.
        static __STAGES: [__rt::Stage<'static>; #count] = [#(#stages),*];
    };
    // Rules may be all that use it, and the compiler does not see those.
    let is_used = program.definitions.iter().any(|it| it.uses().any(|used| used == item.language));
    let mention = is_used.then(|| quote!(let _ = #name;));
    let method = method(item, &quote!(__rt::apply(&__STAGES, text)), &tables);
    quote!(#mention #method)
}

/// `apply`, given its body and what that needs.
pub fn method(
    Item { visibility, name, .. }: &Item,
    body: &TokenStream,
    tables: &TokenStream,
) -> TokenStream {
    let (parameters, text) = (free_names(&["text"]), quote!(::core::primitive::str));
    quote! {
        __rt::with_alloc! {{
            #tables
            const _: () = {
                #parameters
                impl #name {
                    /// What the rules make of a text. It is borrowed if none of them matches.
                    #[inline]
                    #[must_use]
                    #visibility fn apply<'t>(&self, text: &'t #text) -> __rt::Cow<'t, #text> {
                        #body
                    }
                }
            };
        } else {}}
    }
}

fn stage(stage: &Stage, data: &mut Data) -> TokenStream {
    let (classes, height) = (data.by_symbol(&stage.classes, 4), number(stage.height));
    let [backward, bounds] = [&stage.backward, &stage.bounds].map(|it| data.chunks(it, 4));
    let (forward, texts) = (data.chunks(&stage.forward, 8), &stage.texts);
    quote! {
        __rt::Stage {
            classes: __rt::BySymbol::new(#classes),
            backward: #backward,
            forward: #forward,
            height: #height,
            bounds: #bounds,
            texts: #texts,
        }
    }
}
