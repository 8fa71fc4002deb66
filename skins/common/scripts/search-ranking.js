// Finds and ranks the sections of a site's pages. search.js loads this along with the index.

/**
 * @typedef {{ id: string, title: string, text: string }} IndexedSection
 * @typedef {{ uri: string, title: string, sections: IndexedSection[] }} IndexedPage
 * @typedef {string[]} MarkedText Text in pieces, of which every second one is a match.
 * @typedef {{ uri: string, id: string, page: MarkedText, heading: MarkedText, excerpt: MarkedText }} SearchHit
 */

/**
 * Makes the function that answers a query with the number of hits, and the best of them.
 * @param {IndexedPage[]} indexed
 * @returns {(query: string, limit: number) => { count: number, hits: SearchHit[] }}
 */
function searchEngine(indexed) {
  const HITS_IN_A_PAGE = 3;
  const MAX_TERMS = 12;
  const EXCERPT = { before: 40, length: 160 };
  const WEIGHT = { title: 10, heading: 6, titleAbove: 1.5, phrase: 2, scattered: 0.3 };
  const FIT = { word: 1, start: 0.6, inside: 0.25 };

  const byName = new Intl.Collator("en", { numeric: true });

  // The scripts that put no space between words.
  const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\u30fc\\u3099\\u309a";
  const unspaced = new RegExp(`[${UNSPACED}]`, "u");
  const runs = new RegExp(`[${UNSPACED}]+|[^${UNSPACED}\\s,;?!"“”„«»、。「」]+`, "gu");
  /** @type {Record<string, string>} Letters whose plain form Unicode does not give. */
  const PLAIN = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i", ς: "σ", "’": "'" };

  /**
   * Text without case or accents.
   * @param {string} text
   */
  const fold = (text) =>
    text.normalize("NFKD").toLowerCase().replace(/[\u0300-\u036f]/g, "").replace(/[ßæœøłđıς’]/g, (letter) => PLAIN[letter]);

  /** @param {string} [character] */
  const continuesWord = (character = "") => /[\p{L}\p{N}]/u.test(character) && !unspaced.test(character);

  class Term {
    /** @param {string} text Folded. */
    constructor(text) {
      this.text = text;
      this.isUnspaced = unspaced.test(text);
      // Where a source's line ended within such a word, the index has a space.
      const pattern = this.isUnspaced ? [...text].join(" ?") : text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
      // Folding splits the voicing mark off a kana, which is another letter with it.
      this.pattern = new RegExp(`${pattern}(?![\\u3099\\u309a])`, "g");
    }

    /** @param {string} text Folded. */
    *matches(text) {
      for (const { 0: found, index: start = 0 } of text.matchAll(this.pattern)) {
        const end = start + found.length;
        if (this.isUnspaced) yield { start, end, fit: FIT.word };
        else if (!continuesWord(text[start - 1])) yield { start, end, fit: continuesWord(text[end]) ? FIT.start : FIT.word };
        else if (found.length > 2) yield { start, end, fit: FIT.inside };
      }
    }

    /**
     * From 0 to 2. As in BM25, each repeat adds less, and a match counts for more in a short text.
     * @param {string} text Folded.
     * @param {number} usualLength
     */
    strength(text, usualLength) {
      let best = 0;
      let count = 0;
      for (const { fit } of this.matches(text)) {
        best = Math.max(best, fit);
        count += fit;
      }
      return best && (2 * best * count) / (count + best * (0.4 + (0.6 * text.length) / usualLength));
    }
  }

  const pages = indexed.map((page) => {
    // A page that is found by its title leads to its top.
    const top = page.sections[0]?.title === "" ? [] : [{ id: "", title: "", text: "" }];
    const sections = [...top, ...page.sections].map((section) => ({ section, heading: fold(section.title), text: fold(section.text) }));
    // If there is no text at the top, the first that follows is shown for it.
    return { page, title: fold(page.title), sections, opening: page.sections.find(({ text }) => text) };
  });

  /**
   * The page's best sections that have every term. Failing that, one stands for the whole page.
   * @param {typeof pages[number]} page
   * @param {{ title: number, sections: number[] }[]} strengths For each term.
   * @param {number[]} rarities For each term.
   * @param {string} phrase
   */
  function candidates({ page, sections, opening }, strengths, rarities, phrase) {
    const scored = sections.map(({ section, heading, text }, at) => {
      const own = strengths.map((term) => term.sections[at] + (at === 0 ? WEIGHT.title * term.title : 0));
      let score = own.reduce((sum, strength, term) => sum + rarities[term] * (strength || WEIGHT.titleAbove * strengths[term].title), 0);
      if (phrase && (heading.includes(phrase) || text.includes(phrase))) score *= WEIGHT.phrase;
      const isWhole = own.some(Boolean) && own.every((strength, term) => strength || strengths[term].title);
      return { page, section, shown: at === 0 ? opening : section, score, isWhole };
    });
    scored.sort((a, b) => b.score - a.score);
    const whole = scored.filter((each) => each.isWhole).slice(0, HITS_IN_A_PAGE);
    const distinct = whole.filter((each) => each === whole.find(({ shown }) => shown === each.shown));
    return whole.length > 0 ? distinct : [{ ...scored[0], score: scored[0].score * WEIGHT.scattered }];
  }

  /**
   * The matches in text as it is written, in order and not overlapping.
   * @param {string} text
   * @param {Term[]} terms
   */
  function places(text, terms) {
    let folded = "";
    /** @type {number[]} Where each unit of `folded` came from. */
    const origins = [];
    for (const { 0: character, index = 0 } of text.matchAll(/./gsu)) {
      folded += character < "\x80" ? character.toLowerCase() : fold(character);
      while (origins.length < folded.length) origins.push(index);
    }
    origins.push(text.length);
    const all = terms.flatMap((term) => [...term.matches(folded)].map((match) => ({ ...match, term })));
    let reached = 0;
    return all
      .sort((a, b) => a.start - b.start || b.end - a.end)
      .flatMap(({ start, end, ...rest }) => {
        // A match may end within what one letter became.
        while (origins[end] === origins[end - 1]) end++;
        if (origins[start] < reached) return [];
        reached = origins[end];
        return [{ ...rest, start: origins[start], end: reached }];
      });
  }

  /**
   * @param {string} text
   * @param {Term[]} terms
   * @returns {MarkedText}
   */
  function marked(text, terms, found = places(text, terms), from = 0, to = text.length) {
    const cuts = found.filter(({ start, end }) => start >= from && end <= to).flatMap(({ start, end }) => [start, end]);
    return [from, ...cuts].map((start, at) => text.slice(start, cuts[at] ?? to));
  }

  /**
   * The stretch of the text that has the most terms.
   * @param {string} text
   * @param {Term[]} terms
   */
  function excerpt(text, terms) {
    const found = places(text, terms);
    let best = { start: 0, worth: 0 };
    found.forEach(({ start, fit }, at) => {
      const near = found.slice(at, at + MAX_TERMS).filter(({ end }) => end <= start + EXCERPT.length - EXCERPT.before);
      const worth = new Set(near.map(({ term }) => term)).size + fit;
      if (worth > best.worth) best = { start, worth };
    });
    /** @param {number} at Moved back to the start of a word if that is near, and else of a character. */
    const cut = (at) => {
      if (at <= 0 || at >= text.length) return at <= 0 ? 0 : text.length;
      const word = text.lastIndexOf(" ", at) + 1;
      return at - word < 20 ? word : at - Number(/[\udc00-\udfff]/.test(text[at]));
    };
    const from = cut(best.start - EXCERPT.before);
    const to = cut(from + EXCERPT.length);
    const pieces = marked(text, terms, found, from, to);
    if (from > 0) pieces[0] = `… ${pieces[0]}`;
    if (to < text.length) pieces.push(`${pieces.pop()?.trimEnd()}…`);
    return pieces;
  }

  return (query, limit) => {
    const words = (fold(query).match(runs) ?? []).map((word) => word.replace(/(?<=\p{L})[.:]$/u, ""));
    const terms = [...new Set(words)].slice(0, MAX_TERMS).map((word) => new Term(word));
    const strengths = pages.map(({ title, sections }) =>
      terms.map((term) => {
        const inTitle = term.strength(title, 20);
        const inSections = sections.map(({ heading, text }) => WEIGHT.heading * term.strength(heading, 20) + term.strength(text, 600));
        return { title: inTitle, sections: inSections, isFound: inTitle > 0 || inSections.some(Boolean) };
      }),
    );
    const rarities = terms.map((_, term) => Math.log(1 + pages.length / strengths.filter((page) => page[term].isFound).length));
    const phrase = words.length > 1 ? words.join(" ") : "";
    const found = pages
      .flatMap((page, at) =>
        terms.length > 0 && strengths[at].every((term) => term.isFound) ? candidates(page, strengths[at], rarities, phrase) : [],
      )
      .sort((a, b) => b.score - a.score || byName.compare(a.page.uri, b.page.uri));
    const hits = found.slice(0, limit).map(({ page, section, shown }) => ({
      uri: page.uri,
      id: section.id,
      page: marked(page.title || page.uri, terms),
      heading: marked(section.title, terms),
      excerpt: excerpt(shown?.text ?? "", terms),
    }));
    return { count: found.length, hits };
  };
}
