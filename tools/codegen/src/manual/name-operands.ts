/** `$1`, or a lone `$` whose number was lost in print. `$DEFAULT` is a word. */
const OPERAND: RegExp = /\$(\d+|(?![A-Za-z]))/g;

/** A few entries show their one operand as `xx` or `nnnnn`. */
const SAMPLE_VALUE: RegExp = /\b(?:x{2,}|n{2,})\b/i;

/** Turns `$1` and `$2` into placeholders. Operands beyond the known names are called `operand1` and so on. */
export function nameOperands(
  printedText: string,
  knownNames: readonly string[],
): { text: string; operands: string[] } {
  const lacksOperand = knownNames.length > 0 && !printedText.includes('$');
  const vendorText = lacksOperand ? printedText.replace(SAMPLE_VALUE, '$$1') : printedText;
  const written = [...vendorText.matchAll(OPERAND)].map(([, digits]) => digits);
  const isNumbered = written.some((digits) => digits !== '');
  const numbers = written.map((digits, index) => (isNumbered ? Number(digits) : index + 1));
  // Where the vendor skips a number, the operands close up.
  const distinct = [...new Set(numbers)].filter((number) => number > 0).sort((a, b) => a - b);
  const operands = distinct.map((_, index) => knownNames[index] ?? `operand${index + 1}`);

  let occurrence = 0;
  const text = vendorText.replace(/[{}]/g, '$&$&').replace(OPERAND, (literal) => {
    const position = distinct.indexOf(numbers[occurrence++]);
    return position < 0 ? literal : `{${operands[position]}}`;
  });
  return { text, operands };
}
