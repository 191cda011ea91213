import { expect, test } from "vitest";
import { christofides } from "../../../web/library/answers/christofides.ts";
import { range, total } from "../../../web/library/base/collections.ts";
import { seededRandom } from "../../../web/library/base/random.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { checkSolution, readProblem } from "../../../web/library/solver/internal.ts";
import { edges, problem } from "../solver/problems.ts";

test("on distances, each stage keeps its bound and the last is a tour", async () => {
  for (let seed = 0; seed < 15; seed++) {
    const random = seededRandom(`christofides ${seed}`);
    const points = range(3 + seed).map(() => [random.between(0, 30), random.between(0, 30)]);
    const list = points.flatMap(([x, y], u) =>
      points.slice(0, u).map(([a, b], v) => [u, v, Math.abs(x - a) + Math.abs(y - b)]),
    );
    const document = problem(list, { kind: "tour" });
    const best = (await solve(document)).value!;
    const built = await christofides(document);
    const [tree, join, walk, tour] = [built.tree, built.join, built.walk, built.tour].map((some) =>
      total(some.map((e) => list[e][2])),
    );
    expect(
      [tree <= best, 2 * join <= best, walk - tree - join, best <= tour, tour <= walk],
      `seed ${seed}`,
    ).toEqual([true, true, 0, true, true]);
    const counts = Float64Array.from(list, (_, e) => built.tour.filter((used) => used === e).length);
    expect(await checkSolution(readProblem(document), counts)).toMatchObject({ value: tour });
  }
});

test("a shortcut that is no edge is named", async () => {
  const document = problem(edges("ab:1 ac:1 ad:1 ae:1 bd:5 dc:5 ce:5"), { kind: "tour" });
  await expect(christofides(document)).rejects.toThrow(/needs a shortcut from "b" to "c"/);
});
