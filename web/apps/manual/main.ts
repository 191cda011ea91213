// What scripts add to a page of the manual: the search, and a button that copies each example.
import "./search-box.ts";

function copyButton(example: Element): HTMLButtonElement {
  const button = Object.assign(document.createElement("button"), {
    className: "copy",
    textContent: "Copy",
    ariaLive: "polite",
  });
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(`${example.querySelector("code")?.textContent}\n`);
      button.textContent = "Copied";
    } catch {
      getSelection()?.selectAllChildren(example.firstElementChild ?? example);
      button.textContent = "Selected";
    }
    setTimeout(() => Object.assign(button, { textContent: "Copy" }), 2000);
  });
  return button;
}

for (const example of document.querySelectorAll(".example:not(.output)")) example.append(copyButton(example));
