// Times as people read and type them: on the clock of a named zone, which need not be the browser's.

export const ownZone = () => Intl.DateTimeFormat().resolvedOptions().timeZone;

const DAY = 86_400_000;

/** What the zone's clocks show at an instant, in the form that a `datetime-local` field takes. */
export function clockAt(instant: string | number, timeZone: string): string {
  const two = "2-digit";
  const format = { year: "numeric", month: two, day: two, hour: two, minute: two, hourCycle: "h23" } as const;
  const parts = new Intl.DateTimeFormat("en-US", { ...format, timeZone }).formatToParts(new Date(instant));
  const { year, month, day, hour, minute } = Object.fromEntries(
    parts.map(({ type, value }) => [type, value]),
  );
  return `${year.padStart(4, "0")}-${month}-${day}T${hour}:${minute}`;
}

/** When the zone's clocks show this. If they show it twice, the later; undefined if they skip it. */
export function instantAt(clock: string, timeZone: string): string | undefined {
  const asUtc = Date.parse(`${clock}Z`);
  if (Number.isNaN(asUtc)) return undefined;
  const withOffsetAt = (near: number) => asUtc - (Date.parse(`${clockAt(near, timeZone)}Z`) - near);
  const found = [asUtc + DAY, asUtc - DAY].map(withOffsetAt).find((at) => clockAt(at, timeZone) === clock);
  return found === undefined ? undefined : new Date(found).toISOString();
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** Such as `Fri, 8 Jan, 17:00 CET`. A table asks for thousands of these, and making a format is slow. */
export function timeText(instant: string, timeZone = ownZone()): string {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat(undefined, {
      timeZone,
      weekday: "short",
      day: "numeric",
      month: "short",
      hour: "numeric",
      minute: "2-digit",
      timeZoneName: "short",
    });
  formats.set(timeZone, format);
  return format.format(new Date(instant));
}
