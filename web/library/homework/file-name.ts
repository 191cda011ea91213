// A student's id as the name of a file, and back.

/** The name under which a student's page saves their work. `idInPath` undoes it. */
export function fileNameFor(student: string): string {
  const escaped = (sign: string) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`;
  return `${student.trim().replace(/[%/\\:*?"<>|()]|^\./g, escaped) || "submission"}.json`;
}

/** The first folder of a path, or else the file's name without its ending and a browser's " (2)". */
export function idInPath(path: string): string {
  const [head, ...rest] = path.split("/");
  const stem = rest.length > 0 ? head : head.replace(/( ?\(\d+\))?(\.json\.txt|\.[a-z\d]{1,5})$/i, "");
  return stem.replace(/%([2-7][\dA-F])/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}
