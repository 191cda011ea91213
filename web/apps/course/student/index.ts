/** What a student sees at an address. */
export function view(_route: URLSearchParams): Element {
  return document.createElement("div");
}
