// A PrairieLearn question with an external grader: its folder, and the results file that the grader writes.
import { Malformed, readObject } from "../../model/untrusted.ts";
import type { Marks } from "../grade.ts";
import type { Question } from "../question.ts";
import { titleOf } from "../questions/index.ts";
import type { Sheet } from "../sheet.ts";
import { type Files, feedbackText, inFolder, STANDALONE } from "./package.ts";

const QUESTION = `<pl-question-panel>
  <script src="{{options.client_files_question_url}}/${STANDALONE}"></script>
  <blossom-lab
    hosted
    name="blossom"
    src="{{options.client_files_question_url}}/sheet.json"
    student="{{params.student}}"
    value="{{raw_submitted_answers.blossom}}"
    {{^editable}}disabled{{/editable}}
  ></blossom-lab>
</pl-question-panel>

<pl-submission-panel>
  <pl-external-grader-results></pl-external-grader-results>
</pl-submission-panel>
`;

const SERVER = `import base64

import prairielearn as pl


def generate(data):
    data["params"]["student"] = str(data["variant_seed"])


def parse(data):
    answer = data["raw_submitted_answers"].get("blossom", "")
    pl.add_submitted_file(data, "submission.json", base64.b64encode(answer.encode()).decode())
`;

const RUN = `#!/bin/sh
root="\${GRADE_ROOT:-/grade}"
mkdir -p "$root/results"
# This stays if the grader cannot start.
echo '{"gradable": false, "format_errors": "The grader did not finish. Please tell your teacher."}' > "$root/results/results.json"
node "$root/tests/grader/cli.mjs" grade "$root/tests/sheet.json" "$root" --platform prairielearn
`;

/** The question's folder. `grader` holds the command line, as cli.mjs, with what it needs. */
export function prairieLearnPackage(sheet: Sheet, grader: Files, scripts: Files): Files {
  const info = {
    uuid: crypto.randomUUID(),
    title: sheet.title || "Blossom Lab",
    topic: "Matching",
    type: "v3",
    gradingMethod: "External",
    // Older servers refuse to grade without `enabled`, and newer ones ignore it.
    externalGradingOptions: {
      enabled: true,
      image: "node:22-slim",
      entrypoint: "/grade/tests/run.sh",
      timeout: 60,
    },
  };
  return {
    "info.json": `${JSON.stringify(info, null, 2)}\n`,
    "question.html": QUESTION,
    "server.py": SERVER,
    ...inFolder("clientFilesQuestion", { "sheet.json": JSON.stringify(sheet), ...scripts }),
    ...inFolder("tests", {
      "run.sh": RUN,
      "sheet.json": JSON.stringify(sheet),
      ...inFolder("grader", grader),
    }),
  };
}

/** The id that picks the variants, which the question took from the platform's variant seed. */
export function prairieLearnStudent(data: unknown): string {
  const { student } = readObject(readObject(data, "The data").params, "params");
  if (typeof student !== "string") throw new Malformed("params.student is missing.");
  return student;
}

export function prairieLearnResults(questions: Question[], marks: Marks) {
  const blank = marks.exercises.every(({ verdict }) => verdict === "unanswered" || verdict === "unreadable");
  if (blank)
    return { gradable: false, format_errors: [...new Set(marks.exercises.map(({ feedback }) => feedback))] };
  return {
    gradable: true,
    score: marks.score,
    tests: marks.exercises.map((mark, i) => ({
      name: titleOf(questions[i].title, questions[i].settings),
      points: mark.points,
      max_points: mark.maxPoints,
      // `message` may be shown as HTML; `output` is always text.
      output: questions[i].feedbackTime === "never" ? undefined : feedbackText(questions[i], mark),
    })),
  };
}
