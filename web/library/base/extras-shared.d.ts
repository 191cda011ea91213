/** Written by scripts/build/extras.ts. */
declare module "#shared-with-extras" {
  export const stamp: string;
  export const shared: Record<string, () => Promise<Record<string, object>>>;
}
