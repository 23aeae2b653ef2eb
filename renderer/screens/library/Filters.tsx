import { ListFilter, Sparkles, X } from 'lucide-react';
import { Fragment, type JSX } from 'react';
import { Button, DialogTrigger, Popover } from 'react-aria-components';
import { TRAITS, type Search, type Trait, type View } from '../../../shared/api/view.ts';
import { COLOUR_NAMES } from '../../../shared/colour.ts';
import { rangeText, titleOf } from '../../../shared/insights/subjects.ts';
import { capitalised } from '../../../shared/words.ts';
import { newAlbum } from '../../state/library/album-actions.ts';
import { changeSearch, isSearching, showView } from '../../state/navigation.ts';
import { Check } from '../../ui/Check.tsx';
import type { Action } from '../../ui/menus.tsx';
import { Picker } from '../../ui/Picker.tsx';
import { Segments } from '../../ui/Segments.tsx';

const TRAIT_NAMES: Record<Trait, [is: string, isNot: string]> = {
  favourite: ['Favourites', 'Not favourites'],
  screenshot: ['Screenshots', 'Not screenshots'],
  panorama: ['Panoramas', 'Not panoramas'],
  people: ['People', 'No people'],
  track: ['Has a track', 'Has no track'],
  video: ['Videos', 'Not videos'],
  live: ['Live Photos', 'Not Live Photos'],
};
const SENSES = [
  ['any', 'Any'],
  ['only', 'Only'],
  ['not', 'Not'],
] as const;

function setTrait({ traits = {} }: Search, trait: Trait, wanted: boolean | undefined): void {
  const others = Object.entries(traits).filter(([name]) => name !== trait);
  changeSearch({ traits: Object.fromEntries(wanted === undefined ? others : [...others, [trait, wanted]]) });
}

export function FilterButton({ search = {} }: { search?: Search }): JSX.Element {
  const { traits = {}, colour, dates = { from: '', to: '', not: false } } = search;
  const setDates = (changes: Partial<typeof dates>): void => {
    const next = { ...dates, ...changes };
    changeSearch({ dates: next.from || next.to ? next : undefined });
  };
  return (
    <DialogTrigger>
      <Button className="button filter-button">
        <ListFilter aria-hidden />
        <span className="when-wide">Filter</span>
      </Button>
      <Popover className="popover form filters">
        {TRAITS.map((trait) => (
          <Fragment key={trait}>
            <span>{TRAIT_NAMES[trait][0]}</span>
            <Segments
              label={TRAIT_NAMES[trait][0]}
              options={SENSES}
              value={traits[trait] === undefined ? 'any' : traits[trait] ? 'only' : 'not'}
              onChange={(sense) => setTrait(search, trait, sense === 'any' ? undefined : sense === 'only')}
            />
          </Fragment>
        ))}
        <span>Colour</span>
        <div>
          <Picker
            label="Colour"
            options={[['any', 'Any'], ...COLOUR_NAMES.map((name) => [name, capitalised(name)] as const)]}
            value={colour?.name ?? 'any'}
            onChange={(name) =>
              changeSearch({ colour: name === 'any' ? undefined : { name, not: colour?.not ?? false } })
            }
          />
          {colour && (
            <Check
              label="Any but this"
              value={colour.not}
              onChange={(not) => changeSearch({ colour: { ...colour, not } })}
            />
          )}
        </div>
        <span>Taken</span>
        <div>
          <input
            className="field"
            type="date"
            max="9999-12-31"
            aria-label="From"
            value={dates.from}
            onChange={({ target }) => setDates({ from: target.value })}
          />
          to
          <input
            className="field"
            type="date"
            max="9999-12-31"
            aria-label="To"
            value={dates.to}
            onChange={({ target }) => setDates({ to: target.value })}
          />
        </div>
        {search.dates && (
          <>
            <span />
            <Check label="Outside these days" value={dates.not} onChange={(not) => setDates({ not })} />
          </>
        )}
      </Popover>
    </DialogTrigger>
  );
}

/** What takes the focus from a chip that goes: a neighbour, or else the Filter button. */
function heirOf(chip: Element): HTMLElement | null {
  const others = [chip.nextElementSibling, chip.previousElementSibling];
  const neighbour = others.find((other) => other?.matches('.chip'));
  return (neighbour as HTMLElement | undefined) ?? document.querySelector('.filter-button');
}

/** What narrows the view, each with a way to let it go. */
export function FilterChips({ view }: { view: View }): JSX.Element | undefined {
  const { band, search = {} } = view;
  if (!band && !isSearching(search)) return undefined;
  const { traits = {}, colour, dates } = search;
  const chips: (Action | undefined)[] = [
    band && {
      label: `${titleOf(band.of)}: ${rangeText(band)}`,
      run: () => showView({ ...view, band: undefined }),
    },
    ...TRAITS.filter((trait) => trait in traits).map((trait) => ({
      label: TRAIT_NAMES[trait][traits[trait] ? 0 : 1],
      run: () => setTrait(search, trait, undefined),
    })),
    colour && {
      label: capitalised(`${colour.not ? 'not ' : ''}${colour.name}`),
      run: () => changeSearch({ colour: undefined }),
    },
    dates && {
      label: capitalised(
        [dates.not && 'not', dates.from && `from ${dates.from}`, dates.to && `up to ${dates.to}`]
          .filter(Boolean)
          .join(' '),
      ),
      run: () => changeSearch({ dates: undefined }),
    },
  ];
  return (
    <div className="chips">
      {chips.map(
        (chip) =>
          chip && (
            <Button
              key={chip.label}
              className="button chip"
              aria-label={`Clear: ${chip.label}`}
              onPress={({ target }) => {
                heirOf(target)?.focus();
                chip.run?.();
              }}
            >
              {chip.label}
              <X aria-hidden />
            </Button>
          ),
      )}
      {isSearching(search) && (
        <Button className="button quiet" onPress={() => newAlbum({ search })}>
          <Sparkles aria-hidden />
          Save as a smart album
        </Button>
      )}
    </div>
  );
}
