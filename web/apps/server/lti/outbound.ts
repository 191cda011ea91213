// Every request to a platform. Teachers and platforms choose the addresses, so none may lead into the server's own network.
import { lookup } from "node:dns";
import { request as plainRequest } from "node:http";
import { request as secureRequest } from "node:https";
import { BlockList, isIP, type LookupFunction } from "node:net";
import { refusal } from "../refusal.ts";

const TIME_LIMIT = 15_000;
const SIZE_LIMIT = 16 * 2 ** 20;
export const PRIVATE_HOSTS = "BLOSSOM_LAB_LTI_PRIVATE_HOSTS";

/** A platform could not be reached, or refused. The message is for a teacher. */
export class PlatformError extends Error {
  /** Whether the same request would fail again. */
  readonly lasting: boolean;
  /** Whether any other request would fail too. */
  readonly general: boolean;
  /** In milliseconds, if the platform asked for a pause. */
  readonly retryAfter: number;

  constructor(message: string, { lasting = false, general = false, retryAfter = 0 } = {}) {
    super(message);
    this.lasting = lasting;
    this.general = general;
    this.retryAfter = retryAfter;
  }
}

/** Not 502, whose body a proxy may replace with its own. */
export const asRefusal = (error: Error) =>
  error instanceof PlatformError ? refusal(424, "platform-failed", error.message) : error;

function subnets(family: "ipv4" | "ipv6", ranges: string): BlockList {
  const list = new BlockList();
  for (const [start, bits] of ranges.split(/\s+/).map((range) => range.split("/")))
    list.addSubnet(start, Number(bits), family);
  return list;
}

const RESERVED_4 = subnets(
  "ipv4",
  `0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.168.0.0/16
   198.18.0.0/15 224.0.0.0/3`,
);
const GLOBAL_6 = subnets("ipv6", "2000::/3");
/** Teredo and 6to4, which can wrap any IPv4 address. */
const TUNNELS_6 = subnets("ipv6", "2001::/32 2002::/16");

export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !RESERVED_4.check(address, "ipv4");
  return isIP(address) === 6 && GLOBAL_6.check(address, "ipv6") && !TUNNELS_6.check(address, "ipv6");
}

const privateAddress = (host: string) =>
  `${host} is a private address. Whoever runs this server can allow it in ${PRIVATE_HOSTS}.`;

/** Why the address may not be used, as far as that shows without looking up its name. */
export function faultOfAddress(address: string, privateHosts: string[]): string | undefined {
  if (!URL.canParse(address)) return "This is not a web address.";
  const { protocol, hostname, username, password } = new URL(address);
  const allowed = privateHosts.includes(hostname);
  if (protocol !== "https:" && !(allowed && protocol === "http:"))
    return "The address must start with https://.";
  if (username || password) return "The address must hold no user name or password.";
  const bare = hostname.replace(/^\[|\]$/g, "");
  return !allowed && isIP(bare) && !isPublicAddress(bare) ? privateAddress(hostname) : undefined;
}

/** It judges the very addresses that are connected to, so a name cannot change its answer in between. */
const publicLookup: LookupFunction = (host, options, done) =>
  lookup(host, { ...options, all: true }, (error, found) => {
    if (error) done(error, "");
    else if (!found.every(({ address }) => isPublicAddress(address)))
      done(new PlatformError(privateAddress(host), { lasting: true }), "");
    else if (options.all) done(null, found);
    else done(null, found[0].address, found[0].family);
  });

export interface Reply {
  status: number;
  headers: Record<string, string | string[] | undefined>;
  text: string;
}

export interface Outgoing {
  headers?: Record<string, string>;
  /** With a body, the request is a POST. */
  body?: string;
}

export class Outbound {
  readonly privateHosts: string[];
  readonly #stopping: AbortSignal;

  constructor(privateHosts: string[], stopping: AbortSignal) {
    this.#stopping = stopping;
    this.privateHosts = privateHosts;
  }

  /** Follows no redirect, which would carry a token elsewhere. */
  async send(address: string, { headers, body }: Outgoing = {}): Promise<Reply> {
    const fault = faultOfAddress(address, this.privateHosts);
    if (fault) throw new PlatformError(`The platform's address cannot be used. ${fault}`, { lasting: true });
    const url = new URL(address);
    const request = (url.protocol === "https:" ? secureRequest : plainRequest)(url, {
      method: body === undefined ? "GET" : "POST",
      // Canvas refuses a request that names no user agent.
      headers: { "user-agent": "Blossom-Lab", accept: "application/json", ...headers },
      lookup: this.privateHosts.includes(url.hostname) ? undefined : publicLookup,
      signal: this.#stopping,
    });
    const timer = setTimeout(() => request.destroy(new Error("no answer in time")), TIME_LIMIT);
    try {
      return await new Promise<Reply>((resolve, reject) => {
        request.on("error", reject).end(body);
        request.on("response", (response) => {
          const chunks: Buffer[] = [];
          let size = 0;
          response.on("error", reject).on("data", (chunk: Buffer) => {
            chunks.push(chunk);
            size += chunk.length;
            if (size > SIZE_LIMIT) request.destroy(new Error("the answer is too large"));
          });
          const { statusCode: status = 0, headers } = response;
          response.on("end", () => resolve({ status, headers, text: Buffer.concat(chunks).toString() }));
        });
      });
    } catch (error) {
      if (error instanceof PlatformError) throw error;
      const { code, message } = error as NodeJS.ErrnoException;
      throw new PlatformError(`${url.host} could not be reached (${code ?? message}).`, { general: true });
    } finally {
      clearTimeout(timer);
    }
  }
}
