//! The fast path that tests a word against a template. With no state, no test waits for another.
//!
//! For `[A-Z][a-z]{2,9}` on "Walnut", "W" is looked up, and `misses` is 0 as its class has it. The
//! body is compared in overlapping groups, such as "alnu" and "lnut". `faults` is 0 unless a letter
//! of the body is outside its ranges, or one of the head is outside the script.

use super::fast_path::{FastPathCode, Letters, locate, stray_mask};
use super::ranges::Fields;
use crate::emit::table::Answer;
use automata_plan::table::classifier::PADDING;
use automata_plan::whole::template::Template;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

/// The most letters of the body that are tested without a loop: three groups of four.
const REACH: usize = 12;

pub fn template(plan: &Template, letters: Letters) -> FastPathCode {
    let emitter = Emitter { plan, letters };
    let (otherwise, head, finish) = (emitter.otherwise(), emitter.head(), emitter.finish());
    let is_odd = plan.script.map(|_| quote!(if whole.len() & 1 == 1 { return #otherwise; }));
    let exit = plan.exits_early.then(|| emitter.exit());
    let body = plan.body.as_ref().map(|class| emitter.body(Fields { script: plan.script, class }));
    FastPathCode {
        definitions: emitter.definitions(),
        body: quote!(#is_odd #head #exit #body #finish),
    }
}

struct Emitter<'a> {
    plan: &'a Template,
    letters: Letters,
}

impl Emitter<'_> {
    fn definitions(&self) -> TokenStream {
        let Template { script, head, body, .. } = self.plan;
        let mut code = TokenStream::new();
        code.extend(body.as_ref().map(|class| Fields { script: *script, class }.definitions()));
        if !self.plan.is_exact() || (script.is_some() && !head.bits.is_empty()) {
            code.extend(quote! {
                /// The bytes from an offset on. Its callers know that there are enough.
                #[inline]
                const fn chunk<const N: usize>(text: &[u8], at: usize) -> &[u8; N] {
                    match text.split_at(at).1.first_chunk() {
                        Some(bytes) => bytes,
                        None => &[0; N],
                    }
                }
            });
        }
        if !head.bits.is_empty() {
            let (count, misses) = (head.misses.len(), Literal::byte_string(&head.misses));
            code.extend(quote! {
                /// For each letter, a bit for each class of the template that lacks it.
                static MISSES: [u8; #count] = *#misses;
            });
            code.extend(script.map(locate));
        }
        code
    }

    /// The answer for input that is not made of the fast path's letters.
    fn otherwise(&self) -> TokenStream {
        if self.plan.is_exact() { self.letters.answer.no() } else { quote!(slow_path(whole)) }
    }

    /// Whether the `whole` input has a length that the template allows, unless that is known.
    fn fits(&self) -> Option<TokenStream> {
        let min = self.letters.bytes(self.plan.min);
        match self.plan.max.map(|max| self.letters.bytes(max)) {
            // The matcher has tested a fixed length already.
            _ if self.plan.is_exact() && self.plan.max == Some(self.plan.min) => None,
            Some(max) => Some(quote!(::core::matches!(whole.len(), #min..=#max))),
            None => {
                (self.plan.min > self.plan.head.bits.len()).then(|| quote!(whole.len() >= #min))
            }
        }
    }

    /// Binds `head` and the `rest`. Many words are shorter than a head of several letters, so
    /// padding, which is in no class, stands in for it with no branch.
    fn split(&self, rest: &TokenStream) -> TokenStream {
        let (count, otherwise) = (self.plan.head.bits.len(), self.otherwise());
        let (method, length) = (self.letters.direction.split_chunk(), self.letters.bytes(count));
        let parts = self.letters.direction.order(quote!(head), rest);
        if count == 1 {
            return quote!(let Some((#parts)) = whole.#method::<#length>() else { return #otherwise };);
        }
        let padding = Literal::byte_string(&vec![PADDING; count * self.letters.width()]);
        let stand_in = self.letters.direction.order(padding, quote!(whole));
        quote!(let (#parts) = if let Some(parts) = whole.#method() { parts } else { (#stand_in) };)
    }

    /// Binds `misses` and `faults` for the head, and `body` to the rest.
    fn head(&self) -> TokenStream {
        let bits = &self.plan.head.bits;
        if bits.is_empty() {
            return quote!(let (misses, faults, body) = (0u8, 0u64, whole););
        }
        let split = self.split(&if self.plan.body.is_some() { quote!(body) } else { quote!(_) });
        let (mut misses, mut faults) = (Vec::new(), vec![quote!(0u64)]);
        let is_backward = self.letters.direction.is_backward;
        for (position, bit) in bits.iter().enumerate() {
            let at =
                self.letters.bytes(if is_backward { bits.len() - 1 - position } else { position });
            let Some(mask) = self.plan.script.map(stray_mask) else {
                misses.push(quote!((MISSES[head[#at] as usize] & #bit)));
                continue;
            };
            misses.push(quote!((MISSES[locate(chunk(head, #at)).0] & #bit)));
            faults.push(quote!((locate(chunk(head, #at)).1 & #mask) as u64));
        }
        quote! {
            #split
            let (misses, faults) = (#(#misses)|*, #(#faults)|*);
        }
    }

    fn exit(&self) -> TokenStream {
        let (no, otherwise) = (self.letters.answer.no(), self.otherwise());
        if self.plan.is_exact() {
            return quote!(if misses != 0 { return #no; });
        }
        quote!(if misses != 0 { return if faults == 0 { #no } else { #otherwise }; })
    }

    /// Adds the faults of the `body`. Its letters are tested in groups of four that overlap as much
    /// as its length needs.
    fn body(&self, fields: Fields) -> TokenStream {
        let Template { min, max, head, .. } = self.plan;
        let is_long = self.plan.is_exact() && min - head.bits.len() >= 4;
        let most =
            max.filter(|_| self.plan.is_exact()).map_or(usize::MAX, |max| max - head.bits.len());
        let end = quote!(body.len());
        let up_to = |letters| self.letters.bytes(letters).into_token_stream();
        let (bindings, shorten) = (fields.bindings(), (most > REACH).then(|| self.shorten(fields)));
        let ends = [(4, end.clone()), (5, up_to(4)), (9, up_to(8))];
        let needed = ends.iter().filter(|(needed_from, _)| most >= *needed_from);
        let fours = needed.map(|(_, end)| fields.four(end));
        let few = (!is_long).then(|| fields.three(&up_to(2), &end));
        let faults = fields.faults(&Vec::from_iter(few.into_iter().chain(fours)));
        quote!(#bindings #shorten let faults = faults | #faults;)
    }

    /// Shortens the `body` to at most [`REACH`] letters, and tests those that it drops.
    fn shorten(&self, fields: Fields) -> TokenStream {
        let [reach, four, eight] = [REACH, 4, 8].map(|letters| self.letters.bytes(letters));
        let (is_long, otherwise) = (self.letters.is_long(), self.otherwise());
        let leave = self.letters.has_walk.then(|| quote!(if #is_long { return slow_path(whole); }));
        let groups = [&four, &eight].map(|end| fields.four(&quote!(#end)));
        let faults = fields.faults(&groups);
        quote! {
            let mut body = body;
            while body.len() > #reach {
                #leave
                if #faults != 0 {
                    return #otherwise;
                }
                body = body.split_at(#eight).1;
            }
        }
    }

    fn finish(&self) -> TokenStream {
        let is_exact = self.plan.is_exact();
        let mut verdict =
            if is_exact { quote!(misses as u64 | faults == 0) } else { quote!(misses == 0) };
        if let Some(fits) = self.fits() {
            verdict = quote!((#verdict) & (#fits));
        }
        if self.letters.answer == Answer::Label {
            verdict = quote!((#verdict) as usize);
        }
        if is_exact {
            return verdict;
        }
        quote!(if faults == 0 { #verdict } else { slow_path(whole) })
    }
}
