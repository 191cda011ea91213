// A lesson's page.
import { counted } from "../../../library/base/words.ts";
import { progress } from "../progress.ts";
import { finishedRecord, isFinished, lessonRecords } from "../records.ts";
import { all, find, isDone, onPress } from "./part.ts";
import { startPart } from "./start.ts";

function showProgress(slug: string): void {
  const questions = all(document, "[data-counts]");
  for (const part of all(document, "[data-record]")) part.classList.toggle("ticked", isDone(part));
  const open = questions.filter((part) => !isDone(part));
  if (open.length === 0 && !isFinished(slug)) progress.write(finishedRecord(slug), true);
  const tally = find(document, ".tally");
  const text = isFinished(slug)
    ? "You have finished this lesson."
    : `You have answered ${questions.length - open.length} of ${counted(questions.length, "question")}.`;
  const warning = progress.kept ? "" : " This browser cannot keep your progress.";
  if (tally.textContent !== text + warning) tally.textContent = text + warning;
  tally.classList.toggle("ticked", isFinished(slug));
  const link = find<HTMLAnchorElement>(document, ".unanswered");
  link.hidden = isFinished(slug);
  link.href = `#${open[0]?.id}`;
  find(document, '[data-action="forget"]').hidden = progress.names(lessonRecords(slug)).length === 0;
}

const slug = find(document, "main").dataset.lesson ?? "";
for (const part of all(document, "[data-part]")) void startPart(part);
onPress(document, "forget", () => {
  if (!confirm("Clear your answers in this lesson?")) return;
  progress.forget(lessonRecords(slug));
  find(document, ".tally").focus();
});
progress.watch(() => showProgress(slug));
showProgress(slug);
