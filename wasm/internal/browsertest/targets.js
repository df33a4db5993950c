// Finds elements for the browser tests. The package comment describes targets.
// The file is one expression, evaluated in the page for each question.
(() => {
  const pressable = "button, a[href], summary, label, [role=button], [role=tab], [role^=menuitem], [role=option], [role=radio]";
  const controls = "input, select, textarea, [aria-label], [aria-labelledby]";

  /** @type {(text: string | null | undefined) => string} */
  const squeeze = (text) => (text ?? "").replace(/\s+/g, " ").trim();

  /** @type {(element: Element) => string} */
  const textOf = (element) => squeeze(element.innerText || element.textContent);

  /** @type {(element: Element) => boolean} */
  const visible = (element) => element.checkVisibility({ visibilityProperty: true });

  /** @type {(element: Element) => string[]} */
  const labelsOf = (element) => [
    squeeze(element.getAttribute("aria-label")),
    squeeze(document.getElementById(element.getAttribute("aria-labelledby"))?.textContent),
    ...[...element.labels ?? []].map(textOf),
  ];

  /**
   * @param {string} target
   * @param {(element: Element) => boolean} [accept]
   * @returns {Element[]}
   */
  function all(target, accept = () => true) {
    const [, kind, name] = /^(text|label)=(.*)$/s.exec(target) ?? [];
    const selector = { text: pressable, label: controls }[kind] ?? target;
    if (!kind) return [...document.querySelectorAll(selector)].filter(accept);
    const candidates = [...(document.querySelector(":modal") ?? document).querySelectorAll(selector)].filter(accept);
    // Links come last: "Solve" is the button rather than the view.
    candidates.sort((a, b) => a.matches("a") - b.matches("a"));
    const names = (element) => kind === "text" ? [textOf(element), ...labelsOf(element)] : labelsOf(element);
    const whole = candidates.filter((element) => names(element).includes(name));
    return whole.length ? whole : candidates.filter((element) => names(element).some((n) => n.startsWith(name)));
  }

  /** @type {(target: string) => Element} */
  function one(target) {
    const [element] = all(target, visible);
    if (!element) throw new Error(all(target).length ? "it is hidden" : "there is none");
    return element;
  }

  /** @type {(target: string) => Element} */
  function enabled(target) {
    const element = one(target);
    if (element.matches(":disabled, [aria-disabled=true]")) throw new Error("it is disabled");
    return element;
  }

  /**
   * @param {Element} element
   * @returns {Promise<{x: number, y: number}>} Where a pointer hits it, once it holds still.
   */
  async function point(element) {
    const centre = () => {
      const box = element.getBoundingClientRect();
      return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    };
    const hit = ({ x, y }) => {
      const top = document.elementFromPoint(x, y);
      return [element, ...element.labels ?? []].some((part) => part.contains(top));
    };
    // Timers fire in order, so this one follows any render that go-app has booked.
    await new Promise((due) => setTimeout(due, 12));
    if (!hit(centre())) element.scrollIntoView({ block: "center", inline: "center", behavior: "instant" });
    const before = centre();
    await new Promise(requestAnimationFrame);
    const at = centre();
    if (!element.isConnected || at.x !== before.x || at.y !== before.y) throw new Error("it is moving");
    if (!hit(at)) throw new Error(`it is covered by ${document.elementFromPoint(at.x, at.y)?.cloneNode().outerHTML}`);
    return at;
  }

  return {
    count: (target) => all(target).length,
    text: (target) => textOf(one(target)),
    value: (target) => one(target).value,
    hoverPoint: (target) => point(one(target)),
    clickPoint: (target) => point(enabled(target)),
    reachable: (target) => Boolean(enabled(target)),
    focused: (target) => all(target).some((element) => element === document.activeElement || element.control === document.activeElement),
    present(target) {
      const [element] = all(target);
      if (!element) throw new Error("there is none");
      return element;
    },
    attribute(target, name) {
      return this.present(target).getAttribute(name) ?? "";
    },
    gone(target) {
      if (all(target, visible).length) throw new Error("it is still there");
    },
    showing(target, text) {
      const texts = all(target, visible).map(textOf);
      if (!texts.some((shown) => shown.includes(text))) throw new Error(`found ${JSON.stringify(texts).slice(0, 600)}`);
    },
    focus(target, selectAll) {
      const element = enabled(target);
      element.focus();
      if (selectAll) element.select?.();
    },
    select(target, choice) {
      const element = enabled(target);
      const options = [...element.options];
      const option = options.find((o) => o.value === choice || o.text === choice) ?? options.find((o) => o.text.startsWith(choice));
      if (!option) throw new Error(`its options are ${options.map((o) => o.text).join(", ")}`);
      element.value = option.value;
      for (const type of ["input", "change"]) element.dispatchEvent(new Event(type, { bubbles: true }));
    },
  };
})()
