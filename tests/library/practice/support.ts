import type { Figure } from "../../../web/library/model/frame.ts";
import type { Guess, Judgement, Prediction } from "../../../web/library/model/prediction.ts";

/** Every whole answer to a prediction, with the guesses that make it up. */
export function everyReply(
  figure: Figure,
  prediction: Prediction,
  before: Guess[] = [],
): [Guess[], Judgement][] {
  const guesses: Guess[] = [
    ...(before.length > 0 ? [] : (prediction.choices ?? [])).map((choice) => ({ choice })),
    ...(prediction.points === "node" ? figure.nodes.map((_, node) => ({ node })) : []),
    ...(prediction.points === "edge" ? figure.edges.map((_, edge) => ({ edge })) : []),
  ];
  return guesses.flatMap((guess): [Guess[], Judgement][] => {
    const reply = prediction.judge(guess);
    if (!reply) return [];
    return "ask" in reply ? everyReply(figure, reply, [...before, guess]) : [[[...before, guess], reply]];
  });
}
