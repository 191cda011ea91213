import { messageOf } from "../../../wasm/runtime/message.ts";

/** An open set: a later release may add codes. */
export type ErrorCode =
  | "invalid-input"
  | "too-large"
  | "method-not-applicable"
  | "cancelled"
  | "out-of-memory"
  | "solver-unavailable"
  | "internal";

/** The nodes and edge indices at fault. */
export interface Witness {
  nodes?: (string | number)[];
  edges?: number[];
}

export interface ErrorDetail {
  code: ErrorCode;
  message: string;
  /** Where in the input: `graph.edges[3].weight`, or `line 7` of a text file. Empty for the whole of it. */
  path: string;
  witness?: Witness;
  /** A short stable name for the cause, such as `not-vertex-induced`. */
  reason?: string;
}

/** A refusal or a failure. `JSON.stringify` gives the form that the command line prints. */
export class BlossomLabError extends Error implements ErrorDetail {
  override readonly name = "BlossomLabError";
  readonly code: ErrorCode;
  readonly path: string;
  readonly witness?: Witness;
  readonly reason?: string;

  constructor(code: ErrorCode, message: string, detail: Partial<Omit<ErrorDetail, "code" | "message">> = {}) {
    super(message);
    this.code = code;
    this.path = detail.path ?? "";
    this.witness = detail.witness;
    this.reason = detail.reason;
  }

  toJSON(): { status: "error"; error: ErrorDetail } {
    const { code, message, path, witness, reason } = this;
    return { status: "error", error: { code, message, path, witness, reason } };
  }
}

/** Whether the input is at fault, as opposed to the run. */
export function isRefusal(error: BlossomLabError): boolean {
  return (
    error.code === "invalid-input" || error.code === "too-large" || error.code === "method-not-applicable"
  );
}

export function asError(error: unknown): BlossomLabError {
  return error instanceof BlossomLabError ? error : new BlossomLabError("internal", messageOf(error));
}
