//! The lane that tests a word against a template, with no state and so no step waiting for another.

use super::lane::{Letters, chunk};
use super::ranges::Fields;
use crate::emit::table::Answer;
use crate::plan::classifier::BLANK;
use crate::plan::whole::matcher::MAX_WORD;
use crate::plan::whole::template::Template;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

/// The most letters of the body that are tested without a loop: three groups of four.
const REACH: usize = 12;

/// The code of the lane's module.
pub fn template(plan: &Template, letters: Letters) -> TokenStream {
    let emitter = Emitter { plan, letters };
    let (definitions, result) = (emitter.definitions(), letters.answer.result());
    let (gate, head, finish) = (emitter.gate(), emitter.head(), emitter.finish());
    let probe = plan.is_probed.then(|| emitter.probe());
    let body = plan.body.as_ref().map(|class| emitter.body(Fields { page: plan.page, class }));
    quote! {
        #definitions
        /// The answer for a word, from its length and the classes of its letters.
        #[inline]
        pub const fn run(whole: &[u8]) -> #result {
            #gate #head #probe #body #finish
        }
    }
}

struct Emitter<'a> {
    plan: &'a Template,
    letters: Letters,
}

impl Emitter<'_> {
    fn definitions(&self) -> TokenStream {
        let Template { page, head, body, .. } = self.plan;
        let mut code = TokenStream::new();
        code.extend(
            (!self.plan.is_exact() || (page.is_some() && !head.bits.is_empty())).then(chunk),
        );
        code.extend(body.as_ref().map(|class| Fields { page: *page, class }.definitions()));
        if !head.bits.is_empty() {
            let (count, misses) = (head.misses.len(), Literal::byte_string(&head.misses));
            code.extend(quote! {
                /// For each letter, a bit for each class of the template that lacks it.
                static MISSES: [u8; #count] = *#misses;
            });
            code.extend(self.letters.index_function());
        }
        code
    }

    /// The answer for input that is not made of the lane's letters.
    fn otherwise(&self) -> TokenStream {
        if self.plan.is_exact() {
            self.letters.answer.no()
        } else {
            quote!(super::the_long_way(whole))
        }
    }

    /// Whether the matcher has tested the length already. Few words have any one, so a branch is best.
    fn is_fixed(&self) -> bool {
        self.plan.is_exact() && self.plan.max == Some(self.plan.min)
    }

    /// Whether the `whole` input has a length that the template allows, unless any will do.
    fn fits(&self) -> Option<TokenStream> {
        let min = self.letters.bytes(self.plan.min);
        match self.plan.max.map(|max| self.letters.bytes(max)) {
            _ if self.is_fixed() => None,
            Some(max) => Some(quote!(::core::matches!(whole.len(), #min..=#max))),
            None => (self.plan.min > 0).then(|| quote!(whole.len() >= #min)),
        }
    }

    /// Whether input of the wrong length is replaced by blanks, which fail. That takes no branch, but
    /// is not worth doing before a probe of one letter.
    fn is_gated(&self) -> bool {
        let Template { min, max, head, is_probed, .. } = self.plan;
        let is_bounded = (*min > 1 || max.is_some()) && !self.is_fixed();
        self.plan.is_exact() && is_bounded && !(*is_probed && head.bits.len() == 1)
    }

    /// Binds `input`.
    fn gate(&self) -> TokenStream {
        let blanks = vec![BLANK; self.plan.min.max(1) * self.letters.width()];
        let (blanks, otherwise) = (Literal::byte_string(&blanks), self.otherwise());
        let is_odd = self.plan.page.map(|_| quote!(if input.len() % 2 == 1 { return #otherwise; }));
        match self.fits().filter(|_| self.is_gated()) {
            Some(fits) => quote!(let input: &[u8] = if #fits { whole } else { #blanks }; #is_odd),
            None => quote!(let input = whole; #is_odd),
        }
    }

    /// Binds `misses` and `faults` for the head, and `body` to the rest.
    fn head(&self) -> TokenStream {
        let bits = &self.plan.head.bits;
        if bits.is_empty() {
            return quote!(let (misses, faults, body) = (0u8, 0u64, input););
        }
        let (split, otherwise) = (self.letters.split(), self.otherwise());
        let rest = if self.plan.body.is_some() { quote!(body) } else { quote!(_) };
        let (parts, length) =
            (self.letters.parts(&quote!(piece), &rest), self.letters.bytes(bits.len()));
        let indices = self.letters.indices(bits.len());
        let (cast, strays) = match self.letters.strays(bits.len()).zip(self.letters.stray_mask()) {
            Some((strays, mask)) => (None, quote!((#strays) & #mask)),
            None => (Some(quote!(as usize)), quote!(0u64)),
        };
        quote! {
            let Some(#parts) = input.#split::<#length>() else { return #otherwise };
            let (misses, faults) = (#((MISSES[#indices #cast] & #bits))|*, #strays);
        }
    }

    fn probe(&self) -> TokenStream {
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
        let is_long = self.is_gated() && min - head.bits.len() >= 4;
        let most =
            max.filter(|_| self.plan.is_exact()).map_or(usize::MAX, |max| max - head.bits.len());
        let end = quote!(body.len());
        let up_to = |letters| self.letters.bytes(letters).into_token_stream();
        let (bindings, lap) = (fields.bindings(), (most > REACH).then(|| self.lap(fields)));
        let ends = [(4, end.clone()), (5, up_to(4)), (9, up_to(8))];
        let fours = ends
            .iter()
            .filter(|(needed_from, _)| most >= *needed_from)
            .map(|(_, end)| fields.four(end));
        let few = (!is_long).then(|| fields.three(&up_to(2), &end));
        let faults = fields.faults(&Vec::from_iter(few.into_iter().chain(fours)));
        quote!(#bindings #lap let faults = faults | #faults;)
    }

    /// Shortens the `body` until it is within reach.
    fn lap(&self, fields: Fields) -> TokenStream {
        let [reach, four, eight] = [REACH, 4, 8].map(|letters| self.letters.bytes(letters));
        let is_bounded = self.plan.is_exact() && self.plan.max.is_some_and(|max| max <= MAX_WORD);
        let (leave, otherwise) =
            ((!is_bounded).then(|| self.letters.leave_long_input()), self.otherwise());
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
        if let Some(fits) = self.fits().filter(|_| !self.is_gated()) {
            verdict = quote!((#verdict) & (#fits));
        }
        if self.letters.answer == Answer::Label {
            verdict = quote!((#verdict) as usize);
        }
        if is_exact {
            verdict
        } else {
            quote!(if faults == 0 { #verdict } else { super::the_long_way(whole) })
        }
    }
}
