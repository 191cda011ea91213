// `#asides`: the panels of the linear program and the reductions.
export const loadAsides = () =>
  Promise.all([import("../../ui/player/program.ts"), import("../../ui/player/reduction.ts")]);
