/** "ab:2 bc" is an edge from a to b of weight 2, and one from b to c. */
export function edges(text: string): any[] {
  return text
    .split(" ")
    .map((word) => (word[2] ? [word[0], word[1], Number(word.slice(3))] : [word[0], word[1]]));
}

export function problem(list: any[], statement: any = {}, nodes?: any[]): any {
  return { graph: { ...(nodes && { nodes }), edges: list }, problem: { kind: "matching", ...statement } };
}

export const TWO_TRIANGLES = edges("ab:2 bc:2 ca:2 de:2 ef:2 fd:2 cd:1");

/** Every way to use the edges within their capacities. */
export function* allCounts(capacities: number[]): Generator<number[]> {
  if (capacities.length === 0) return yield [];
  for (const rest of allCounts(capacities.slice(1))) {
    for (let count = 0; count <= capacities[0]; count++) yield [count, ...rest];
  }
}
