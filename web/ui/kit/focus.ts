import type { LitElement } from "lit";

const FOCUSABLE = ':is(button, a[href], input, select, textarea, [tabindex="0"]):not(:disabled)';

/** When an update takes away the control that has the focus, the focus goes to the nearest one that is left. */
export function keepFocus(host: LitElement): void {
  let around: Element[] = [];
  host.addController({
    hostUpdate() {
      around = [];
      for (let at = host.shadowRoot?.activeElement; at; at = at.parentElement) around.push(at);
    },
    hostUpdated() {
      if (host.shadowRoot?.activeElement?.matches(":not(:disabled)")) return;
      if (!host.shadowRoot?.activeElement && document.activeElement !== document.body) return;
      for (const box of around.filter(({ isConnected }) => isConnected)) {
        for (const control of [box, ...box.querySelectorAll(FOCUSABLE)]) {
          if (control.matches(FOCUSABLE)) (control as HTMLElement).focus({ preventScroll: true });
          if (control.matches(":focus:not(:disabled)")) return;
        }
      }
    },
  });
}
