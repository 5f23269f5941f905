// Builds elements. Strings only ever become text nodes, so no name or message can turn into markup.

/** An HTML element. A property that starts with "on" is a listener; any other is an attribute. */
export function h(tag, properties = {}, ...children) {
  return fill(document.createElement(tag), properties, children);
}

/** The same, for SVG. */
export function svg(tag, properties = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), properties, children);
}

function fill(element, properties, children) {
  for (const [name, value] of Object.entries(properties)) {
    if (name.startsWith("on")) {
      element.addEventListener(name.slice(2), value);
    } else if (value !== false && value !== undefined) {
      element.setAttribute(name, value === true ? "" : value);
    }
  }
  element.append(...children.flat().filter((child) => child !== null && child !== undefined && child !== false));
  return element;
}

/** Leaves an unchanged text alone, so that it can be selected while the page updates. */
export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/** Gives a list these options, each a value or a pair of value and label, and keeps its choice if it can. */
export function setOptions(select, options) {
  const signature = JSON.stringify(options);
  if (select.signature !== signature) {
    const chosen = select.value;
    const pairs = options.map((option) => (Array.isArray(option) ? option : [option, option]));
    select.signature = signature;
    select.replaceChildren(...pairs.map(([value, label]) => h("option", { value }, label)));
    if (pairs.some(([value]) => String(value) === chosen)) {
      select.value = chosen;
    }
  }
  return select;
}

/** How far the left or right arrow moves a choice; 0 for any other key. */
export const sideways = (event) => ({ ArrowLeft: -1, ArrowRight: 1 })[event.key] ?? 0;

export function moveChoice(select, steps) {
  select.selectedIndex = Math.max(0, Math.min(select.length - 1, select.selectedIndex + steps));
}

export function field(label, control) {
  return h("label", { class: "field" }, h("span", {}, label), control);
}

export function numberInput(name, properties = {}) {
  return h("input", { name, inputmode: "decimal", autocomplete: "off", maxlength: 20, ...properties });
}

export function button(label, onclick, properties = {}) {
  return h("button", { type: "button", onclick, ...properties }, label);
}

export function panel(name, title, tools, ...content) {
  return h(
    "section",
    { class: `panel ${name}` },
    h("header", {}, h("h2", {}, title), h("div", { class: "tools" }, tools)),
    ...content,
  );
}

export function hint(text) {
  return h("p", { class: "hint" }, text);
}
