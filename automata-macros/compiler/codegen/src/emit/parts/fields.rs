//! The field of each part: its type, and its value from the part's text.

use crate::emit::declaration::runtime;
use crate::emit::literals::number;
use automata_engine::tags::tag::PartId;
use automata_engine::tags::tagged::Occurrence;
use automata_language::evaluate::mentions::Mentions;
use automata_language::evaluate::parts::splits::Splits;
use automata_language::parse::program::{Item, ItemKind, Program};
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use std::ops::Range;

pub struct Field<'a> {
    pub name: Ident,
    /// The same name at each other token that names the part.
    pub mentions: Vec<Ident>,
    pub part: PartId,
    pub occurrence: Occurrence,
    /// The `enum` or `static` item that gives a typed part its value.
    source: Option<&'a Item>,
    /// Where typed parts stand under a `rewrite`, the parts that say which value this one has.
    pub marks: Option<Range<PartId>>,
}

pub fn fields<'a>(program: &'a Program, item: &Item, splits: &Splits) -> Vec<Field<'a>> {
    let mentions = Mentions::new(program, item);
    let field = |part: PartId| {
        let mut names = mentions.of(&splits.names[part]);
        Field {
            name: names.next().expect("it has been checked"),
            mentions: names.collect(),
            part,
            occurrence: splits.occurrences[part],
            source: splits.parts[part].item.map(|source| &program.items[source]),
            marks: splits.values.surfaces.get(part).map(|it| it.marks.clone()),
        }
    };
    (0..splits.parts.len()).map(field).collect()
}

impl Field<'_> {
    /// The type of a typed part's value.
    pub fn value_type(&self) -> Option<TokenStream> {
        self.source.map(|source| match (source.kind, &source.value_type) {
            (ItemKind::Enum, _) => source.name.to_token_stream(),
            (_, Some(values)) => with_static_lifetimes(values.tokens.clone()),
            (_, None) => quote!(()),
        })
    }

    /// The type of the values of the part's `Map`, which need have no trait but `Copy`.
    pub fn map_type(&self) -> Option<TokenStream> {
        self.value_type().filter(|_| self.map().is_some())
    }

    pub fn map(&self) -> Option<&Ident> {
        self.source.filter(|source| source.kind == ItemKind::Static).map(|source| &source.name)
    }

    /// The same, unless marks tell its values apart.
    pub fn counted_map(&self) -> Option<&Ident> {
        self.map().filter(|_| self.marks.is_none())
    }

    /// The first of those, if it has any.
    pub fn first_mark(&self) -> Option<PartId> {
        self.marks.clone()?.next()
    }

    /// Which value it has by its marks, given an expression for the text of any part that is optional.
    pub fn marked(&self, optional: &dyn Fn(PartId) -> TokenStream) -> Option<TokenStream> {
        let marks = self.marks.clone()?.map(optional);
        Some(quote!(__rt::marked(&[#(#marks),*])))
    }

    pub fn source(&self) -> Option<&Item> {
        self.source
    }

    pub fn borrows(&self) -> bool {
        self.source.is_none() || self.occurrence == Occurrence::Repeated
    }

    /// Its comment and its type.
    pub fn declaration(&self, program: &Program, lifetime: &TokenStream) -> (String, TokenStream) {
        let (name, runtime, value) = (self.name.to_string(), runtime(program), self.value_type());
        let of = if value.is_some() { "value of the part" } else { "part" };
        let part = format!("{of} `{}`", name.trim_start_matches("r#"));
        let one = value.clone().unwrap_or_else(|| quote!(&#lifetime ::core::primitive::str));
        match self.occurrence {
            Occurrence::Once => (format!(" The {part}."), one),
            Occurrence::Optional => {
                (format!(" The {part}, if the word has it."), quote!(::core::option::Option<#one>))
            }
            Occurrence::Repeated => (
                format!(" Each {part}, in the order of the text."),
                match value {
                    None => quote!(#runtime::Parts<#lifetime>),
                    Some(value) => quote!(#runtime::PartValues<#lifetime, #value>),
                },
            ),
        }
    }

    fn reader(&self) -> Ident {
        format_ident!("__value_{}", self.part)
    }

    /// For a typed part, the function that gives one of the values of some text. Under a `rewrite`, its body is given.
    pub fn reader_definition(&self, body: Option<TokenStream>) -> Option<TokenStream> {
        let (reader, kind, source) = (self.reader(), self.value_type()?, &self.source?.name);
        let value = body.unwrap_or_else(|| match self.map() {
            Some(_) => quote!(__rt::value_of(&#source, __text, __index)),
            None => {
                quote!(#source::classify(__text).expect("the part reads only words of its type"))
            }
        });
        Some(quote! {
            #[inline]
            fn #reader(__text: &::core::primitive::str, __index: ::core::primitive::usize) -> #kind {
                #value
            }
        })
    }

    /// An arm of the `match` that counts the values of a `__part`, if it may have several.
    pub fn count_arm(&self) -> Option<TokenStream> {
        let (map, part) = (self.counted_map()?, number(self.part));
        Some(quote!(#part => __rt::value_count(&#map, __text),))
    }

    /// Its initialiser, given what it would hold were it not typed, and which value it is to have.
    pub fn initialiser(&self, text: &TokenStream, index: &TokenStream) -> TokenStream {
        let (name, reader) = (&self.name, self.reader());
        match self.occurrence {
            _ if self.source.is_none() => quote!(#name: #text),
            Occurrence::Once => quote!(#name: #reader(#text, #index)),
            Occurrence::Optional => quote!(#name: #text.map(|__text| #reader(__text, #index))),
            Occurrence::Repeated => quote!(#name: __rt::part_values(#text, #reader)),
        }
    }
}

/// A `static` may leave out `'static`, as in `Map<&str>`, but a field may not. What follows `fn`
/// has rules of its own.
fn with_static_lifetimes(kind: TokenStream) -> TokenStream {
    let (mut output, mut trees) = (TokenStream::new(), kind.into_iter().peekable());
    let is = |tree: Option<&TokenTree>, text: &str| tree.is_some_and(|it| it.to_string() == text);
    let mut is_function = false;
    while let Some(tree) = trees.next() {
        is_function = (is_function && !is(Some(&tree), ",")) || is(Some(&tree), "fn");
        output.extend(match tree {
            _ if is_function => tree.into(),
            TokenTree::Group(it) => {
                Group::new(it.delimiter(), with_static_lifetimes(it.stream())).into_token_stream()
            }
            _ if is(Some(&tree), "&") && !is(trees.peek(), "'") => quote!(&'static),
            _ if is(Some(&tree), "'") && trees.next_if(|it| is(Some(it), "_")).is_some() => {
                quote!('static)
            }
            _ => tree.into(),
        });
    }
    output
}
