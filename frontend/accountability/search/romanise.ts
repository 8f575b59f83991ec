/** Small tables that write other scripts in Latin letters, as they sound in names. */

export type Script = "latin" | "alphabet" | "greek" | "abjad" | "indic" | "kana" | "hangul" | "han";

/** Pairs letters with space-separated spellings, where "-" is silence. */
function table(letters: string, spellings: string): [string, string][] {
  const list = spellings.replaceAll("-", "").split(" ");
  return [...letters].map((letter, i) => [letter, list[i] ?? ""]);
}

const LETTERS = new Map([
  ...table("æœøßłđðþıħŋŧəɛɔɓɗƙ", "ae oe o ss l d d th i h ng t a e o b d k"),
  ...table("абвгдеёжзийклмнопрстуф", "a b v g d e e zh z i y k l m n o p r s t u f"),
  ...table("хцчшщъыьэюяієґјљњћђџ", "kh ts ch sh shch - y - e yu ya i ye g j lj nj ch dj dzh"),
  ...table("ѕәғқңөұүһҳҷҗ", "dz a g k n o u u h h j zh"),
  ...table("αβγδεζηθικλμνξοπρσςτυφχψω", "a v g d e z i th i k l m n x o p r s s t i f kh ps o"),
  ...table("اٱبتثجحخدذرزسشصضطظعغ", "a a b t th j h kh d d r z s sh s d t z a g"),
  ...table("فقكلمنهويىةءـپچژگکیڤ", "f k k l m n h w y a a - - p ch zh g k y v"),
  ...table("ٹڈڑںھہےۀە", "t d r n h h e a a"),
  ...table("אבגדהוזחטיכךלמםנןסעפףצץקרשת", "a b g d h w z kh t y k kh l m m n n s a p f ts ts k r sh t"),
]);

// Katakana in code-point order from U+30A1; "<" marks a small kana, which replaces the vowel before it.
const KANA = (
  "<a a <i i <u u <e e <o o ka ga ki gi ku gu ke ge ko go sa za shi ji su zu se ze so zo ta da chi ji  tsu " +
  "zu te de to do na ni nu ne no ha ba pa hi bi pi fu bu pu he be pe ho bo po ma mi mu me mo <ya ya <yu yu " +
  "<yo yo ra ri ru re ro <wa wa wi we o n vu ka ke"
).split(" ");

// The scripts of India share one layout, so a letter's place in its block gives its sound.
const INDIC = (
  " n n h a a a i i u u ri li e e e ai o o o au k kh g gh n ch chh j z n t th d dh n t th d dh n n p ph b " +
  "bh m y r r l l l v sh sh s h     <a <i <i <u <u <ri <ri <e <e <e <ai <o <o <o <au <"
).split(" ");

const ONSETS = "g kk n d tt r m b pp s ss  j jj ch k t p h".split(" ");
const VOWELS = "a ae ya yae eo e yeo ye o wa wae oe yo u wo we wi yu eu ui i".split(" ");
const CODAS = " k k k n n n t l k m l l l p l m p p t t ng t t k t p t".split(" ");

function hangul(letter: string): string {
  const n = letter.charCodeAt(0) - 0xac00;
  return `${ONSETS[Math.floor(n / 588)]}${VOWELS[Math.floor(n / 28) % 21]}${CODAS[n % 28]}`;
}

function kana(letter: string): string {
  const code = letter.charCodeAt(0);
  return KANA[code - (code < 0x30a0 ? 0x3041 : 0x30a1)] ?? "";
}

function indic(letter: string): string {
  const place = letter.charCodeAt(0) & 0x7f;
  const inherent = place >= 0x15 && place <= 0x39 ? "A" : "";
  return (INDIC[place] ?? "") + inherent;
}

const bare = (word: string) => word.normalize("NFKD").replace(/\p{M}/gu, "");
const each = (word: string, spell: (letter: string) => string) => [...word].map(spell).join("");
const lookUp = (word: string) => each(word, (letter) => LETTERS.get(letter) ?? letter);

const GREEK_PAIRS: [RegExp, string][] = [
  [/ου/g, "u"],
  [/([αε])υ/g, "$1v"],
  [/^μπ/, "b"],
  [/^ντ/, "d"],
  [/^γκ/, "g"],
  [/γ[γκ]/g, "ng"],
  [/τζ/g, "j"],
];

/** The word in Latin letters, and its script. Letters that no table knows are left as they are. */
export function romanise(word: string): [string, Script] {
  if (/^[a-z0-9]*$/.test(word)) return [word, "latin"];
  if (/[가-힣]/.test(word)) return [word.replace(/[가-힣]/g, hangul), "hangul"];
  if (/[ぁ-ヿ]/.test(word)) {
    const spelt = word.replace(/[ぁ-ヿ]/g, kana).replace(/(sh|ch|j)i<y/g, "$1");
    return [spelt.replace(/(^|[aeiou])u</g, "$1w").replace(/[aeiou]?</g, ""), "kana"];
  }
  if (/[\u0900-\u0d7f]/.test(word)) {
    // A vowel sign replaces a consonant's own vowel, which is also silent at the end of a word.
    const spelt = word.replace(/[\u0900-\u0d7f]/g, indic).replace(/A?<|A$/g, "");
    return [spelt.toLowerCase(), "indic"];
  }
  if (/\p{sc=Han}/u.test(word)) return [word, "han"];
  if (/\p{sc=Greek}/u.test(word)) {
    return [lookUp(GREEK_PAIRS.reduce((text, [from, to]) => text.replace(from, to), bare(word))), "greek"];
  }
  if (/[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(word)) {
    const spelt = bare(word).replace(/ג׳/g, "j").replace(/ז׳/g, "zh").replace(/[צץ]׳/g, "ch");
    return [lookUp(spelt.replace(/׳/g, "").replace(/וו/g, "v").replace(/ה$/, "a")), "abjad"];
  }
  if (/\p{sc=Cyrillic}/u.test(word)) return [lookUp(bare(word.replaceAll("й", "y"))), "alphabet"];
  if (/\p{sc=Latin}/u.test(word)) return [lookUp(bare(word)), "latin"];
  // Thai, Lao and Ethiopic come out of the large table with many vowels missing.
  return [word, /[\u0e00-\u0eff\u1200-\u137f]/.test(word) ? "abjad" : "alphabet"];
}
