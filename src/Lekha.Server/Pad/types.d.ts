/** x, y, milliseconds, and the pressure where a pen gives one. */
type Point = number[];
type Stroke = Point[];
type Box = [left: number, top: number, right: number, bottom: number];

interface Candidate {
  text: string;
  score: number;
}

interface Word {
  text: string;
  confidence: number;
  candidates: Candidate[];
  box: Box;
  strokes: number[];
  /** Only for a word that is in no dictionary. */
  suggestions?: Candidate[];
}

interface Reading {
  text: string;
  lines: { words: Word[] }[];
}

/** A word of the open note, with its own ink and a key that lasts as long as that ink does. */
interface InkWord extends Word {
  ink: Stroke[];
  key: string;
}

interface FilePage {
  reading: Reading;
  box: Box;
  strokes?: Stroke[];
  jpeg?: string;
}

interface Note {
  title: string;
  language: string;
  strokes: Stroke[];
  text: string;
  /** The user's text for a word, by the word's key. */
  corrections: Record<string, string>;
  /** The server's revision that this builds on; 0 before the first save. */
  revision: number;
}

/** A note as this browser keeps it. */
interface Draft extends Note {
  id: string;
  /** Null for a note that was written while nobody was signed in. */
  owner: string | null;
  /** The ids of the strokes in the server's revision. */
  savedIds: string[];
  /** Changes with every edit; null once the server has that edit. */
  edit: string | null;
  changed: number;
}

interface ServerInfo {
  user?: string;
  requiresAccount: boolean;
  allowsRegistration: boolean;
  translator: string;
  alphabets: Record<string, string[]>;
}
