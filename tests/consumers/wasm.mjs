// Holds the module of wasm.rs to JavaScript's own regexes, on seeded texts of many lengths.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const spans = new Map();
let current;
const host = {
    pattern: (at, length) => spans.set(Buffer.from(memory.buffer, at, length).toString(), (current = [])),
    found: (start, end) => current.push([start, end]),
};
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]), { host });
const { memory, text: textAddress, search } = instance.exports;

const pieces = "Wilde Twain Wild sing ing 7 42 жизнь время врем 語 a e x".split(" ").concat(" ", " ", ", ");
let seed = 1;
const piece = () => pieces[(seed = (seed * 48271) % 2147483647) % pieces.length];
const matched = new Set();
for (let round = 0; round < 1000; round++) {
    const text = Array.from({ length: round % 10 ? round % 60 : round % 400 }, piece).join("");
    search(Buffer.from(memory.buffer).write(text, textAddress()));
    const bytes = (units) => Buffer.byteLength(text.slice(0, units));
    for (const [pattern, found] of spans) {
        const matches = [...text.matchAll(new RegExp(pattern, "gu"))];
        const expected = matches.map((it) => [bytes(it.index), bytes(it.index + it[0].length)]);
        assert.deepEqual(found, expected, `${pattern} in ${text}`);
        if (found.length) matched.add(pattern);
    }
}
assert.ok(matched.size > 0 && matched.size === spans.size, "every pattern has matched");
