// Offers this browser's time zone, which is nearly always the club's.

const button = document.getElementById("own-zone");
const select = button.form.elements.time_zone;
const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
// A browser may know a zone by an older name, such as Asia/Calcutta.
const resolved = (name) => {
  try {
    return Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions().timeZone;
  } catch {
    return null;
  }
};
const options = [...select.options];
const own =
  options.find(({ value }) => value === timeZone) ??
  options.find(({ value }) => resolved(value) === timeZone);

if (own && !own.selected) {
  button.textContent = `Use this computer's: ${own.text}`;
  button.hidden = false;
  button.addEventListener("click", () => (own.selected = true));
}
