// The base of the classroom's elements. When an update removes, hides or disables the control that has the focus, the
// one that takes its place gets it.
import { LitElement, type PropertyValues } from "lit";

const CONTROLS = "button, input, select, textarea, summary, a[href], [tabindex]";

const isUsable = (control: Element) => !control.matches(":disabled") && control.getClientRects().length > 0;
const controlsIn = (box: ParentNode) => [...box.querySelectorAll<HTMLElement>(CONTROLS)].filter(isUsable);

export class Panel extends LitElement {
  protected override update(changed: PropertyValues): void {
    const focused = this.shadowRoot?.activeElement;
    const places: { box: ParentNode; index: number }[] = [];
    const follows = (other: Node) =>
      (focused?.compareDocumentPosition(other) ?? 0) & Node.DOCUMENT_POSITION_PRECEDING;
    for (let box = focused?.parentNode; box; box = box.parentNode)
      places.push({ box, index: controlsIn(box).filter(follows).length });
    super.update(changed);
    if (!focused || isUsable(focused)) return;
    for (const { box, index } of places) {
      const controls = box.isConnected ? controlsIn(box) : [];
      const heir = controls[index] ?? controls.at(-1);
      heir?.focus();
      if (heir) return;
    }
  }

  /** Moves the focus once the next update is drawn. */
  protected async focusOn(selector: string): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }
}
