export { defineExercise, ExerciseSheet } from "../../ui/exercise/exercise.ts";
export { Author } from "./author.ts";
export { Grader } from "./grader.ts";
