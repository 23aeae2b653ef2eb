/** "IMG_4127" for "IMG_4127.jpg". */
export function withoutSuffix(name: string): string {
  return name.replace(/(?<=.)\.[^.]*$/, '');
}

const LONGEST = 60;

/** A title as a file name that Windows, macOS and Linux all accept. */
export function portableName(title: string): string {
  const cleaned = Array.from(title.replace(/[<>:"/\\|?*\p{Cc}]/gu, '_'))
    .slice(0, LONGEST)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '');
  if (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(cleaned)) return `_${cleaned}`;
  return cleaned || 'Untitled';
}
