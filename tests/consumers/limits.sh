#!/usr/bin/env bash
# Goes just past each build-time limit of docs/limits.md, under caps on memory and time. The caps
# are loose, to catch a blow-up and not a slow machine; the figures that it prints are exact.
source "$(dirname "$0")/lib.sh"

new_crate limits 2024 "$macros" "$runtime"
echo 'fn main() {}' >src/main.rs
cargo check --quiet

# refused NAME MESSAGE CODE: the code fails with one error, which holds the message.
refused() {
    echo "use automata_macros::*; fn main() { $3; }" >src/main.rs
    (ulimit -d 1000000 && ! /usr/bin/time -o cost -f '%e s, %M KB' timeout 60 cargo check --quiet 2>errors) ||
        fail "$1 compiled"
    [ "$(grep -c '^error' errors)" = 2 ] && grep -qF "$2" errors || fail "$1: $(cut -c -200 errors | head -20)"
    echo "refused in $(tail -n 1 cost): $1"
}
times() { printf "%.0s$2" $(seq "$1"); }

refused 'one state too many' '`max_states` = 250000' 'regex_dfa!("a{250000}")'
refused '[ab]*a[ab]{30}' '`max_states`' 'regex_dfa!("[ab]*a[ab]{30}")'
refused 'a{4294967295}' '`max_states`' 'regex_dfa!("a{4294967295}")'
refused 'nested counts' '`max_states`' 'regex_dfa!("((a{1000}){1000}){1000}")'
refused 'large subsets' 'more work' 'regex_dfa!("(a?){12000}")'
refused 'many classes' '`max_states`' 'regex_dfa!(r"(?s).*(\pL|\pN|[a-z]0|a1|b2|c3|d4|e5|f6|g7).{24}")'
refused 'a count in dfa!' '`max_states`' 'dfa! { fn f = "ab"{4294967295}; }'
refused 'edits' '`max_states`' 'dfa! { fn f = within_edits("antidisestablishmentarianism", 1000000); }'
refused 'a part that far letters decide' '`stem`' "dfa! { #[dfa(longest)] struct S<'t> = stem @ .* suffix @ (.{30} \"a\" .*); }"
refused 'a context' '`max_states`' 'dfa! { struct S = "x" before(.* "a" .{30} "b"); }'
refused 'a search form' '`max_states` = 1000' \
    'dfa! { #[dfa(max_states = 1000)] struct S = after(# (.{61})*) after(# (.{64})*) after(# (.{67})*) "x"; }'
refused 'the highest max_states' 'to 20000000' 'regex_dfa!("a", max_states = 20000001)'
refused 'a nested pattern' '`max_nesting`' "regex_dfa!(\"$(times 251 '(')a$(times 251 ')')\")"
refused 'runaway nesting' '`max_nesting`' "regex_dfa!(\"$(times 100000 '(')a$(times 100000 ')')\")"
refused 'a nested expression' '`max_nesting`' "dfa! { fn f = $(times 251 '(')\"a\"$(times 251 ')'); }"
refused 'stacked operators' '`max_nesting`' "dfa! { fn f = \"a\"$(times 250 '?'); }"
echo "fn f = $(times 100000 '(')\"a\"$(times 100000 ')');" >deep.dfa
refused 'a nested file' '`max_nesting`' 'dfa! { include "deep.dfa"; }'
refused 'expanded calls' 'limit of 10000' "dfa! { let g(x) = $(times 99 'x '); fn f = $(times 101 'g("") '); }"
refused 'the words of a dictionary' '2³² words' 'dfa! { static S: Set = regex("[a-p]{8}"); }'
refused 'the bits of a dictionary' 'so many different letters' \
    'dfa! { static S: Set = regex(r"[\x{10000}-\x{20000}][a-p]{3}[a-h]"); }'
refused 'the edges of a dictionary' 'more edges than 100 times' 'dfa! { static S: Set = "a"{0,22} .; }'
refused 'the words of an arm' 'more words than 16 times' 'dfa! { static M: Map<u8> = { regex("[0-3][0-9]{6}|a") => 1 }; }'
seq 10002 | sed 's/.*/w&\tV&/' >variants.tsv
refused 'variants' 'more than 10000 different variants' \
    'enum Tag {} dfa! { static M: Map<Tag> = words("variants.tsv", value = 2); }'
refused 'conditions' 'limit of 8' "dfa! { static M: Map<u8> = { $(printf '#[cfg(all(%s))] "a" => 1, ' $(for n in $(seq 9); do times "$n" 'all(),'; echo; done)) }; }"
refused 'parts' 'at most 24575 parts' "dfa! { struct S<'t> = $(printf 'p%d @ "a" ' $(seq 24576)); }"
refused 'contexts' 'at most 16384 contexts' "dfa! { fn f = $(times 16385 'before("a") '); }"
refused 'a rule' '`max_states`' 'dfa! { rewrite R { "a" -> "b" if _ .{30} "a"; } }'
refused 'the tables of a rule' 'limit of 65535' 'dfa! { rewrite R { "a" -> "b" if _ .{16} "a"; } }'
refused 'rules' 'at most 10000 rules' "dfa! { rewrite A { $(times 101 '"a" -> "a"; ') } rewrite B { $(times 100 'A; ') } }"
refused 'forms' 'more than 65536 forms' "dfa! { enum E { A = \"a\" } #[dfa(forms)] struct S<'t> = e: E (\"a\" | \"b\"){17}; }"
for depth in $(seq 33); do echo "include \"$((depth + 1)).dfa\";" >"$depth.dfa"; done
refused 'nested includes' '32 deep' 'dfa! { include "1.dfa"; }'
: >empty.dfa
refused 'many includes' '1000 in all' "dfa! { $(times 1001 'include "empty.dfa"; ') }"
truncate -s $((64 * 1024 * 1024 + 1)) huge.txt
refused 'a large file' '64 MiB' 'dfa! { fn f = words("huge.txt"); }'
refused 'a large automaton in a file' '64 MiB' 'dfa! { fn f = att("huge.txt"); }'
refused 'a large included file' '64 MiB' 'dfa! { include "huge.txt"; }'
head -c 20000000 /dev/urandom | basenc --base16 --wrap 40 >hashes.txt
refused 'a million hashes' 'a list may have 100 times' 'dfa! { fn f = words("hashes.txt"); }'

# No compiler for a 16-bit target is packaged, so the crate is only told that it has one.
seq 100000 7 900000 | rev | awk '{ print $1 * $1 }' >large.txt
echo 'automata_macros::dfa! { fn f = words("large.txt"); } fn main() { f(""); }' >src/main.rs
! cargo rustc --quiet --profile check -- -A explicit_builtin_cfgs_in_flags --cfg 'target_pointer_width="16"' 2>errors &&
    [ "$(grep -c '^error' errors)" = 2 ] && grep -qF '16-bit pointers' errors || fail "16 bits: $(head -20 errors)"
echo "refused: a large list on 16 bits"
