// What the search finds, and in which order. This needs no browser.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const script = readFileSync(new URL("../../skins/common/scripts/search-ranking.js", import.meta.url), "utf8");
const searchEngine = new Function(`${script}; return searchEngine;`)();

/** Each page is its title, its first text, and then a heading and a text for each section. */
function search(query, ...pages) {
  const indexed = pages.map(([title, text, ...sections], at) => ({
    uri: `${at}.html`,
    title,
    sections: [["", text], ...sections].map(([title, text]) => ({ id: title, title, text })),
  }));
  return searchEngine(indexed)(query, 20).hits;
}

const order = (query, ...pages) => search(query, ...pages).map(({ uri, id }) => Number.parseInt(uri, 10) + id);
const marks = (query, text) => search(query, ["", text])[0]?.excerpt.filter((_, at) => at % 2);

test("a title comes before a heading, and that before any amount of text", () => {
  assert.deepEqual(order("oak", ["A", "oak ".repeat(50)], ["B", "", ["Oak", "x"]], ["Oak", "x"], ["C", "ash"]), ["2", "1Oak", "0"]);
});

test("a word comes before the start of one, and that before its middle", () => {
  assert.deepEqual(order("ash", ["A", "washing"], ["B", "ashtray"], ["C", "the ash"]), ["2", "1", "0"]);
  assert.deepEqual(order("as", ["A", "washing"]), []);
});

test("every word must be on the page, and the closer the better", () => {
  const pages = [["A", "silver", ["H", "birch"]], ["B", "birch and silver"], ["C", "the silver birch"], ["D", "silver"]];
  assert.deepEqual(order("Silver birch?", ...pages), ["2", "1", "0H"]);
  assert.deepEqual(order("oak bark", ["Oak", "x", ["Leaves", "x"], ["Uses", "bark"]]), ["0Uses"]);
});

test("no text is shown twice", () => {
  assert.deepEqual(order("oak", ["Oak", "", ["About", "the oak"], ["Uses", "oak beams"]]), ["0", "0Uses"]);
});

test("case and accents do not count, and the text is marked as it is written", () => {
  assert.deepEqual(marks("grosse cafe", "Die Größe des CAFÉ"), ["Größe", "CAFÉ"]);
  assert.deepEqual(marks("CAFÉ", "un cafe\u0301 noir"), ["cafe\u0301"]);
  assert.deepEqual(marks("c++", "C or C++."), ["C++"]);
});

test("Chinese and Japanese are found within a sentence", () => {
  assert.deepEqual(marks("hadoop集群", "如何搭建 Hadoop 的集 群环境"), ["Hadoop", "集 群"]);
  assert.deepEqual(marks("ｻｰﾊﾞｰ", "このサーバーは速い"), ["サーバー"]);
  assert.equal(marks("かき", "かぎを探す"), undefined);
});

test("an excerpt is the stretch that has the most words", () => {
  const filler = "moss and fern ".repeat(40);
  const excerpt = search("oak jay", ["", `oak ${filler}a jay in the oak ${filler}`])[0].excerpt.join("");
  assert.match(excerpt, /^… .*a jay in the oak.*…$/);
  assert(excerpt.length < 170, excerpt);
});

test("any word of a text finds it, and its excerpt is a part of that text", () => {
  const letters = [..."aBßéİΣﬁ…森がｶ𠮷😀(\\+."];
  let seed = 1;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const some = (most, make) => Array.from({ length: 1 + random(most) }, make);
  for (let round = 0; round < 300; round++) {
    const words = some(60, () => `x${some(6, () => letters[random(letters.length)]).join("")}`);
    const [text, word] = [words.join(" "), words[random(words.length)]];
    const pieces = search(word, ["", text])[0]?.excerpt;
    assert(pieces?.[1], `${word} in ${text}`);
    assert(text.includes(pieces.join("").replace(/^… |…$/g, "")) && pieces.every((piece) => piece.isWellFormed()), `${word} in ${text}`);
  }
});
