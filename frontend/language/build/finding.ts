/** Tells the words that people read from the strings that only programs do. */

import ts from "typescript";

const READ =
  /^(aria-(label|description|valuetext)|alt|detail|empty|hint|label|placeholder|submit|text|title|why|words)$/;
const NOT_READ = /^(accept|autocomplete|class|className|data-.*|href|id|key|rel|role|src|style)$/i;
const DRAWS = /^(d|points|transform|viewBox)$/;
const TAKES_CODE =
  /^(RegExp|closest|create|endsWith|get|getItem|hrefFor|import|includes|matchMedia|matches|on|querySelector(All)?|recall|remember|startsWith|useForm|verbatim|warn|error)$/;
const TAKES_WORDS = /^(toast|translated)$/;
const { SyntaxKind: Kind } = ts;
const ASSIGNS = [
  Kind.EqualsToken,
  Kind.PlusEqualsToken,
  Kind.QuestionQuestionEqualsToken,
  Kind.BarBarEqualsToken,
];
const PASSES_ON = [
  Kind.AmpersandAmpersandToken,
  Kind.BarBarToken,
  Kind.PlusToken,
  Kind.QuestionQuestionToken,
];

export type Literal = ts.StringLiteralLike | ts.TemplateExpression;

export const patternOf = (node: Literal): string =>
  ts.isTemplateExpression(node)
    ? node.head.text + node.templateSpans.map(({ literal }, at) => `{${at}}${literal.text}`).join("")
    : node.text;

/** Markup, a name with an underscore, a command's option, a header, a path or a key in storage. */
const CODE = /<[a-z/?]|[a-z]_[a-z]|^--[a-z-]+$|^Bearer |^\S*\/[a-z]+$|^[a-z]+:\{/;

export const hasWords = (pattern: string): boolean => /\p{L}/u.test(pattern) && !CODE.test(pattern);

export const calleeOf = ({ expression }: ts.CallExpression | ts.NewExpression): string =>
  (ts.isPropertyAccessExpression(expression) ? expression.name : expression).getText();

/** A capitalised word, or a word with a space beside it. Not "POST", "Content-Type" or "a/{0}". */
const looksLikeProse = (pattern: string): boolean =>
  /^\W*[A-Z][a-z]+(-[a-z]+)*\b(?![-\w])/.test(pattern) || /\p{L}[.,:;?)]? | \(?\p{L}/u.test(pattern);

/** The outermost expression whose value this one may become. */
function outcome(node: ts.Node): ts.Node {
  const { parent } = node;
  const passed =
    ts.isParenthesizedExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    (ts.isBinaryExpression(parent) && PASSES_ON.includes(parent.operatorToken.kind)) ||
    (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent));
  return passed ? outcome(parent) : node;
}

/** Whether people read what stands here, or undefined where only the text itself can tell. */
function isRead(inner: ts.Node): boolean | undefined {
  const node = outcome(inner);
  const { parent } = node;
  if (ts.isJsxExpression(parent)) return true;
  if (ts.isJsxAttribute(parent) || ts.isPropertyAssignment(parent)) {
    const name = parent.name.getText().replaceAll('"', "");
    if (parent.name === node || NOT_READ.test(name)) return false;
    if (ts.isJsxAttribute(parent) && DRAWS.test(name)) return false;
    return READ.test(name) || (name === "unit" && ts.isJsxAttribute(parent)) || undefined;
  }
  if (ts.isTemplateSpan(parent)) return isText(parent.parent) || isRead(parent.parent);
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    return TAKES_CODE.test(calleeOf(parent)) ? false : TAKES_WORDS.test(calleeOf(parent)) || undefined;
  }
  const compared = ts.isBinaryExpression(parent) && !ASSIGNS.includes(parent.operatorToken.kind);
  if (ts.isPropertyAccessExpression(parent) && parent.name.text === "split") return false;
  const names = [ts.isCaseClause, ts.isElementAccessExpression, ts.isTaggedTemplateExpression];
  return compared || names.some((is) => is(parent)) ? false : undefined;
}

export function isText(node: Literal): boolean {
  const pattern = patternOf(node);
  return hasWords(pattern) && (isRead(node) ?? looksLikeProse(pattern));
}
