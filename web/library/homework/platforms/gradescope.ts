// A Gradescope autograder: the zip to upload, and the results file that it writes.
import { readList, readObject } from "../../model/untrusted.ts";
import type { Marks } from "../grade.ts";
import type { Question } from "../question.ts";
import { titleOf } from "../questions/index.ts";
import type { Sheet } from "../sheet.ts";
import { type Files, feedbackText, inFolder } from "./package.ts";

/** The image's own Node may come first on the path, and be older than the one that was installed. */
const FIND_NODE = `node=node
if /usr/local/bin/node -e 'process.exit(parseInt(process.versions.node) >= 22 ? 0 : 1)' 2>/dev/null; then node=/usr/local/bin/node; fi`;

const SETUP = `#!/usr/bin/env bash
# The default image's own Node is too old for the grader.
set -euo pipefail
source=$(cd "$(dirname "$0")" && pwd)
if [ ! -d "$source/grader" ]; then source=/autograder/source; fi

is_recent() {
  "$1" -e 'const [a, b] = process.versions.node.split(".").map(Number); process.exit(a > 20 || (a === 20 && b >= 19) ? 0 : 1)' 2>/dev/null
}

install_node() {
  if ! command -v curl >/dev/null; then
    if command -v apt-get >/dev/null; then
      apt-get update
      apt-get install -y ca-certificates curl
    else
      dnf install -y ca-certificates curl
    fi
  fi
  case "$(uname -m)" in aarch64) machine=arm64 ;; *) machine=x64 ;; esac
  releases=https://nodejs.org/dist/latest-v22.x
  cd "$(mktemp -d)"
  curl -fsSL "$releases/SHASUMS256.txt" | grep "linux-$machine.tar.gz\\$" > checksum
  archive=$(awk '{ print $2 }' checksum)
  curl -fsSLO "$releases/$archive"
  sha256sum --check checksum
  tar -xzf "$archive" -C /usr/local --strip-components=1
}

${FIND_NODE}
if ! is_recent "$node"; then
  install_node
  node=/usr/local/bin/node
fi
# A grader that cannot start fails the build here, and not each student's submission.
echo '{"answers": {}}' | "$node" "$source/grader/cli.mjs" grade "$source/sheet.json" - --student trial >/dev/null
`;

const RUN = `#!/usr/bin/env bash
root="\${AUTOGRADER_ROOT:-/autograder}"
mkdir -p "$root/results"
# This stays if the grader cannot start.
echo '{"score": 0, "output": "The grader did not finish. Please tell your teacher."}' > "$root/results/results.json"
${FIND_NODE}
"$node" "$root/source/grader/cli.mjs" grade "$root/source/sheet.json" "$root" --platform gradescope
`;

/** `grader` holds the command line, as cli.mjs, with what it needs. */
export function gradescopePackage(sheet: Sheet, grader: Files): Files {
  return {
    "setup.sh": SETUP,
    run_autograder: RUN,
    "sheet.json": JSON.stringify(sheet),
    ...inFolder("grader", grader),
  };
}

/** The e-mail addresses of those who handed in together. They are the ids that pick variants. */
export function gradescopeStudents(metadata: unknown): string[] {
  return readList(readObject(metadata, "The metadata").users, "users").flatMap((user) => {
    const { email } = readObject(user, "A user");
    return typeof email === "string" ? [email] : [];
  });
}

const VISIBILITY = { immediate: "visible", end: "after_due_date", never: "after_published" } as const;

export function gradescopeResults(questions: Question[], marks: Marks) {
  return {
    score: marks.points,
    output: [marks.unreadable, ...marks.notes].filter(Boolean).join("\n"),
    output_format: "text",
    test_output_format: "text",
    test_name_format: "text",
    tests: marks.exercises.map((mark, i) => ({
      number: String(i + 1),
      name: titleOf(questions[i].title, questions[i].settings),
      score: mark.points,
      max_score: mark.maxPoints,
      status: mark.verdict === "correct" ? "passed" : "failed",
      output: feedbackText(questions[i], mark),
      visibility: VISIBILITY[questions[i].feedbackTime],
    })),
  };
}
