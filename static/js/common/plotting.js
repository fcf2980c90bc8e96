// What every use of plotly.js shares.

export const CONFIG = {
  displayModeBar: false,
  doubleClick: false,
  showTips: false,
  responsive: true,
  showSendToCloud: false,
  plotlyServerURL: "",
};
export const narrow = matchMedia("(width < 48rem)");
export const dark = matchMedia("(prefers-color-scheme: dark)");

export const token = (name) =>
  getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

/** plotly.js reads tags and entities in any text that it is given. */
export const plain = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
