// The script of the pages in pages.ts. It runs in the browser, and is sent as this function's text, so it imports nothing.

export type FrameTask =
  | { act: "close" }
  | ({ act: "put"; value: string; next: string } & PlatformStorage)
  | ({ act: "get"; launch: { state: string; id_token: string } } & PlatformStorage);

/** Where a platform keeps a value for us (LTI Client Side postMessages, and postMessage Storage). */
interface PlatformStorage {
  frame: string;
  origin: string;
  key: string;
}

export async function frameScript(): Promise<void> {
  const task: FrameTask = JSON.parse(document.body.dataset.task ?? "");
  const platform: Window = window.opener ?? window.parent;
  if (task.act === "close") return platform.postMessage({ subject: "org.imsglobal.lti.close" }, "*");

  const ask = (subject: string, value?: string) =>
    new Promise<string>((resolve, reject) => {
      const id = String(Math.random());
      setTimeout(reject, 3000);
      addEventListener("message", ({ origin, data }) => {
        if (origin !== task.origin || data?.message_id !== id || data.subject !== `${subject}.response`)
          return;
        if (data.error) reject();
        else resolve(data.value);
      });
      const store: Window = task.frame === "_parent" ? platform : Reflect.get(platform.frames, task.frame);
      store.postMessage({ subject, message_id: id, key: task.key, value }, task.origin);
    });

  try {
    if (task.act === "put") {
      await ask("lti.put_data", task.value);
      return location.replace(task.next);
    }
    const body = new URLSearchParams({ ...task.launch, proof: await ask("lti.get_data") });
    const reply = await (
      await fetch("/lti/launch", { method: "POST", body, headers: { accept: "application/json" } })
    ).json();
    if (reply.url) return location.replace(reply.url);
    document.querySelector("#otherwise p")?.replaceChildren(reply.error.message);
  } catch {
    // The page already holds what to do instead.
  }
  for (const part of document.querySelectorAll("section")) part.hidden = part.id !== "otherwise";
}
