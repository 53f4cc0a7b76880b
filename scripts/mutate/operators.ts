import ts from "typescript";

/** What each operator is changed into. */
const OPERATORS: Record<string, string[]> = {
  "+": ["-"],
  "-": ["+"],
  "*": ["+"],
  "/": ["*"],
  "%": ["/"],
  "<<": [">>"],
  ">>": ["<<"],
  ">>>": ["<<"],
  "&": ["|"],
  "|": ["&"],
  "^": ["|"],
  "<": ["<=", ">="],
  "<=": ["<", ">"],
  ">": [">=", "<="],
  ">=": [">", "<"],
  "===": ["!=="],
  "!==": ["==="],
  "&&": ["||"],
  "||": ["&&"],
  "+=": ["-=", "="],
  "*=": ["+=", "="],
  "|=": ["&=", "="],
  "^=": ["|=", "="],
};

/** Operand slots and readings are the only strings that are values rather than names. */
const STRINGS: Record<string, string> = {
  mi0: "mi1",
  mi1: "mi2",
  mi2: "mi0",
  mo0: "mo1",
  mo1: "mo0",
  spec: "libresoc",
  libresoc: "spec",
};

const CALLS: Record<string, string> = {
  "Math.min": "Math.max",
  "Math.max": "Math.min",
  "Math.floor": "Math.ceil",
  "Math.ceil": "Math.floor",
  "BigInt.asIntN": "BigInt.asUintN",
  "BigInt.asUintN": "BigInt.asIntN",
};

function ofBinary({ left, operatorToken, right }: ts.BinaryExpression): string[] {
  const [a, operator, b] = [left.getText(), operatorToken.getText(), right.getText()];
  const operand = (node: ts.Expression): string =>
    ts.isBinaryExpression(node) ? `(${node.getText()})` : node.getText();
  const swapped = (OPERATORS[operator] ?? []).map((other) => `${operand(left)} ${other} ${operand(right)}`);
  return operator === "&&" || operator === "||" ? [...swapped, a, b] : swapped;
}

function ofNumber(text: string): string[] {
  const digits = text.replaceAll("_", "");
  if (digits.endsWith("n")) return [1n, -1n].map((by) => `${BigInt(digits.slice(0, -1)) + by}n`);
  const neighbours = [Number(digits) + 1, Number(digits) - 1];
  return neighbours.filter((value) => value >= 0 && value !== Number(digits)).map(String);
}

function ofCall(call: ts.CallExpression): string[] {
  const callee = call.expression;
  const other = CALLS[callee.getText()];
  if (other) return [other + call.getText().slice(callee.getText().length)];
  const reverses = ts.isPropertyAccessExpression(callee) && /^(reverse|toReversed)$/.test(callee.name.text);
  return reverses ? [callee.expression.getText()] : [];
}

function ofExpression(node: ts.Node): string[] {
  if (ts.isPropertyAssignment(node.parent) && node.parent.name === node) return [];
  if (ts.isBinaryExpression(node)) return ofBinary(node);
  if (ts.isNumericLiteral(node) || ts.isBigIntLiteral(node)) return ofNumber(node.getText());
  if (ts.isStringLiteral(node)) return Object.hasOwn(STRINGS, node.text) ? [`"${STRINGS[node.text]}"`] : [];
  if (ts.isCallExpression(node)) return ofCall(node);
  if (ts.isPrefixUnaryExpression(node)) return [node.operand.getText()];
  if (ts.isPostfixUnaryExpression(node)) {
    return [node.operand.getText() + (node.operator === ts.SyntaxKind.PlusPlusToken ? "--" : "++")];
  }
  if (node.kind === ts.SyntaxKind.TrueKeyword) return ["false"];
  return node.kind === ts.SyntaxKind.FalseKeyword ? ["true"] : [];
}

/** The faults that can be planted in one node, each as the text that takes its place. */
export function replacementsOf(node: ts.Node): string[] {
  const { parent } = node;
  const isCondition =
    (ts.isIfStatement(parent) && parent.expression === node) ||
    (ts.isConditionalExpression(parent) && parent.condition === node);
  const forced = isCondition ? ["true", "false"] : [];
  const deleted = ts.isExpressionStatement(parent) ? ["undefined"] : [];
  return [...ofExpression(node), ...forced, ...deleted];
}
