type Attributes = Record<string, string | number | false | undefined>;
/** Elements that are already written. Whatever is false or undefined is left out. */
type Child = string | false | undefined;

/** XML 1.0 has no way to hold most of these, not even as references. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escaped(value: string | number): string {
  if (typeof value === 'number') return String(value);
  return value.replace(UNWRITABLE, ' ').replace(/[&<>"]/g, (mark) => ENTITIES[mark]);
}

function wrapped(name: string, content: string, attributes: Attributes): string {
  let opening = name;
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined && value !== false) opening += ` ${key}="${escaped(value)}"`;
  return content ? `<${opening}>${content}</${name}>` : `<${opening}/>`;
}

/** An element that holds text or a number, or nothing. */
export function leaf(name: string, value: string | number = '', attributes: Attributes = {}): string {
  return wrapped(name, escaped(value), attributes);
}

export function element(name: string, children: readonly Child[], attributes: Attributes = {}): string {
  return wrapped(name, children.filter(Boolean).join(''), attributes);
}

/** An element with each child on a line of its own. */
export function block(name: string, children: readonly Child[], attributes: Attributes = {}): string {
  return wrapped(name, `\n${children.filter(Boolean).join('\n')}\n`, attributes);
}
