// What is known of a course site that students upload files to: its names for them, its class list, and its marks file.

/** What a site wrote into the path of a file. A student chooses only `chosen`, so nothing else can be forged. */
export interface Upload {
  /** The same for all files of one person. */
  sender: string;
  /** The person as the site's own export knows them, in each way that the path can be read, the likeliest first. */
  accounts: string[];
  /** A roster from elsewhere may list the account among a student's ids. */
  isId?: boolean;
  /** The account is what the student signs in with. */
  isLogin?: boolean;
  name?: string;
  late?: boolean;
  /** The name that the student gave to the file. */
  chosen: string;
}

/** A table with its header apart. */
export interface Listing {
  titles: string[];
  /** The titles in lower case, without accents and punctuation. */
  keys: string[];
  rows: string[][];
}

/** A column of the gradebook that can take marks. */
export interface MarkColumn {
  index: number;
  /** Without what the site adds to it. */
  name: string;
  /** What it is out of, as the site wrote that. */
  outOf?: string;
}

/** The parts of a marks file. */
export interface Filling {
  /** Undefined for a column that the gradebook does not have yet. */
  column?: MarkColumn;
  name: string;
  outOf: number;
  marks: { row: string[]; mark: string }[];
}

/** A class list or gradebook that a site exported. */
export interface SiteExport {
  /** Columns that students may know as their id, the likeliest first. */
  ids: number[];
  name?: number;
  isStudent?(row: string[]): boolean;
  /** An id without the signs that the site puts around it. */
  bare?(cell: string): string;
  accountOf?(row: string[]): string | undefined;
  markColumns: MarkColumn[];
  /** The file is for one assignment, so no column can be added. */
  fixed?: boolean;
  /** The rows that the site imports, with no column of other marks, which could be out of date. */
  fill(filling: Filling): string[][];
  /** Where the teacher uploads them. */
  advice: string;
}

export interface CourseSite {
  title: string;
  /** For each path of one download, what the site wrote into it, if anything. */
  uploads(paths: string[]): (Upload | undefined)[];
  /** Files that the site adds to a download. */
  extras?: RegExp;
  /** Rewrites an export that would not be read as a table. Any other text stays as it is. */
  mend?(text: string): string;
  recognise(listing: Listing): SiteExport | undefined;
  quotesAll?: boolean;
}

export const lastPart = (path: string) => path.slice(path.lastIndexOf("/") + 1);

/** The columns whose title fits a pattern with the group `name`, and perhaps `outOf`. */
export function columnsLike(titles: string[], pattern: RegExp): MarkColumn[] {
  return titles.flatMap((title, index) => {
    const { name, outOf } = pattern.exec(title)?.groups ?? {};
    return name ? [{ index, name, outOf }] : [];
  });
}

export const cellsAt = (row: string[], columns: number[]) => columns.map((column) => row[column] ?? "");
