// A sheet whose marks are easy to foresee: the two outer edges of a path are its best matching.
export const SHEET = {
  version: 1,
  title: "A short path",
  exercises: [
    {
      graph: {
        edges: [
          ["a", "b"],
          ["b", "c"],
          ["c", "d"],
        ].map(([source, target]) => ({ source, target })),
      },
      problem: { kind: "matching" },
      exercise: { id: "path", ask: "solution", points: 10 },
    },
  ],
};
export const RIGHT = [0, 2];
export const WRONG = [0, 1];

export const answered = (edges: number[]) => ({ answers: { path: { edges } } });
