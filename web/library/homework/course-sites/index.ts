// The course sites whose downloads and gradebooks are known.
import { blackboard } from "./blackboard.ts";
import { brightspace } from "./brightspace.ts";
import { canvas } from "./canvas.ts";
import { moodle } from "./moodle.ts";
import type { CourseSite, Upload } from "./site.ts";

/** Where two fit, the earlier wins. Canvas's file names and Moodle's class lists are the least distinctive. */
export const COURSE_SITES: readonly CourseSite[] = [brightspace, blackboard, moodle, canvas];

/** The one site that named most of the files. A student's own file name therefore cannot pass for another site's. */
export function readDownload(
  paths: string[],
): { site: CourseSite; uploads: (Upload | undefined)[] } | undefined {
  const readings = COURSE_SITES.map((site) => {
    const uploads = site.uploads(paths);
    return { site, uploads, count: uploads.filter(Boolean).length };
  });
  return readings.sort((a, b) => b.count - a.count).find(({ count }) => count > 0);
}
