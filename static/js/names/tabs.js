// How news of the names reaches this page's scripts, and the other tabs of the same sign-in.

export const CHANGED = "name-key-changed";

// Pseudonyms repeat between clubs, and the next person at this computer may not be given names.
export const owner = document.getElementById("names-menu")?.dataset.owner;

export const announce = () => dispatchEvent(new Event(CHANGED));

/** Calls `onNews` with what other tabs say on that subject, and gives a function to tell them. */
export function converse(subject, onNews) {
  const channel = new BroadcastChannel(`${subject} ${owner}`);
  channel.onmessage = ({ data }) => onNews(data);
  return (news) => channel.postMessage(news);
}
