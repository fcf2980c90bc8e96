// Which test a row of forces is of, and what the club has said of that test.
import { wordsOf } from "../tables/words.js";
import { isBlank, readCell } from "./cells.js";
import { Skipped } from "./choices.js";
import { isPlayingPosition } from "./titles.js";

export const TEST_PARTS = ["test", "direction", "position"];
const LEGS = ["left", "right", "both"];
const LONGEST_NAME = 100;
// The first that fits. A frame's Squeeze and Pull are also the directions of its other tests.
const LIKELY_USES = [
  [/\b(shoulder|neck|elbow|grip|ir er|in ev|jump|cmj|hop|abduct\w*|abd)\b|ad ab.* pull/, "shown"],
  [/\b(soleus|calf|plantar ?flex\w*|heel raise)\b/, "soleus"],
  [
    /\b(nordic|nhe|razor|hamstrings?|prone|knee flex\w*|curls?|claw|iso [36]0|90 [29]0)\b/,
    "hamstring",
  ],
  [/\b(squeeze|adduct\w*|add|groin|copenhagen)\b/, "adductor"],
];

// Case and punctuation make no other test, but the sign of an angle does.
const keyOf = (name) => wordsOf(name.replace(/(?<=^| )[-−–](?=\d)/g, "minus ")).join(" ");

/** Gives a function that names a row's test, and asks about one that the club has not met. */
export function testReader(columns, context) {
  const parts = columns.filter(({ key }) => TEST_PARTS.includes(key));
  const known = new Map(context.rules.tests.map((each) => [keyOf(each.name), each]));
  const asSpelt = new Map(context.rules.tests.map((each) => [each.name, each]));
  const tests = new Map(); // by the cells that name it

  return (row, ask) => {
    const cells = parts.map(({ key }) => row.texts[key] ?? "");
    if (!tests.has(cells.join("\n"))) {
      const name = nameOf(cells, parts, context);
      if (!known.has(keyOf(name))) known.set(keyOf(name), { name, isJump: isJump(row) });
      tests.set(cells.join("\n"), asSpelt.get(name) ?? known.get(keyOf(name)));
    }
    const test = tests.get(cells.join("\n"));
    row.values.test = row.shown.test = test.name;
    if (!test.use) row.values.use = ask((test.question ??= question(test, context.rules)));
    if ((test.use ?? row.values.use) !== "ignored") return;
    if (!test.use) row.declares = { test: test.name, use: "ignored" };
    throw new Skipped("The club ignores this test.");
  };
}

const isJump = ({ texts }) => !isBlank(texts.both ?? "");

// A test, its direction and its position make one test: "Hip AD/AB, Squeeze, 60".
function nameOf(cells, parts, context) {
  const [test, ...rest] = parts.map((each, at) => readCell(cells[at], each, context).value);
  const ownPart = (text) => {
    const isLedByTest = `${keyOf(text)} `.startsWith(`${keyOf(test)} `);
    return isLedByTest ? text.slice(test.length).replace(/^ ?[-–—,:] |^ /, "") : text;
  };
  // Beside no direction, a Position column may be the athlete's.
  const isAthletes = rest.length === 1 && parts[1].key === "position" && isPlayingPosition(rest[0]);
  const details = isAthletes ? [] : rest.map(ownPart);
  const name = [test, ...details].filter(Boolean).join(", ");
  if (name.length > LONGEST_NAME) throw new Error(`A test's name is over ${LONGEST_NAME} letters.`);
  return name;
}

function question({ name, isJump }, { uses }) {
  const words = wordsOf(name).join(" ");
  const likely = LIKELY_USES.find(([pattern]) => isJump || pattern.test(words))?.[1] ?? "shown";
  return {
    ...{ title: "Test", text: keyOf(name), label: `New test: ${name}`, likely },
    options: uses.filter(([use]) => !isJump || ["shown", "ignored"].includes(use)),
  };
}

/** Gives the row its one unit. Devices write 0 for a leg that was not tested. */
export function settleForces(row) {
  for (const leg of LEGS.filter((each) => row.values[each] === "0")) {
    [row.values[leg], row.shown[leg]] = ["", "not tested"];
  }
  const units = new Set(LEGS.filter((leg) => row.values[leg]).map((leg) => row.units[leg]));
  if (units.size > 1) {
    throw new Error(`The row is in both ${[...units].join(" and ")}. Import one at a time.`);
  }
  [row.values.unit = ""] = units;
}
