// Draws the races of the last `npm run bench -- specialists` as docs/images/specialists.svg. Run it with
// node --import ./scripts/typescript.mjs tests/bench/chart.ts
import { readFileSync, writeFileSync } from "node:fs";
import { type Figure, root, scratch } from "./harness.ts";

const { figures } = JSON.parse(readFileSync(`${scratch}/figures.json`, "utf8")) as { figures: Figure[] };
const races = figures.filter(({ unit, detail }) => unit.startsWith("×") && detail?.startsWith("seed"));
const [WIDTH, TOP, ROW] = [720, 58, 26];
const height = TOP + ROW * races.length + 12;
const xOf = (ratio: number) => Math.round(510 + 42 * Math.log2(ratio));

const line = (x: number, from: number, to: number, stroke: string, width = 1) =>
  `<path d="M${x} ${from}V${to}" stroke="${stroke}" stroke-width="${width}"/>`;
const text = (x: number, y: number, words: unknown, anchor = "start", fill = "#1c2030") =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${fill}">${words}</text>`;

const axis = [0.125, 0.25, 0.5, 1, 2, 4, 8].map(
  (ratio) =>
    line(xOf(ratio), TOP - 4, height - 10, ratio === 1 ? "#1c2030" : "#e2e5ee") +
    text(xOf(ratio), TOP - 10, ratio < 1 ? `1/${1 / ratio}` : ratio, "middle", "#555"),
);

const bars = races.map(({ name, value, unit, target }, i) => {
  const y = TOP + ROW * i;
  const [left, right] = [xOf(Math.min(1, value)), xOf(Math.max(1, value))];
  return [
    text(14, y + 17, name.split(",")[0]),
    text(170, y + 17, unit.slice(2), "start", "#555"),
    `<rect x="${left}" y="${y + 5}" width="${right - left}" height="16" fill="${value <= 1 ? "#3b6fd4" : "#d9822b"}"/>`,
    target && "atMost" in target ? line(xOf(target.atMost), y + 2, y + 24, "#1c2030", 3) : "",
    text(WIDTH - 14, y + 17, value.toPrecision(2), "end"),
  ].join("");
});

const title = "Our time over the specialist's. Blue is a win, orange a loss, and a thick mark the target.";
const svg = [
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="system-ui, sans-serif" font-size="13">`,
  `<title>${title}</title>`,
  `<rect width="${WIDTH}" height="${height}" rx="10" fill="#fff"/>`,
  text(14, 24, title),
  ...axis,
  ...bars,
  "</svg>\n",
];
writeFileSync(`${root}docs/images/specialists.svg`, svg.join("\n"));
