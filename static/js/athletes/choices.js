// What the person has said about a table, and the questions that its rows put to them.
import { folded } from "../tables/words.js";

export const NEW = "new";
export const LEAVE_OUT = "leave-out";

/** Thrown for a row that is left out on purpose. */
export class LeftOut extends Error {}

export class Choices {
  shared = {}; // column's key -> one text for every row
  answers = new Map(); // by the question's id
  // By the row's number:
  ticks = new Map();
  picks = new Map(); // an athlete's id, or NEW
  pseudonyms = new Map(); // given to a new athlete by a try that may have been saved
  refusals = new Map(); // the server's

  /**
   * What a cell's text means, asked once for all the rows that have it. The question is
   * { title, text, options: [[value, label]], usual?, why? }, and is added to `asked`.
   * Gives the answer, or else the usual one. With neither it throws, which holds the row back.
   */
  ask(question, asked) {
    const id = `${folded(question.title)}-${folded(question.text)}`;
    const answer = this.answers.get(id) ?? question.usual;
    asked.push({ ...question, id, answer });
    const subject = `${question.title}: “${question.text}”`;
    if (answer === undefined) throw new Error(`${subject} is not clear. Say what it means, above.`);
    if (answer === LEAVE_OUT) throw new LeftOut(`${subject} is left out.`);
    return answer;
  }
}
