/** The alphabets that can be taught: the built-in ones, and the user's own. */
import { session } from "../session.js";

/**
 * @typedef {object} Course
 * @property {string} title
 * @property {string[]} letters
 * @property {string} language
 * @property {string} [alphabet] Absent for the user's own hand.
 */

/** @typedef {{ alphabet?: string, label: string, count: number }} LabelCount */

const storageKey = () => `lekha.alphabets.${session.user}`;

/**
 * The server learns of a letter with its first sample, so letters that are still to be taught are remembered here.
 * @returns {Map<string, string[]>}
 */
const planned = () => new Map(JSON.parse(localStorage.getItem(storageKey()) ?? "[]"));

/**
 * @param {string} alphabet
 * @param {string[]} letters
 */
export function planAlphabet(alphabet, letters) {
  localStorage.setItem(storageKey(), JSON.stringify([...planned().set(alphabet, letters)]));
}

/**
 * @param {LabelCount[]} counts
 * @returns {Course[]}
 */
export function coursesOf(counts) {
  const { en = [], bn = [], hi = [] } = session.info.alphabets;
  const own = planned();
  for (const { alphabet, label } of counts) if (alphabet) own.set(alphabet, [...new Set([...(own.get(alphabet) ?? []), label])]);
  return [
    { title: "English small letters", language: "en", letters: en.filter((letter) => /[a-z]/.test(letter)) },
    { title: "English capitals", language: "en", letters: en.filter((letter) => /[A-Z]/.test(letter)) },
    { title: "Digits", language: "en", letters: en.filter((letter) => /\d/.test(letter)) },
    { title: "Bengali", language: "bn", letters: signsLast(bn) },
    { title: "Devanagari", language: "hi", letters: signsLast(hi) },
    ...[...own].map(([alphabet, letters]) => ({ title: `Your alphabet: ${alphabet}`, language: "en", alphabet, letters })),
  ];
}

/**
 * Plain letters come first, as in a primer.
 * @param {string[]} letters
 */
const signsLast = (letters) => [...letters].sort((a, b) => Number(!/^\p{L}$/u.test(a)) - Number(!/^\p{L}$/u.test(b)));
