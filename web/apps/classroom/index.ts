// The teacher's pages, which a student's sheet never loads.
export { defineExercise, ExerciseSheet } from "../../ui/exercise/exercise.ts";
export { Author } from "./author.ts";
export { Grader } from "./grader.ts";
export { PackList } from "./pack-list.ts";
export { PackSheet } from "./pack-sheet.ts";
