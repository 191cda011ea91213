import { readFileSync } from "node:fs";
import fc from "fast-check";
import { Deflate } from "fflate";
import { describe, expect, test } from "vitest";
import { BlossomLabError } from "../../../web/library/base/error.ts";
import { decodeLink, encodeLink, isLink, pack, unpack } from "../../../web/library/formats/link.ts";

const fixture = JSON.parse(readFileSync(new URL("../../fixtures/link/v1.json", import.meta.url), "utf8"));
const numRuns = Number(process.env.FUZZ_RUNS ?? 400);

function refusal(link: string): BlossomLabError {
  try {
    decodeLink(link);
  } catch (error) {
    if (error instanceof BlossomLabError) return error;
    throw error;
  }
  throw new Error("The link was accepted.");
}

describe("share links", () => {
  test("a version 1 link opens", () => {
    expect(isLink(fixture.link)).toBe(true);
    expect(isLink("https://example.org/#usage")).toBe(false);
    expect(decodeLink(fixture.link)).toEqual(fixture.shared);
  });

  test("any JSON survives, in characters that need no escaping", () => {
    const property = fc.property(fc.jsonValue({ stringUnit: "binary" }), (value) => {
      expect(pack(value)).toMatch(/^v1=[\w-]+$/);
      expect(JSON.stringify(unpack(pack(value)))).toBe(JSON.stringify(value));
    });
    fc.assert(property, { seed: 1, numRuns: numRuns / 4 });
  });

  test("a link that mail has wrapped and punctuated opens", () => {
    expect(decodeLink(`${fixture.link.replace(/.{70}/g, "$&\r\n")}).`)).toEqual(fixture.shared);
  });

  test("every truncation is called damaged", () => {
    const link = encodeLink(fixture.shared);
    for (let end = 0; end < link.length - 1; end++)
      expect(refusal(link.slice(0, end)).message).toMatch(/damaged/);
  });

  test("a changed link is refused or means the same, and never something else", () => {
    const link = encodeLink(fixture.shared);
    const change = fc.tuple(fc.nat(link.length), fc.nat(3), fc.stringMatching(/^[\w%#=-]{0,4}$/));
    const property = fc.property(change, ([at, cut, text]) => {
      let decoded: unknown = fixture.shared;
      try {
        decoded = decodeLink(link.slice(0, at) + text + link.slice(at + cut));
      } catch (error) {
        expect(error).toBeInstanceOf(BlossomLabError);
      }
      expect(decoded).toEqual(fixture.shared);
    });
    fc.assert(property, { seed: 2, numRuns });
  });

  test("noise is refused", () => {
    const property = fc.property(fc.uint8Array({ maxLength: 300, size: "max" }), (bytes) => {
      expect(refusal(`#v1=${Buffer.from(bytes).toString("base64url")}`).code).toBe("invalid-input");
    });
    fc.assert(property, { seed: 3, numRuns });
  });

  test("a link that inflates to four gigabytes is too large", () => {
    const blocks: Uint8Array[] = [];
    const stream = new Deflate((block) => blocks.push(block));
    stream.push(new Uint8Array(2 ** 20));
    stream.flush(true);
    const megabyte = Buffer.concat(blocks);
    const bomb = Buffer.concat([Buffer.alloc(4), ...Array(4096).fill(megabyte)]);
    expect(refusal(`#v1=${bomb.toString("base64url")}`).code).toBe("too-large");
  });

  test("deep nesting is too large, but brackets in a label are text", () => {
    const deep = JSON.parse("[".repeat(500) + "]".repeat(500));
    expect(refusal(`#${pack({ document: { deep } })}`).code).toBe("too-large");
    const document = { title: `\\"${"[".repeat(500)}` };
    expect(decodeLink(`#${pack({ document })}`)).toEqual({ document });
  });

  test("a newer version is named, and a senseless step is dropped", () => {
    expect(refusal("#v2=abcdefgh").message).toMatch(/version 2/);
    expect(decodeLink(`#${pack({ document: {}, step: -1, initial: ["x"] })}`)).toEqual({ document: {} });
  });
});
