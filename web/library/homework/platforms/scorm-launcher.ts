// The script of a SCORM package. Its source text is what gets exported, so it may use nothing outside itself.

interface Lms {
  LMSInitialize(empty: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(empty: ""): string;
  LMSFinish(empty: ""): string;
}

/** The browser keeps a student's work under a key that ends in `keptAs` and their id. */
export async function launch(page: Window, sheet: string, keptAs: string): Promise<void> {
  const MOST_SUSPEND_DATA = 4096;
  const PAUSE_MS = 3000;
  const { document } = page;
  const warn = (text: string) => document.querySelector("[role=alert]")?.replaceChildren(text);

  const climb = (start: Window | null): Lms | undefined => {
    let frame = start;
    for (let height = 0; frame && height < 20; height++) {
      try {
        const { API } = frame as { API?: Lms };
        if (API) return API;
      } catch {
        // A frame of another origin hides its API, but one above it may not.
      }
      frame = frame.parent === frame ? null : frame.parent;
    }
    return undefined;
  };
  const found = climb(page) ?? climb(page.opener) ?? climb(page.top?.opener ?? null);
  const lms = found && String(found.LMSInitialize("")) === "true" ? found : undefined;
  const get = (name: string) => String(lms?.LMSGetValue(`cmi.${name}`) ?? "");
  const mode = get("core.lesson_mode") || "normal";
  const recording = mode === "normal" ? lms : undefined;
  const expectSaved = (reply: string) => {
    if (String(reply) !== "true") warn("The course site did not save your work. It is kept in this browser.");
  };
  let pause: number | undefined;
  const commit = () => {
    page.clearTimeout(pause);
    pause = undefined;
    if (recording) expectSaved(recording.LMSCommit(""));
  };
  // A commit can be a request that blocks the page, so it waits for a pause in the typing.
  const store = (values: Record<string, string>) => {
    if (!recording) return;
    for (const [name, value] of Object.entries(values))
      expectSaved(recording.LMSSetValue(`cmi.${name}`, value));
    page.clearTimeout(pause);
    pause = page.setTimeout(commit, PAUSE_MS);
  };

  // Work is stored as its JSON, or deflated and in base 64 where that is too long or not ASCII.
  const through = (data: BlobPart, stream: CompressionStream | DecompressionStream) =>
    new Response(new Blob([data]).stream().pipeThrough(stream));
  const deflated = async (value: string) =>
    btoa(
      String.fromCharCode(
        ...new Uint8Array(await through(value, new CompressionStream("deflate")).arrayBuffer()),
      ),
    );
  const restored = async (data: string) => {
    if (data === "" || data.startsWith("{")) return data;
    const bytes = Uint8Array.from(atob(data), (sign) => sign.charCodeAt(0));
    return through(bytes, new DecompressionStream("deflate")).text();
  };
  let latest = "";
  const keep = async (value: string) => {
    latest = value;
    const data = value.length <= MOST_SUSPEND_DATA && /^[ -~]*$/.test(value) ? value : await deflated(value);
    if (value !== latest) return;
    if (data.length <= MOST_SUSPEND_DATA) store({ suspend_data: data });
    else
      warn(
        "Your work is too long for the course site to keep. It is kept in this browser, and your score counts.",
      );
  };

  const forget = (student: string) => {
    const ending = keptAs + student.normalize("NFC").trim().toLowerCase();
    try {
      for (const key of Object.keys(page.localStorage))
        if (key.endsWith(ending)) page.localStorage.removeItem(key);
    } catch {
      // Where storage is blocked, nothing was kept.
    }
  };

  const element = document.createElement("blossom-lab");
  const source = Object.assign(document.createElement("script"), { type: "application/json", text: sheet });
  element.append(source);
  if (lms) {
    if (["not attempted", ""].includes(get("core.lesson_status")))
      store({ "core.lesson_status": "incomplete" });
    store({ "core.exit": "suspend" });
    commit();
    element.setAttribute("hosted", "");
    element.setAttribute("student", get("core.student_id"));
    const data = get("suspend_data");
    element.setAttribute("value", await restored(data).catch(() => ""));
    element.toggleAttribute("disabled", mode === "review");
    if (mode === "review") warn("This attempt is over, so its answers cannot be changed.");
    else if (mode !== "normal") warn("This is a preview, so no score will be reported.");
    // A new attempt must not open with the last one's answers and locks, which this browser still has.
    if (recording && !data && get("core.entry") === "ab-initio") forget(get("core.student_id"));
  } else {
    warn("No course site was found, so no score will be reported.");
  }
  element.addEventListener("answer-change", (event) => keep((event as CustomEvent).detail.value));
  element.addEventListener("hand-in", (event) => {
    store({
      "core.score.min": "0",
      "core.score.max": "100",
      "core.score.raw": String(Math.round((event as CustomEvent).detail.score * 10000) / 100),
      "core.lesson_status": "completed",
    });
    commit();
  });
  document.querySelector("main")?.append(element);

  const began = Date.now();
  const leave = () => {
    const seconds = Math.floor((Date.now() - began) / 1000);
    const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
    store({ "core.session_time": parts.map((part) => String(part).padStart(2, "0")).join(":") });
    commit();
    lms?.LMSFinish("");
  };
  // A phone may end a hidden page without another event.
  document.addEventListener("visibilitychange", () => document.hidden && pause !== undefined && commit());
  page.addEventListener("pagehide", leave, { once: true });
}
