import type { Page } from '@playwright/test';
import { drag } from './app.ts';

/** A small seeded generator of numbers from 0 up to 1. */
export function generator(seed: number) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

/** These reach outside the page, or take seconds. Other tests press them. */
const LEFT_ALONE =
  /^(Show in folder|Save a copy|Record|Back up|Restore…|Restore from|Export CSV|Add photos$|Open a track|Locate|Licen|Clear [^t]|Clear:|Print|Save all parts|Look for|Tune|Remove from library|A folder|Pictures|From )/;

const CONTROLS =
  'button, [role=menuitem], [role=option]:not(.tile), [role=radio], label:has([type=checkbox])';

/** The places where a click would land on one of the elements, with their names. */
function targetsOf(page: Page, selector: string) {
  return page.evaluate((among) => {
    const elements = [...document.querySelectorAll<HTMLElement>(among)];
    return elements.flatMap((element) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      const [x, y] = [left + width / 2, top + height / 2];
      if (
        element.matches(':disabled, [aria-disabled=true]') ||
        !element.contains(document.elementFromPoint(x, y))
      )
        return [];
      const name = (element.ariaLabel ?? element.textContent).trim();
      return name === 'Export' && element.closest('[role=dialog], .film-screen') ? [] : [{ name, x, y }];
    });
  }, selector);
}

export function screenOf(page: Page) {
  return page.evaluate(() => {
    if (document.querySelector('.sheet-view') && !document.querySelector('.popover [role=listbox]'))
      return 'sheet';
    if (document.querySelector('[role=dialog], [role=menu], .popover [role=listbox]')) return 'popup';
    const cover = ['arrangement', 'studio', 'slideshow', 'film-screen', 'viewer'].find((name) =>
      document.querySelector(`.${name}`),
    );
    if (cover) return cover;
    return document.querySelector('.browsing')
      ? 'photos'
      : document.querySelector('main h1').textContent.toLowerCase();
  });
}

type Step = (page: Page, pick: <Item>(items: Item[]) => Item) => Promise<string>;

const click =
  (
    selector: string,
    how: { button?: 'right'; clickCount?: number; key?: string; name?: RegExp } = {},
  ): Step =>
  async (page, pick) => {
    const targets = await targetsOf(page, selector);
    const target = pick(
      targets.filter(({ name }) => !LEFT_ALONE.test(name) && (how.name?.test(name) ?? true)),
    );
    if (!target) return `nothing to click in ${selector}`;
    if (how.key) await page.keyboard.down(how.key);
    await page.mouse.click(target.x, target.y, { button: how.button, clickCount: how.clickCount });
    if (how.key) await page.keyboard.up(how.key);
    return `click ${target.name} ${JSON.stringify(how)}`;
  };

const press =
  (keys: string): Step =>
  async (page, pick) => {
    const key = pick(keys.split(' ')).replace('Mod', 'ControlOrMeta');
    // Enter and Space would press whatever has the focus.
    const focused = await page.evaluate(
      () => document.activeElement.closest('button, [role=menuitem]')?.ariaLabel,
    );
    const pressed = /Enter|Space/.test(key) && focused !== undefined ? 'Escape' : key;
    await page.keyboard.press(pressed);
    return `press ${pressed}`;
  };

const scroll: Step = async (page, pick) => {
  const by = pick([-5000, -700, -90, 240, 900, 3000]);
  await page.mouse.move(700, 300);
  await page.mouse.wheel(0, by);
  return `scroll ${by}`;
};

/** A drag, or a double click, somewhere on one of the studio's canvases. */
const draw: Step = async (page, pick) => {
  const frame = (await page.locator('.timeline').boundingBox())!;
  const shares = [0.2, 0.35, 0.5, 0.65, 0.8, 0.95];
  const somewhere = () =>
    [frame.x + pick(shares) * frame.width, frame.y + 76 + pick(shares) * (frame.height - 90)] as [
      number,
      number,
    ];
  const [from, to, how] = [somewhere(), somewhere(), pick(['Alt', 'Shift', '', '', 'twice'])];
  if (how === 'twice') await page.mouse.dblclick(...from);
  else {
    if (how) await page.keyboard.down(how);
    await drag(page, from, to);
    if (how) await page.keyboard.up(how);
  }
  return `draw ${how} from ${from} to ${to}`;
};

