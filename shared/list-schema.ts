import { z } from 'zod';

/** Stops at its first fault. Zod's own array describes them all, which for a million takes gigabytes. */
export function list<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z.custom<unknown[]>(Array.isArray, 'Invalid input: expected array').transform((items, context) => {
    const checked: Item[] = [];
    for (const each of items) {
      const found = item.safeParse(each);
      if (!found.success) {
        const [{ path, message }] = found.error.issues;
        context.issues.push({ code: 'custom', message, path: [checked.length, ...path], input: each });
        return z.NEVER;
      }
      checked.push(found.data);
    }
    return checked;
  });
}
