// Sites bind bare letters and arrows, and skip them only while a field of their own has the focus. They cannot see
// into a shadow root, so the keys that the element uses must end at its edge.

/** These leave a field, or are commands that no field knows. Ctrl with Alt types a character. */
const passesField = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent) =>
  /^(Tab|Escape)$/.test(key) || ((ctrlKey || metaKey) && !altKey && /^[^acvxyz]$/i.test(key));

/** Whether the element's script, or the browser on its behalf, acts on this key. */
function isUsed(event: KeyboardEvent): boolean {
  const origin = event.composedPath()[0] as Element;
  return (
    event.defaultPrevented ||
    (origin.matches("input, textarea, select") && !passesField(event)) ||
    (origin.matches("button, summary, a") && /^(Enter| )$/.test(event.key)) ||
    (origin.matches("[tabindex]") && /^(Arrow|Page|Home|End)/.test(event.key))
  );
}

export function keepKeys(host: HTMLElement): void {
  const held = new Set<string>();
  // A key counts as used until it comes back up unused: a part may stop it on the way.
  host.addEventListener("keydown", (event) => held.add(event.code), true);
  host.addEventListener("keydown", (event) => isUsed(event) || held.delete(event.code));
  for (const type of ["keydown", "keypress", "keyup"] as const)
    host.addEventListener(type, (event) => held.has(event.code) && event.stopPropagation());
}
