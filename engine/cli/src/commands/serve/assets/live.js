// Reloads this page when the server has another version of it, or of a file that it has loaded.
(() => {
  const { run, at } = document.currentScript?.dataset ?? {};
  /** @param {URL} url */
  const target = (url) => url.pathname + url.search;
  const page = target(new URL(performance.getEntriesByType("navigation")[0]?.name ?? location.href));
  const address = `${location.origin}/_sylvan/`;
  /** @type {Set<string>} */
  const resources = new Set();
  let question = new AbortController();

  // A question that the server is holding is asked again when there is more to say.
  new PerformanceObserver((loaded) => {
    const known = resources.size;
    for (const { name } of loaded.getEntries()) {
      if (name.startsWith(`${location.origin}/`) && !name.startsWith(address)) resources.add(target(new URL(name)));
    }
    if (resources.size > known) question.abort();
  }).observe({ type: "resource", buffered: true });
  document.addEventListener("visibilitychange", () => question.abort());

  // A reload would cancel the way to another page. A download looks the same, and then the page stays.
  let leftAt = -Infinity;
  addEventListener("beforeunload", () => {
    leftAt = performance.now();
  });

  /** @param {number} milliseconds */
  const pause = (milliseconds) =>
    new Promise((resume) => {
      setTimeout(resume, milliseconds);
      question.signal.addEventListener("abort", resume);
    });

  async function ask() {
    question = new AbortController();
    // A browser has few connections to a host, so a hidden tab keeps none.
    const body = JSON.stringify({ run, at: Number(at), page, resources: [...resources], hold: !document.hidden });
    try {
      return await (await fetch(`${address}wait`, { method: "POST", body, signal: question.signal })).text();
    } catch {
      return question.signal.aborted ? "again" : "unreachable";
    }
  }

  async function follow() {
    for (let word = await ask(); word !== "reload"; word = await ask()) {
      if (word !== "again" && !question.signal.aborted) await pause(word === "later" ? 1000 : 2000);
    }
    setTimeout(() => location.reload(), Math.max(0, leftAt + 5000 - performance.now()));
  }

  if (document.readyState === "complete") follow();
  else document.addEventListener("readystatechange", follow, { once: true });
})();
