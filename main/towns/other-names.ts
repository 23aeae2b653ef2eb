// GeoNames gives some well-known cities in English and others in their own language, and people type either.
import type { PlaceName } from '../../shared/moments/place-name.ts';
import { folded } from '../../shared/words.ts';

/** By their English names. */
export const OWN_NAMES: Record<string, string> = {
  Aarhus: 'Århus',
  Antwerp: 'Antwerpen',
  Athens: 'Athína',
  Belgrade: 'Beograd',
  Bruges: 'Brugge',
  Brussels: 'Bruxelles',
  Bucharest: 'București',
  Cologne: 'Köln',
  Copenhagen: 'København',
  Florence: 'Firenze',
  Geneva: 'Genève',
  Genoa: 'Genova',
  Ghent: 'Gent',
  Gothenburg: 'Göteborg',
  Havana: 'La Habana',
  Lisbon: 'Lisboa',
  Lucerne: 'Luzern',
  Marrakesh: 'Marrakech',
  Milan: 'Milano',
  Munich: 'München',
  Naples: 'Napoli',
  Nuremberg: 'Nürnberg',
  Padua: 'Padova',
  Prague: 'Praha',
  Rome: 'Roma',
  Seville: 'Sevilla',
  'The Hague': 'Den Haag',
  Turin: 'Torino',
  Venice: 'Venezia',
  Vienna: 'Wien',
  Warsaw: 'Warszawa',
};

const COUNTRY_NAMES: Record<string, string> = {
  'United States': 'USA',
  'United Kingdom': 'UK Britain',
  Netherlands: 'Holland',
  Türkiye: 'Turkey',
  Czechia: 'Czech Republic',
};

/** Letters that are not a plain one with an accent, as an English keyboard has them. */
const PLAIN: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  ħ: 'h',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  '’': "'",
};

/** What a search for a place looks through. */
export function wordsOfPlace({ town, region, country }: PlaceName): string {
  const words = folded([town, OWN_NAMES[town], region, country, COUNTRY_NAMES[country]].join(' '));
  const plain = words.replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter);
  return plain === words ? words : `${words} ${plain}`;
}
