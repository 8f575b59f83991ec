/** A tag's code: seven characters that mean nothing, and one that checks them. ioer/tags/codes.py checks it too. */

// Crockford's base 32, which has no I, L, O or U.
const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
// x^5 + x^2 + 1. In its field each position has its own weight, so a wrong character or a swap always shows.
const POLYNOMIAL = 0b100101;
// A digit and then a letter, as no name or date begins.
const SHAPE = /^[2-9][A-HJKMNP-TV-Z][0-9A-Z]{6}$/;
const PREFIX = "IOER:";
const SPACE = 32 ** 7;
// Odd, so a run never repeats, and large, so neighbours on a sheet look nothing alike.
const STRIDE = 21_235_486_157;

function remainder(code: string): number {
  let total = 0;
  for (const character of code) {
    total <<= 1;
    total ^= (total & 32 ? POLYNOMIAL : 0) ^ ALPHABET.indexOf(character);
  }
  return total;
}

/** What was typed or scanned, if it has a code's shape. `sound` is false when it has a mistake. */
export function readCode(text: string): { code: string; sound: boolean } | undefined {
  const typed = text.toUpperCase().replace(/[\s-]/g, "").replace(PREFIX, "");
  if (!SHAPE.test(typed)) return undefined;
  const code = typed.replace(/[IL]/g, "1").replaceAll("O", "0");
  return { code, sound: !code.includes("U") && remainder(code) === 0 };
}

export const printed = (code: string): string => `${code.slice(0, 4)}-${code.slice(4)}`;

/** All that a tag's QR code holds. */
export const qrText = (code: string): string => PREFIX + code;

function randomStart(): number {
  const [high = 0, low = 0] = crypto.getRandomValues(new Uint32Array(2));
  return (high % 8) * 2 ** 32 + low;
}

/** A run from a random start. Two runs share a code only if they overlap, which is far rarer than by chance each. */
export function newCodes(count: number, start = randomStart()): string[] {
  const codes: string[] = [];
  for (let value = start; codes.length < count; value = (value + STRIDE) % SPACE) {
    const digits = [...value.toString(32).padStart(7, "0")];
    const body = digits.map((digit) => ALPHABET[Number.parseInt(digit, 32)]).join("");
    const code = body + ALPHABET[remainder(`${body}0`)];
    if (SHAPE.test(code)) codes.push(code);
  }
  return codes;
}
