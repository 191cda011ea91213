// scripts/build/extras.ts writes these modules.

declare module "#shared-with-extras" {
  export const stamp: string;
  export const shared: Record<string, () => Promise<Record<string, object>>>;
  /** The kinds and methods that are in the second script. */
  export const lateNames: unknown[];
}

declare module "#late-parts" {
  export const parts: {
    names: string[];
    load(): Promise<{ modules: Record<string, Record<string, object>> }>;
  }[];
}
