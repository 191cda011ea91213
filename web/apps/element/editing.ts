import "../../ui/editor/editor.ts";
import "../../ui/editor/problem-form.ts";

export { toEditable } from "../../library/editing/document.ts";
