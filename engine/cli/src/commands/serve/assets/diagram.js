// Shows a step's output beside the diagram. Without this script, each step is a plain link.
(() => {
  let latest = "";

  document.addEventListener("click", async (event) => {
    const step = event.target instanceof Element ? event.target.closest("a.box") : null;
    if (!(step instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    latest = step.href;
    const text = await fetch(step.href).then(
      (response) => response.text(),
      () => "",
    );
    if (latest !== step.href) return;
    const next = new DOMParser().parseFromString(text, "text/html").querySelector("#product");
    const [product, heading] = [document.querySelector("#product"), document.querySelector("#product h2")];
    if (!next || !product || !heading) return location.assign(step.href);

    // The heading stays in place, so that a screen reader tells of its new text.
    const [title, ...content] = Array.from(next.children);
    heading.textContent = title.textContent;
    while (heading.nextSibling) heading.nextSibling.remove();
    product.append(...content);
    document.querySelector("[aria-current]")?.removeAttribute("aria-current");
    step.setAttribute("aria-current", "step");
    history.replaceState(null, "", step.href);
  });
})();
