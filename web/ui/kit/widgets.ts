// Buttons, notes and labelled fields, as sheet-styles.ts styles them.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { createRef, ref } from "lit/directives/ref.js";

export const inputOf = (event: Event) => event.target as HTMLInputElement;

interface ButtonOptions {
  look?: "primary" | "quiet";
  pressed?: boolean;
  disabled?: boolean;
  /** For a screen reader, where the label alone does not say enough. */
  name?: string;
}

export function button(
  label: string | TemplateResult,
  act: (event: Event) => unknown,
  options: ButtonOptions = {},
) {
  const { look, pressed, disabled, name } = options;
  return html`<button type="button" class=${look ?? nothing} aria-pressed=${pressed ?? nothing}
    aria-label=${name ?? nothing} ?disabled=${disabled} @click=${act}>${label}</button>`;
}

/** One button for each key of `titles`, of which one is pressed. */
export function choiceButtons<K extends string>(
  name: string,
  titles: [K, string][],
  chosen: unknown,
  choose: (key: K) => void,
) {
  const buttons = titles.map(([key, title]) => button(title, () => choose(key), { pressed: key === chosen }));
  return html`<div class="row" role="group" aria-label=${name}>${buttons}</div>`;
}

/** Nothing, if there is no text. */
export const note = (text?: unknown, tone = "") =>
  text ? html`<p class="note ${tone}">${text}</p>` : nothing;

/** Screen readers say what appears in it. */
export const announced = (...content: unknown[]) =>
  html`<div class="live stack" role="status">${content}</div>`;

export const fieldError = (text?: string) =>
  html`<div class="live" role="alert">${text ? html`<p class="error">${text}</p>` : nothing}</div>`;

export const labelled = (label: string, input: unknown) =>
  html`<label class="field"><span>${label}</span>${input}</label>`;

export function filePicker(
  label: string,
  onFiles: (files: File[]) => void,
  { accept = "", multiple = false, folder = false } = {},
) {
  const chosen = (event: Event) => {
    const files = [...(inputOf(event).files ?? [])];
    inputOf(event).value = "";
    if (files.length > 0) onFiles(files);
  };
  return html`${button(label, (event) => (inputOf(event).nextElementSibling as HTMLElement).click())}
    <input type="file" hidden aria-label=${label} accept=${accept} ?multiple=${multiple}
      ?webkitdirectory=${folder} @change=${chosen} />`;
}

export function textField(
  label: string,
  value: string | undefined,
  set: (text?: string) => void,
  { rows = 0, help = "" } = {},
) {
  const typed = (event: Event) => set(inputOf(event).value || undefined);
  const text = live(value ?? "");
  return labelled(
    label,
    rows
      ? html`<textarea rows=${rows} placeholder=${help} .value=${text} @input=${typed}></textarea>`
      : html`<input placeholder=${help} .value=${text} @input=${typed} />`,
  );
}

/** A value out of range is not taken, and the field says why. */
export function numberField(
  label: string,
  value: number,
  set: (value: number) => void,
  { min = 0, max = 1e6, step = "1" } = {},
) {
  const fault = createRef<HTMLElement>();
  const typed = (event: Event) => {
    const input = inputOf(event);
    const { valid, rangeUnderflow, rangeOverflow, stepMismatch } = input.validity;
    const bound = rangeUnderflow ? `At least ${min}.` : rangeOverflow && `At most ${max}.`;
    const why = valid ? "" : bound || (stepMismatch ? "No fractions." : "Not a number.");
    if (fault.value) fault.value.textContent = why && `${why} It stays at ${value}.`;
    if (why) input.value = String(value);
    else set(input.valueAsNumber);
  };
  const input = html`<input type="number" required min=${min} max=${max} step=${step} .value=${String(value)} @change=${typed} />`;
  return html`<div>${labelled(label, input)}<p class="error" role="alert" ${ref(fault)}></p></div>`;
}

export function tickField(label: string, checked: boolean, set: (checked: boolean) => void) {
  return html`<label class="check">
    <input type="checkbox" .checked=${live(checked)} @change=${() => set(!checked)} />${label}
  </label>`;
}

export function choiceField<K extends string>(
  label: string,
  titles: Partial<Record<K, string>>,
  value: K,
  set: (value: K) => void,
) {
  const options = Object.entries(titles).map(
    ([key, title]) => html`<option value=${key} .selected=${live(key === value)}>${title}</option>`,
  );
  return labelled(
    label,
    html`<select @change=${(event: Event) => set(inputOf(event).value as K)}>${options}</select>`,
  );
}
