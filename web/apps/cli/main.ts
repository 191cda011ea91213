#!/usr/bin/env node
import { version } from "../../../package.json";
import { didYouMean } from "../../library/base/wording.ts";
import { usageError } from "./arguments.ts";
import { EXIT, print, report } from "./output.ts";

interface Command {
  help: string;
  /** Gives the exit status. What it throws is reported here. */
  run(args: string[]): Promise<number>;
  /** Whether errors go to standard output as JSON. By default, only with --json. */
  printsJson?(args: string[]): boolean;
}

const serverCommand = (name: keyof typeof import("./commands/serve.ts")) => async () =>
  (await import("./commands/serve.ts"))[name];

const COMMANDS: Record<string, { summary: string; load(): Promise<Command> }> = {
  solve: {
    summary: "solve a problem or a graph file, and check the proof",
    load: () => import("./commands/solve.ts"),
  },
  verify: {
    summary: "check anyone's result against its problem",
    load: () => import("./commands/verify.ts"),
  },
  distances: {
    summary: "find the distances between all pairs of nodes",
    load: () => import("./commands/distances.ts"),
  },
  convert: {
    summary: "write a graph as JSON, CSV, DOT or GraphML",
    load: () => import("./commands/convert.ts"),
  },
  render: { summary: "draw a solution or a step as SVG or TikZ", load: () => import("./commands/render.ts") },
  program: { summary: "write a problem as a linear program", load: () => import("./commands/program.ts") },
  grade: { summary: "grade one submission, or those of a class", load: () => import("./commands/grade.ts") },
  export: {
    summary: "package an exercise for a course platform",
    load: () => import("./commands/export.ts"),
  },
  serve: { summary: "serve the site and online homework", load: serverCommand("serve") },
  backup: { summary: "write the server's database to a file", load: serverCommand("backup") },
  restore: { summary: "fill a new database from a backup", load: serverCommand("restore") },
  "reset-password": { summary: "give a teacher a new password", load: serverCommand("resetPassword") },
};

const HELP = `Blossom Lab ${version}: matchings, factors, paths and flows, each with a checked proof.

Usage: blossom-lab COMMAND [options]

${Object.entries(COMMANDS)
  .map(([name, { summary }]) => `  ${name.padEnd(16)}${summary}`)
  .join("\n")}

Try:
  printf 'a b 2\\nb c 3\\nc d 2\\n' | blossom-lab solve -
  blossom-lab solve cities.tsp --degree 2 --objective min-weight

blossom-lab COMMAND --help lists a command's options; --version prints the version.
Exit status: 0 for an answer, 2 if the input is refused, 1 for a failure.
`;

async function main(argv: string[]): Promise<number> {
  const [name, ...args] = argv[0] === "help" ? [...argv.slice(1, 2), "--help"] : argv;
  const options = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const show = (text: string) => print(text).then(() => EXIT.answer);
  if (name === undefined) {
    process.stderr.write(HELP);
    return EXIT.refusal;
  }
  if (name === "--help" || name === "-h") return show(HELP);
  if (name === "--version" || name === "-v" || options.includes("--version")) return show(`${version}\n`);
  let json = options.includes("--json");
  try {
    if (!Object.hasOwn(COMMANDS, name)) {
      const near = /[./]/.test(name)
        ? ` Did you mean blossom-lab solve ${name}?`
        : didYouMean(name, Object.keys(COMMANDS));
      throw usageError(`There is no command "${name}".${near || " See blossom-lab --help."}`);
    }
    const command = await COMMANDS[name].load();
    if (options.includes("--help") || options.includes("-h")) return show(command.help);
    json = command.printsJson?.(options) ?? json;
    return await command.run(args);
  } catch (error) {
    return report(error, json);
  }
}

// A reader that has seen enough, such as head, closes the pipe. That is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.stderr.write(`error: Cannot write the output: ${error.message}\n`);
  process.exit(error.code === "EPIPE" ? EXIT.answer : EXIT.failure);
});
process.stderr.on("error", () => {});

main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
