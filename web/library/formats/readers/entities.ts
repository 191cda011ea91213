const NAMED = new Map(
  Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0", szlig: "ß" }),
);
const ACCENTS = new Map(
  Object.entries({
    grave: "\u0300",
    acute: "\u0301",
    circ: "\u0302",
    tilde: "\u0303",
    uml: "\u0308",
    ring: "\u030a",
    cedil: "\u0327",
  }),
);

/** GML and DOT spell characters as HTML does: `&amp;`, `&#233;`, `&eacute;`. Unknown names stay as they are. */
export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(
    /&(?:#(\d{1,7}|x[\da-f]{1,6})|([a-z]{2,8}));/gi,
    (whole, number?: string, name = "") => {
      if (number)
        return Number(`0${number}`) <= 0x10ffff ? String.fromCodePoint(Number(`0${number}`)) : whole;
      const accent = ACCENTS.get(name.slice(1));
      return NAMED.get(name) ?? (accent ? (name[0] + accent).normalize() : whole);
    },
  );
}
