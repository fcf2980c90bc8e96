// What the person has said about a table, and the questions that its rows put to them.
import { folded } from "../tables/words.js";

export const NEW = "new";
export const LEAVE_OUT = "leave-out";
export const WAITING = "This waits for an answer above.";

/** Thrown for a row that is left out on purpose. */
export class LeftOut extends Error {}

/** The same, for a row that is no use in any import and needs no look. */
export class Skipped extends LeftOut {}

export class Choices {
  shared = {}; // column's key -> one text for every row
  answers = new Map(); // by the question's id
  // By the row's number:
  ticks = new Map();
  picks = new Map(); // an athlete's id, or NEW
  pseudonyms = new Map(); // given to a new athlete by a try that may have been saved
  refusals = new Map(); // the server's
  doubts = new Map(); // the server's questions, by the values of the row that they are about

  /**
   * What a cell's text means, asked once for all the rows that have it. The question is
   * { title, text, options: [[value, label]], label?, usual?, likely?, why? }, and is added to
   * `asked`. A likely answer is only offered.
   * Gives the answer, or else the usual one. With neither it throws, which holds the row back.
   */
  ask(question, asked) {
    const id = `${folded(question.title)}-${folded(question.text)}`;
    const answer = this.answers.get(id) ?? question.usual;
    asked.push({ ...question, id, answer });
    if (answer !== undefined && answer !== LEAVE_OUT) return answer;
    if (question.label) throw answer ? new LeftOut("Left out.") : new Error(WAITING);
    const subject = `${question.title}: “${question.text}”`;
    if (answer) throw new LeftOut(`${subject} is left out.`);
    throw new Error(`${subject} is not clear. Say what it means, above.`);
  }
}
