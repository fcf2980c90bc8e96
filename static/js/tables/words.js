// Text reduced to what two spellings of it have in common.

const LETTERS = { ß: "ss", ø: "o", æ: "ae", œ: "oe", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i" };

export function wordsOf(text) {
  const plain = text
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "")
    .toLowerCase()
    .replace(/[ßøæœłđðþı]/g, (letter) => LETTERS[letter]);
  return plain.match(/\p{L}+|\p{N}+/gu) ?? [];
}

export const folded = (text) => wordsOf(text).join("");
