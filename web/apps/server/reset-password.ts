import { BlossomLabError } from "../../library/base/error.ts";
import { setPassword, teacherByEmail } from "./accounts.ts";
import { migrate } from "./migrations.ts";
import { hashPassword, newSecret } from "./secrets.ts";
import { type Place, withStore } from "./storage.ts";

/** Gives the teacher's new password. */
export function resetPassword(place: Place, email: string): Promise<string> {
  return withStore(place, false, async (store) => {
    await migrate(store.db);
    const teacher = await teacherByEmail(store.db, email);
    if (!teacher) throw new BlossomLabError("invalid-input", `No teacher has the address "${email}".`);
    const password = newSecret(15);
    const hashed = await hashPassword(password);
    await store.write((db) => setPassword(db, teacher.id, hashed));
    return password;
  });
}
