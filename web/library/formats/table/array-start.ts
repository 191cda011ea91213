// Recognises an array as a program prints it, without loading its reader.

/** Perhaps `costs =` and `np.array(`, then the brackets and the first row, which holds only numbers and gaps. */
const START =
  /^(?:\s*(?:#|\/\/|import |from ).*\n)*\s*([\w [\]]{1,60}=\s*(?:new \w+\[\]\[\]\s*)?)?([\w.]+\(\s*)?[[{]\s*([[{])?((?:[-+\d\s.,;'"()]|(?<=\d)e|(?:np|numpy|math)\.|float|inf(?:inity)?|nan?|none|null|DISALLOWED|sys\.maxsize|(?:INT_|Integer\.|Double\.)MAX(?:_VALUE)?)+)(?:[\]}]|$)/i;

/** A list of edges in JSON has no bare `inf` or `NA`, and no `null` for an end. */
export const hasGapsUnlikeJson = (text: string) =>
  /[[,] ?(?:(?:np\.|math\.)?inf|nan?|none|null ?,|'NA'|float(?=\())(?![a-z])/i.test(
    text.slice(0, 4096).replace(/"[^"]*"/g, ""),
  );

/** R heads the columns `[,1] [,2]`, or starts the rows with `[1,]`. */
export const isPrintedByR = (text: string) =>
  /^(?:\s*>.*\n)*\s*(?:\[,1\]\s|.*\n *\[1,\] )/.test(text.slice(0, 4096));

export function isPrintedArray(text: string): boolean {
  if (isPrintedByR(text)) return true;
  const [, variable, call, inner, row] = START.exec(text.slice(0, 4096)) ?? [];
  if (!row || !/\d|inf|n[aou]/i.test(row)) return false;
  if (!inner) return /[^\s,] +[^\s,].*[;\n]\s*\S/.test(row) && (variable !== undefined || row.includes(";"));
  // Rows of two or three values between commas are a list of edges in JSON, unless there are three of three.
  const width = row.split(",").length;
  const threeByThree =
    /^\s*\[(?:\s*\[[^,\]]+,[^,\]]+,[-\d\s.]+\],?){3}\s*\]\s*$/.test(text.slice(0, 500)) && !/["']/.test(text);
  return (
    hasGapsUnlikeJson(text) ||
    Boolean(variable ?? call) ||
    inner === "{" ||
    width > 3 ||
    width === 1 ||
    threeByThree
  );
}
