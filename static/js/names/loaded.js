// The name key that was loaded from a file. Open tabs hand it to each other, so that it needs no
// storage that would outlast them. No request ever carries it.
import { announce, converse, owner } from "./tabs.js";

const STORED = "name-key";
const NOTHING = { owner, at: 0, names: [] };

function held() {
  const stored = JSON.parse(sessionStorage.getItem(STORED));
  if (stored && stored.owner !== owner) sessionStorage.removeItem(STORED);
  return stored && stored.owner === owner ? stored : NOTHING;
}

function hold(key) {
  sessionStorage.setItem(STORED, JSON.stringify(key));
  announce();
}

// The later of two keys wins, even an empty one, so a tab that missed Forget brings nothing back.
const tell = converse(STORED, (theirs) => {
  if (theirs.at > held().at) hold(theirs);
  else if (theirs.at < held().at) tell(held());
});
tell(held());

/** A Map from pseudonym to name. */
export const loadedNames = () => new Map(held().names);

export function keep(names) {
  hold({ owner, at: Math.max(Date.now(), held().at + 1), names: [...names] });
  tell(held());
}
