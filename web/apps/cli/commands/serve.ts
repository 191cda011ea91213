// The homework server, and the commands that look after its database.
import { BlossomLabError, type ErrorDetail } from "../../../library/base/error.ts";
import { describeFlags, numberFlag, parseArguments, usageError, type Values } from "../arguments.ts";
import { EXIT, print, printable } from "../output.ts";

const USUAL_PORT = 5173;

const PLACE_FLAGS = {
  data: { value: "FOLDER", help: "where the SQLite database lies (default: blossom-lab-data)" },
  database: {
    value: "URL",
    help: "use PostgreSQL instead, as postgres://USER:PASSWORD@HOST/NAME; or set BLOSSOM_LAB_DATABASE",
  },
} as const;

const FLAGS = {
  port: { value: "N", help: `the port, or 0 for any (default: ${USUAL_PORT})` },
  host: { value: "ADDRESS", help: "the address to listen on (default: 127.0.0.1)" },
  ...PLACE_FLAGS,
  "public-url": {
    value: "URL",
    help: "the address at which people reach the site; or set BLOSSOM_LAB_PUBLIC_URL",
  },
  "trust-proxy": { help: "take the client's address from X-Forwarded-For" },
  "grading-seconds": { value: "N", help: "how long the grader may take over one answer (default: 30)" },
} as const;

/** The server is another bundle, with its own copy of the class of errors. */
async function withServer<T>(
  work: (server: typeof import("../../server/index.ts")) => Promise<T>,
): Promise<T> {
  try {
    return await work(await import("../../server/index.ts"));
  } catch (error) {
    if (!(error instanceof Error) || error.name !== "BlossomLabError") throw error;
    const detail = error as Error & ErrorDetail;
    throw new BlossomLabError(detail.code, detail.message, detail);
  }
}

function placeOf({ data, database }: Values<typeof PLACE_FLAGS>) {
  const fromEnvironment = data === undefined ? process.env.BLOSSOM_LAB_DATABASE || undefined : undefined;
  return { data: data ?? "blossom-lab-data", database: database ?? fromEnvironment };
}

function numberWithin(
  flag: string,
  text: string | undefined,
  least: number,
  most: number,
): number | undefined {
  const value = text === undefined ? undefined : numberFlag(flag, text);
  if (value === undefined || (value >= least && value <= most)) return value;
  throw usageError(`${flag} must be from ${least} to ${most}.`, flag);
}

export const serve = {
  help: `Usage: blossom-lab serve [options]

Serves the site and online homework. Until there is a teacher, it prints a link
that makes the first one. BLOSSOM_LAB_ADMIN_TOKEN, if set, is a token that may
do everything. The log goes to standard error.

${describeFlags("Options", FLAGS)}`,

  async run(args: string[]): Promise<number> {
    const { values, files } = parseArguments(args, FLAGS);
    if (files.length > 0) throw usageError(`serve takes only options, but "${files[0]}" follows.`);
    const publicUrl = values["public-url"] ?? (process.env.BLOSSOM_LAB_PUBLIC_URL || undefined);
    if (publicUrl !== undefined && !(/^https?:\/\/[^?#]+$/.test(publicUrl) && URL.canParse(publicUrl)))
      throw usageError(
        "--public-url must be an address such as https://homework.example.org.",
        "--public-url",
      );
    const options = {
      ...placeOf(values),
      port: numberWithin("--port", values.port, 0, 65535) ?? USUAL_PORT,
      host: values.host || undefined,
      publicUrl,
      trustProxy: values["trust-proxy"],
      gradingSeconds: numberWithin("--grading-seconds", values["grading-seconds"], 1, 3600),
      adminToken: process.env.BLOSSOM_LAB_ADMIN_TOKEN,
    };
    const server = await withServer(({ startServer }) => startServer(options));
    // The listeners stay, since Ctrl+C under npm arrives twice.
    const stopped = new Promise((stop) => process.on("SIGINT", stop).on("SIGTERM", stop));
    const invitation = server.invitation
      ? `To become the first teacher, open this link. It works once.\n  ${server.invitation}\n`
      : "";
    await print(`Blossom Lab is running at ${server.url}/\n${invitation}Press Ctrl+C to stop it.\n`);
    await stopped;
    await server.close();
    return EXIT.answer;
  },
};

/** A command that takes one argument and the database's place, and prints one message. */
function upkeep(
  usage: string,
  about: string,
  act: (place: ReturnType<typeof placeOf>, argument: string) => Promise<string>,
) {
  return {
    help: `Usage: blossom-lab ${usage} [options]\n\n${about}\n\n${describeFlags("Options", PLACE_FLAGS)}`,
    async run(args: string[]): Promise<number> {
      const { values, files } = parseArguments(args, PLACE_FLAGS);
      if (files.length !== 1) throw usageError(`Give one ${usage.split(" ")[1]}: blossom-lab ${usage}.`);
      await print(`${await act(placeOf(values), files[0])}\n`);
      return EXIT.answer;
    },
  };
}

export const backup = upkeep(
  "backup FILE",
  "Writes the whole database to a new file. The server may go on running.",
  async (place, file) =>
    `Wrote ${await withServer((server) => server.backup(place, file))} rows to ${printable(file)}`,
);

export const restore = upkeep(
  "restore FILE",
  "Fills a new folder or an empty PostgreSQL database from a backup of either kind.",
  async (place, file) =>
    `Restored ${await withServer((server) => server.restore(place, file))} rows from ${printable(file)}`,
);

export const resetPassword = upkeep(
  "reset-password EMAIL",
  "Gives a teacher a new password, prints it, and signs them out everywhere.",
  async (place, email) =>
    `The new password of ${printable(email)} is ${await withServer((server) => server.resetPassword(place, email))}`,
);
