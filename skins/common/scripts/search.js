// Makes the form with a data-search-index attribute list what the site has for the words typed.
// The index is scripts, since a page that was opened from a file can fetch nothing else.

(() => {
  const SHOWN = 20;
  const form = document.querySelector("form[data-search-index]");
  const input = form?.querySelector("input[type=search]");
  if (!(form instanceof HTMLFormElement && input instanceof HTMLInputElement)) return;

  const ownUrl = /** @type {HTMLScriptElement} */ (document.currentScript).src;
  const root = new URL(form.dataset.root || ".", location.href);
  const indexUrl = new URL(`./${form.dataset.searchIndex?.trim()}`, root);
  const searchesWeb = form.hasAttribute("action");
  const words = input.dataset;

  /**
   * @param {string} name
   * @param {Record<string, string>} attributes
   * @param {(Node | string)[]} content
   */
  const element = (name, attributes, ...content) => {
    const made = document.createElement(name);
    for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
    made.append(...content);
    return made;
  };

  const status = element("p", { role: "status" });
  const list = element("div", { id: "search-results", role: "listbox", "aria-label": words.list ?? "", tabindex: "-1", hidden: "" });
  const panel = element("div", { class: "search-panel" }, status, list);
  form.append(panel);
  input.autocomplete = "off";
  input.setAttribute("role", "combobox");
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", list.id);
  input.setAttribute("aria-expanded", "false");
  input.setAttribute("aria-keyshortcuts", "/");

  /** @param {URL} url */
  const load = (url) =>
    new Promise((resolve, reject) => {
      const script = element("script", { src: url.href, charset: "utf-8" });
      script.onload = resolve;
      script.onerror = reject;
      document.head.append(script);
    });

  const loadEngine = async () => {
    /** @type {{ more: string[], pages: IndexedPage[] }[]} */
    const parts = [];
    Object.assign(window, { searchIndex: parts.push.bind(parts) });
    await Promise.all([load(indexUrl), load(new URL("search-ranking.js", ownUrl))]);
    await Promise.all(parts[0].more.map((name) => load(new URL(`./${name}`, indexUrl))));
    return searchEngine(parts.flatMap((part) => part.pages));
  };

  /** @type {ReturnType<typeof loadEngine> | undefined} */
  let engine;
  let chosen = -1;
  /** Counts searches and closings, so that an answer that comes late is dropped. */
  let turn = 0;

  /** @param {number} at */
  const choose = (at) => {
    list.children[chosen]?.setAttribute("aria-selected", "false");
    chosen = at;
    const option = list.children[chosen];
    if (!option) return input.removeAttribute("aria-activedescendant");
    option.setAttribute("aria-selected", "true");
    input.setAttribute("aria-activedescendant", option.id);
  };

  /**
   * @param {string} message
   * @param {HTMLElement[]} options
   */
  const show = (message, options) => {
    status.textContent = message;
    list.replaceChildren(...options);
    list.hidden = options.length === 0;
    list.scrollTop = 0;
    panel.classList.toggle("open", message !== "");
    input.setAttribute("aria-expanded", String(!list.hidden));
    // Where the form searches the web, that is what Enter does until a result is chosen.
    choose(searchesWeb || list.hidden ? -1 : 0);
  };

  const close = () => {
    turn++;
    show("", []);
  };

  /**
   * @param {URL} url
   * @param {number} at
   * @param {(Node | string)[]} content
   */
  const option = (url, at, ...content) =>
    element("a", { href: url.href, id: `search-result-${at}`, role: "option", "aria-selected": "false", tabindex: "-1" }, ...content);

  /** @param {MarkedText} pieces */
  const marked = (pieces) => pieces.map((piece, at) => (at % 2 ? element("mark", {}, piece) : piece));

  /**
   * @param {SearchHit} hit
   * @param {number} at
   * @param {SearchHit[]} all
   */
  const hitOption = ({ uri, id, page, heading, excerpt }, at, all) => {
    const url = new URL(`./${uri}${id && `#${id}`}`, root);
    const title = element("strong", {}, ...marked(page), ...(heading.join("") ? [" › ", ...marked(heading)] : []));
    // Pages of one title, as in a site with several versions, are told apart by their paths.
    const hasNamesake = all.some((other) => other.uri !== uri && other.page.join("") === page.join(""));
    const path = hasNamesake ? [element("small", {}, decodeURIComponent(uri)), " "] : [];
    return option(url, at, title, " ", ...path, element("span", {}, ...marked(excerpt)));
  };

  /** @param {number} at */
  const webOption = (at) => {
    const url = new URL(form.action);
    for (const [name, value] of new FormData(form)) url.searchParams.set(name, String(value));
    return option(url, at, `${words.web} ${url.hostname.replace(/^www\./, "")}`);
  };

  const search = async (isComposing = false) => {
    if (input.value.trim() === "") return close();
    const ownTurn = ++turn;
    engine ??= loadEngine();
    const find = await engine.catch(() => {
      engine = undefined;
    });
    if (ownTurn !== turn) return;
    const { count, hits } = find?.(input.value, SHOWN) ?? { count: 0, hits: [] };
    // What an input method shows on the way to a word is no query yet.
    if (isComposing && count === 0) return;
    const options = [...hits.map(hitOption), ...(searchesWeb ? [webOption(hits.length)] : [])];
    const message = count > 0 ? words.count?.replace("{0}", String(count)) : find ? words.none : words.failed;
    show(message ?? "", options);
  };

  const openChosen = () => /** @type {HTMLElement | undefined} */ (list.children[chosen])?.click();

  input.addEventListener("input", (event) => search(event instanceof InputEvent && event.isComposing));
  input.addEventListener("compositionend", () => search());
  input.addEventListener("click", () => list.hidden && search());

  input.addEventListener("keydown", (event) => {
    // These keys are the input method's. Safari tells its last one only by the code.
    if (event.isComposing || event.keyCode === 229) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && list.hidden) search();
    else if (step) {
      const count = list.children.length;
      choose((Math.max(chosen + step, -1) + count) % count);
      list.children[chosen].scrollIntoView({ block: "nearest" });
    } else if (event.key === "Enter" && chosen >= 0) openChosen();
    else if (event.key === "Escape" && panel.classList.contains("open")) close();
    else return;
    event.preventDefault();
  });

  form.addEventListener("submit", async (event) => {
    if (searchesWeb) return;
    event.preventDefault();
    input.focus();
    await search();
    openChosen();
  });

  // The focus stays in the box, so that the list does not close before the click.
  panel.addEventListener("mousedown", (event) => event.preventDefault());
  // A result may be on this very page. The link has to be there until it has been followed.
  list.addEventListener("click", (event) => event.ctrlKey || event.metaKey || setTimeout(close));
  form.addEventListener("focusout", (event) => form.contains(/** @type {Node | null} */ (event.relatedTarget)) || close());

  document.addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof HTMLElement && (event.target.isContentEditable || event.target.matches("input, textarea, select"));
    if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
    input.focus();
    input.select();
    if (document.activeElement === input) event.preventDefault();
  });
})();
