//! The function `forms`, which goes from values to words.

use super::fields::Field;
use crate::emit::data::Data;
use crate::emit::literals::number;
use crate::emit::scope::free_names;
use crate::item_plan::SplitPlan;
use automata_engine::tags::tagged::Occurrence;
use automata_language::parse::program::Item;
use automata_plan::packed::PackedVec;
use automata_plan::parts::forms::table;
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};

pub fn forms(
    item: &Item,
    fields: &[Field],
    plan: &SplitPlan,
    mut data: Data,
) -> Option<TokenStream> {
    let forms = plan.splits.values.forms.as_ref()?;
    let typed =
        Vec::from_iter(fields.iter().filter_map(|it| Some((it, with_any_texts(it.value_type()?)))));
    let [edges, later] =
        table(&forms.dfa, &forms.classes, typed.len()).map(|it| data.chunks(&it, 8));
    let value = quote!(__rt::FormTable { edges: #edges, later_parts: #later });
    data.define(
        "__FORMS",
        "Every reading, with the keys of its values.",
        quote!(FormTable<'static>),
        &value,
    );
    let lists = Vec::from_iter((0..typed.len()).map(|index| format_ident!("__values{index}")));
    let keys =
        Vec::from_iter(typed.iter().zip(&lists).map(|(it, list)| key(it.0, plan, list, &mut data)));
    let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
    for (Field { name, occurrence, .. }, kind) in &typed {
        let mut name = name.clone();
        name.set_span(Span::call_site());
        let (kind, list) = match occurrence {
            Occurrence::Once => (kind.clone(), quote!(&[#name])),
            Occurrence::Optional => {
                (quote!(::core::option::Option<#kind>), quote!(#name.as_slice()))
            }
            Occurrence::Repeated => (quote!(&[#kind]), quote!(#name)),
        };
        parameters.push((name, kind));
        arguments.push(list);
    }
    let method = method(item, &parameters, &quote!(__forms((#(#arguments,)*))));
    let (statics, kinds, numbers) =
        (data.statics, typed.iter().map(|it| &it.1), (0..typed.len()).map(number));
    Some(quote! {
        __rt::with_alloc! {{
            #statics
            fn __forms((#(#lists,)*): (#(&[#kinds],)*)) -> __rt::Forms {
                __rt::forms(&__FORMS, [#(#lists.len()),*], |__part, __at, __from| match __part {
                    #(#numbers => #keys,)*
                    _ => ::core::option::Option::None,
                })
            }
            #method
        } else {}}
    })
}

/// The public function, given its parameters and its body.
pub fn method(
    Item { visibility, name, .. }: &Item,
    parameters: &[(Ident, TokenStream)],
    body: &TokenStream,
) -> TokenStream {
    let spelled = Vec::from_iter(parameters.iter().map(|it| it.0.to_string()));
    let hiders = free_names(&Vec::from_iter(spelled.iter().map(String::as_str)));
    let parameters = parameters.iter().map(|(name, kind)| quote!(#name: #kind));
    quote! {
        const _: () = {
            #hiders
            impl #name<'_> {
                /// Each word that has a reading with these values, once, in the order of code points.
                #[inline]
                #visibility fn forms(#(#parameters),*) -> __rt::Forms {
                    #body
                }
            }
        };
    }
}

/// An expression for the key of the value `__at` some place of a list, as the runtime's `Keys` gives it.
fn key(field: &Field, plan: &SplitPlan, list: &Ident, data: &mut Data) -> TokenStream {
    let size = quote!(::core::primitive::usize);
    let key = match (&plan.splits.values.domains[field.part], field.map()) {
        (None, _) => quote!(EMPTY),
        (Some(_), None) => quote!(Position(#list[__at] as #size)),
        (Some(domain), _) if domain.is_text => quote!(Text(#list[__at])),
        (Some(_), Some(map)) => {
            let slots =
                &plan.slots[field.part].as_ref().expect("its values are not text").of_values;
            let (count, slots) = (number(slots.len()), data.packed(PackedVec::new(slots)));
            return quote! {
                ::core::iter::Iterator::find(&mut (__from..#count), |&__it| __rt::value_at(&#map, (#slots).index(__it)) == #list[__at])
                    .map(|__it| (__rt::Key::Position(__it), __it + 1))
            };
        }
    };
    quote!(::core::option::Option::Some((__rt::Key::#key, #size::MAX)))
}

/// A type with `&str` for each `&'static str`.
fn with_any_texts(kind: TokenStream) -> TokenStream {
    let mut trees = Vec::<TokenTree>::new();
    for tree in kind {
        let length = trees.len().saturating_sub(2);
        if tree.to_string() == "str"
            && trees[length..].iter().map(ToString::to_string).eq(["'", "static"])
        {
            trees.truncate(length);
        }
        trees.push(match tree {
            TokenTree::Group(it) => Group::new(it.delimiter(), with_any_texts(it.stream())).into(),
            other => other,
        });
    }
    trees.into_iter().map(ToTokens::into_token_stream).collect()
}