const resize: Step = async (page, pick) => {
  const [width, height] = pick([
    [1024, 640],
    [1280, 720],
  ]);
  // A window on the whole screen cannot be resized.
  if (!(await page.evaluate(() => document.fullscreenElement !== null)))
    await page.setViewportSize({ width, height });
  return `resize ${width}`;
};

const PLAYER = [
  click('.player button'),
  click('.player button', { name: /^(Edit track|Slideshow|Another take|Next)$/ }),
];
const AWAY = [click('.sidebar button'), press('Mod+1 Mod+1 Mod+2 Mod+3 Mod+4')];
const LIST = [click('main button'), click('main li > button'), scroll, ...PLAYER, ...AWAY, press('Mod+1')];

/** What a user might do on each screen. A step that is listed twice is taken twice as often. */
export const STEPS: Record<string, Step[]> = {
  photos: [
    click('.tile'),
    click('.tile'),
    click('.tile', { clickCount: 2 }),
    click('.tile', { clickCount: 2 }),
    click('.tile', { button: 'right' }),
    click('.tile', { key: 'ControlOrMeta' }),
    click('.tile', { key: 'Shift' }),
    click('main button'),
    click('main button'),
    click('main button, .sidebar button', { name: /^(Make a film|Moments|Films)/ }),
    press(
      'ArrowRight ArrowDown ArrowUp Home End Enter Escape Space f e x Delete Alt+ArrowRight Mod+z Mod+Shift+z',
    ),
    scroll,
    scroll,
    resize,
    ...PLAYER,
    ...AWAY,
  ],
  viewer: [
    click('.viewer button'),
    press('ArrowRight ArrowLeft f i e Delete Space Mod+z'),
    press('Escape'),
    ...PLAYER,
  ],
  studio: [
    click('.studio button'),
    click('.studio button'),
    press('Mod+a ArrowUp Delete n m s l Space Mod+z Mod+Shift+z'),
    press('n Mod+k Mod+1 Mod+3'),
    draw,
    click('.studio button', { name: /^(Arrangement|Sheet music)$/ }),
    click('button', { name: /^Back to the (library|film)$/ }),
  ],
  arrangement: [
    click('.studio button'),
    click('.editor button', { name: /^(Automation|Bars)/ }),
    draw,
    draw,
    press('Mod+a Mod+c Mod+v Mod+d Alt+ArrowRight Alt+ArrowDown Shift+ArrowRight Delete n m Mod+z'),
    click('button', { name: /^(Back to the (library|film)|Piano roll)$/ }),
  ],
  sheet: [click('.sheet-view button'), press('Escape')],
  'film-screen': [
    click('.film-screen button, .film-screen label'),
    click('.film-screen button'),
    click('.shot'),
    press('ArrowRight Alt+ArrowRight Delete Space Mod+z Mod+Shift+z'),
    press('Escape Mod+1'),
  ],
  slideshow: [press('ArrowRight ArrowLeft Space'), press('Escape'), click('.slideshow button')],
  albums: LIST,
  tracks: LIST,
  films: LIST,
  moments: LIST,
  insights: LIST,
  popup: [click(CONTROLS), click(CONTROLS), press('Escape')],
};

const named = (name: RegExp) => click('button', { name });

/** From a screen, the step to each one that chance seldom finds. */
const DOORS: Record<string, Record<string, Step>> = {
  photos: {
    albums: named(/^All albums/),
    moments: named(/^Moments/),
    films: named(/^Films/),
    tracks: named(/^Tracks/),
    insights: named(/^Insights/),
    'film-screen': named(/^Make a film/),
    arrangement: named(/^Edit track/),
    sheet: named(/^Edit track/),
  },
  studio: { arrangement: named(/^Arrangement$/), sheet: named(/^Sheet music$/) },
};

/** A screen's steps, with as many again of each one that leads towards a screen that is sought. */
export function stepsTowards(sought: string[], screen: string) {
  const doors = sought.flatMap((each) => DOORS[screen]?.[each] ?? []);
  return STEPS[screen].flatMap((step) => [step, ...doors]);
}
