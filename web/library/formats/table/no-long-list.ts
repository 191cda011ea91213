// `#long-list` in the standalone script, which must stay small. There the usual reader takes every table.
import type { readLongList as read } from "./long-list.ts";

export const readLongList: typeof read = () => undefined;
