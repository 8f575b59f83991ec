/** Rewrites a module so that each of its texts is looked up in the device's language. */

import ts from "typescript";
import { calleeOf, hasWords, isText, type Literal, patternOf } from "./finding.ts";

/** What a translator fills in: one text, or one for each of a language's plural forms. */
export type Blanks = Record<string, "" | { one: ""; other: "" }>;

const ENTITIES: Record<string, string> = { amp: "&", gt: ">", lt: "<", nbsp: "\u00a0" };

const decoded = (markup: string): string =>
  markup.replace(/&(#?\w+);/g, (entity, name: string) => {
    if (!ENTITIES[name]) throw new Error(`Write ${entity} as the character itself.`);
    return ENTITIES[name];
  });

/** JSX drops the space around a line break, and joins the lines that have text with one space. */
const shown = ({ text }: ts.JsxText): string =>
  decoded(
    text
      .split(/[ \t]*\r?\n\s*/)
      .filter(Boolean)
      .join(" "),
  );

const isLiteral = (node: ts.Node): node is Literal =>
  ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);

const staysEnglish = (node: ts.Node): boolean =>
  ts.isJsxElement(node) &&
  node.openingElement.attributes.properties.some((each) => each.getText() === 'lang="en"');

export function wrapTexts(file: string, code: string, area: string): { code: string; blanks: Blanks } {
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
  const blanks: Blanks = {};
  const call = (name: string, ...given: string[]) =>
    `$${name}(${[JSON.stringify(area), ...given].join(", ")})`;

  function lookUp(name: string, english: string, values: string[]): string {
    blanks[english] ??= "";
    return call(values.length ? name : "say", JSON.stringify(english), ...values);
  }

  function literal(node: Literal): string {
    const values = ts.isTemplateExpression(node)
      ? node.templateSpans.map((span) => write(span.expression))
      : [];
    if (!ts.isJsxAttribute(node.parent)) return lookUp("fill", patternOf(node), values);
    return `{${lookUp("fill", decoded(patternOf(node)), values)}}`;
  }

  function plural({ arguments: [count, one, many] }: ts.CallExpression): string | undefined {
    if (!count || !one || !ts.isStringLiteral(one) || (many && !ts.isStringLiteral(many))) return undefined;
    const forms = [`{0} ${one.text}`, `{0} ${many?.text ?? `${one.text}s`}`] as const;
    blanks[forms[1]] = { one: "", other: "" };
    return call("counted", write(count), ...forms.map((form) => JSON.stringify(form)));
  }

  /** A sentence stays whole, with its elements and values numbered, so that they can change places. */
  function sentence(children: readonly ts.JsxChild[]): string {
    const parts: string[] = [];
    const words = children.map((child) => {
      if (ts.isJsxText(child)) return shown(child);
      const part = ts.isJsxExpression(child) ? child.expression : child;
      if (!part || ts.isStringLiteral(part)) return part?.text ?? "";
      return `{${parts.push(write(part)) - 1}}`;
    });
    return `{${lookUp("weave", words.join(""), parts)}}`;
  }

  function write(node: ts.Node): string {
    if (
      ts.isImportDeclaration(node) ||
      ts.isExportDeclaration(node) ||
      ts.isTypeNode(node) ||
      staysEnglish(node)
    )
      return node.getText();
    if (isLiteral(node) && isText(node)) return literal(node);
    const counted = ts.isCallExpression(node) && calleeOf(node) === "plural" && plural(node);
    if (counted) return counted;
    if (ts.isJsxElement(node) || ts.isJsxFragment(node)) {
      const { children } = node;
      if (children.some((child) => ts.isJsxText(child) && hasWords(shown(child)))) {
        const opening = ts.isJsxElement(node) ? node.openingElement : node.openingFragment;
        return write(opening) + sentence(children) + code.slice(children.end, node.end);
      }
    }
    let written = "";
    let at = node === source ? 0 : node.getStart();
    node.forEachChild((child) => {
      if (ts.isJsxText(child)) return;
      written += code.slice(at, child.getStart()) + write(child);
      at = child.end;
    });
    return written + code.slice(at, node.end);
  }

  return { code: write(source), blanks };
}
