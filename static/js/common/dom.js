// Building elements. Strings become text nodes, so nothing that a person typed is ever markup.

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function say(notice, text) {
  notice.textContent = text;
  notice.hidden = !text;
}

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function showDrags(input) {
  for (const type of ["dragenter", "dragleave", "drop"]) {
    input.addEventListener(type, () => {
      input.parentElement.classList.toggle("over", type === "dragenter");
    });
  }
}
