/** The spelling alphabet of the ITU Radio Regulations, appendix 14, with figures in plain English. */

const LETTERS = (
  "Alfa Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliett Kilo Lima Mike " +
  "November Oscar Papa Quebec Romeo Sierra Tango Uniform Victor Whiskey X-ray Yankee Zulu"
).split(" ");
const FIGURES = "Zero One Two Three Four Five Six Seven Eight Nine".split(" ");

/** A letter that the alphabet lacks is left as it is, for the speaker to describe. */
const word = (sign: string): string =>
  /\d/.test(sign) ? (FIGURES[Number(sign)] ?? sign) : (LETTERS[sign.charCodeAt(0) - 65] ?? sign);

export function spelt(text: string): string {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toUpperCase();
  const words = plain.match(/[\p{L}\d]+/gu) ?? [];
  return words.map((each) => [...each].map(word).join(" ")).join(", ");
}
