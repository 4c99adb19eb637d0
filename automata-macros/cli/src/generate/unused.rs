//! Keeps the lints for unused code quiet without an `allow`, which `forbid(dead_code)` refuses.
//!
//! rustc passes over what a macro leaves unused, such as a `scan` that the program never calls, but
//! reports it in a file. It counts whatever a `#[used]` static mentions as used. So each scope
//! behind a `struct` or an `enum` gets `#[used] static __USED: () = { let _ = &Sign::scan; };`,
//! which takes no room.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Expr, ImplItem, Item, ItemImpl, Stmt, Visibility, parse_quote};

/// Tidies an item and the scopes within it.
pub fn tidy(item: &mut Item) {
    visit(item, matches!(item, Item::Const(_)));
}

fn visit(item: &mut Item, keeps_all: bool) {
    match item {
        Item::Fn(function) => block(&mut function.block.stmts, false),
        Item::Const(constant) if constant.ident == "_" => {
            if let Expr::Block(body) = &mut *constant.expr {
                block(&mut body.block.stmts, keeps_all);
            }
        }
        // The traits in a dictionary are there to fail a build, and in a good one nothing uses them.
        Item::Static(dictionary) => {
            if let Expr::Block(body) = &mut *dictionary.expr {
                let is_fallback =
                    |it: &Stmt| matches!(it, Stmt::Item(Item::Trait(_) | Item::Impl(_)));
                body.block.stmts.retain(|statement| !is_fallback(statement));
            }
        }
        Item::Mod(syn::ItemMod { content: Some((_, items)), .. }) => {
            drop_idle_prelude(items);
            items.iter_mut().for_each(restrict);
            items.iter_mut().for_each(|item| visit(item, keeps_all));
            items.extend(keeper(items.iter()).filter(|_| keeps_all));
        }
        _ => {}
    }
}

/// Nothing outside can reach the modules of an item, and `unreachable_pub` wants that said.
fn restrict(item: &mut Item) {
    let visibility = match item {
        Item::Fn(it) => &mut it.vis,
        Item::Const(it) => &mut it.vis,
        Item::Static(it) => &mut it.vis,
        _ => return,
    };
    if matches!(visibility, Visibility::Public(_)) {
        *visibility = parse_quote!(pub(crate));
    }
}

/// The items that `with_alloc!` picks where there is an allocator. Neither the printer nor
/// [`keeper`] could look into the macro, so it stays only to say that an allocator is needed.
fn with_alloc(statement: &Stmt) -> Option<Vec<Stmt>> {
    let Stmt::Macro(call) = statement else { return None };
    call.mac.path.segments.last().filter(|last| last.ident == "with_alloc")?;
    let first = call.mac.tokens.clone().into_iter().next()?;
    let guard = parse_quote! {
        __rt::with_alloc! {{} else { compile_error!("this item needs the feature `alloc` of `automata-runtime`"); }}
    };
    Some([guard].into_iter().chain(syn::parse2::<syn::Block>(first.into()).ok()?.stmts).collect())
}

fn block(statements: &mut Vec<Stmt>, keeps_all: bool) {
    *statements = statements.drain(..).flat_map(|it| with_alloc(&it).unwrap_or(vec![it])).collect();
    let mut items = Vec::new();
    for statement in statements.iter_mut() {
        if let Stmt::Item(item) = statement {
            visit(item, keeps_all);
            items.push(&*item);
        }
    }
    let keeper = keeper(items.into_iter()).filter(|_| keeps_all);
    statements.extend(keeper.map(Stmt::Item));
}

/// The static that mentions these items. Names that begin with `_` are never reported.
fn keeper<'a>(items: impl Iterator<Item = &'a Item>) -> Option<Item> {
    let mut paths = Vec::new();
    for item in items {
        let name = match item {
            // A generic one cannot be named alone, and is there only for a caller beside it.
            Item::Fn(function) if function.sig.generics.lt_token.is_none() => &function.sig.ident,
            Item::Const(constant) => &constant.ident,
            Item::Impl(block) if block.trait_.is_none() => {
                paths.extend(methods(block));
                continue;
            }
            _ => continue,
        };
        paths.extend((!name.to_string().starts_with('_')).then(|| name.to_token_stream()));
    }
    (!paths.is_empty()).then(|| {
        parse_quote! {
            /// Makes these count as used, whichever of them the program calls.
            #[used]
            static __USED: () = { let _ = (#(&#paths,)*); };
        }
    })
}

fn methods(block: &ItemImpl) -> Vec<TokenStream> {
    let syn::Type::Path(owner) = &*block.self_ty else { return Vec::new() };
    let owner = &owner.path.segments[0].ident;
    let path = |item: &ImplItem| {
        let ImplItem::Fn(syn::ImplItemFn { sig, .. }) = item else { return None };
        // The generic methods take a type of items, and a function that gives an item's symbol.
        let arguments = sig.generics.type_params().next().map(|_| quote!(::<(), fn(&()) -> _>));
        let name = &sig.ident;
        Some(quote!(#owner::#name #arguments))
    };
    block.items.iter().filter_map(path).collect()
}

/// Every module imports the prelude. Its `const fn`s can call no trait, so only the enums count.
fn drop_idle_prelude(items: &mut Vec<Item>) {
    let import: Item = parse_quote!(
        use ::core::prelude::v1::*;
    );
    let import = import.to_token_stream().to_string();
    let mut own = items.iter().filter(|item| !matches!(item, Item::Mod(_)));
    if !own.any(|item| needs_prelude(item.to_token_stream())) {
        items.retain(
            |item| !matches!(item, Item::Use(it) if it.to_token_stream().to_string() == import),
        );
    }
}

fn needs_prelude(code: TokenStream) -> bool {
    code.into_iter().any(|tree| match tree {
        TokenTree::Group(group) => needs_prelude(group.stream()),
        TokenTree::Ident(name) => {
            ["Option", "Some", "None", "Result", "Ok", "Err"].iter().any(|it| name == it)
        }
        _ => false,
    })
}
