/** In millimetres. Sheet.css has the same sizes for the printer. */
export const PAPERS = {
  a4: { name: 'A4', width: 210, height: 297 },
  letter: { name: 'Letter', width: 215.9, height: 279.4 },
} as const;
export type Paper = keyof typeof PAPERS;

/** In millimetres: the margin all round, and the room for the photo, the title and the tempo on the first page. */
export const MARGIN = 15;
export const HEAD = 42;

const LETTER_REGIONS = ['US', 'CA', 'MX', 'CL', 'CO', 'CR', 'GT', 'PA', 'PH', 'PR', 'VE'];

/** The paper that is sold where a language such as "en-GB" is spoken. */
export function usualPaper(language: string): Paper {
  return LETTER_REGIONS.includes(language.split('-').at(-1)!) ? 'letter' : 'a4';
}
