// The rhythms of tunes. Styles that sing alike share them.
import type { Feet } from '../../composing/tune/motifs.ts';

/** Even and dotted notes that lean on the beat. */
export const SUNG_IN_FOUR: Feet = {
  heads: ['x---', '..x-', 'x-x-', 'x--x', '..xx', 'xx--', '.xx-', 'x-xx', 'xxx-', '.xxx', 'x--xx---', 'xxxx'],
  tails: ['x---', '--x-', 'x-x-', 'x--x', '--xx', '-xx-', 'x-xx', 'xxx-', '-xxx', 'xxxx'],
  rests: ['x--- --..', 'x-x- --..', 'x--- x-..', 'xxx- --..', 'x--x x-..', 'xx-- --..', 'x-xx x-..'],
  landings: ['x-x- x--.', 'x--x x--.', 'x-xx x--.', 'xxx- x--.', '.xxx x--.', 'xxxx x--.'],
  closes: ['x--- --..', 'x--- ---.', 'x-x- --..'],
  pickUps: ['x-', 'xx', 'x', 'xxx'],
  pushed: 0.1,
};

/** A waltz or a minuet. */
export const SUNG_IN_THREE: Feet = {
  heads: ['x---', '..x-', 'x-x-', 'x--x', '..xx', 'xx--', '.xx-', 'x-xx', 'xxx-', '.xxx', 'x--xx---', 'xxxx'],
  tails: ['--', 'x-', '-x', 'xx', 'x--x'],
  rests: ['x- -- --', 'x- -- ..', 'x- x- --', 'xx x- ..', 'x- x- ..'],
  landings: ['x- x- --', 'xx x- --', 'x- -x x-', 'x- xx x-', 'xx xx x-'],
  closes: ['x- -- -.', 'x- -- ..', 'x- x- -.'],
  pickUps: ['x-', 'xx', 'x'],
};

/** A lilt: long, short. */
export const SUNG_IN_SIX: Feet = {
  heads: ['x--', '..x', 'x-x', 'xx-', '.xx', 'x--xx-', 'xxx', 'x-xxx-', 'x---xx'],
  tails: ['x--', '--x', 'x-x', '-xx', 'xxx', 'x--xx-', 'xx-'],
  rests: ['x-- --.', 'x-- x-.', 'x-x x-.', 'x-- -..', 'xx- --.'],
  landings: ['x-- x-.', 'x-x x-.', '.xx x-.', 'xxx x-.', 'x--xx- x---..'],
  closes: ['x-- --.', 'x-- -..', 'x-- x-.'],
  pickUps: ['x', 'x', 'xx'],
};

/** Long notes, and quick ones that lead to them. */
export const BROAD: Feet = {
  flow: 0.62,
  heads: ['x---', '..x-', 'x-x-', 'x--x', '..xx', 'xx--', 'x-----xx', 'x-xx', 'xxx-', 'x--xx---', 'x--xxx'],
  tails: ['x---', '--x-', 'x-x-', 'x--x', '--xx', 'x---x--x', 'x-xx', 'xxx-', '-xxx', 'x--xxx'],
  rests: ['x--- ---.', 'x--- x--.', 'x-x- ---.', 'x--- --..', 'xxx- ---.', 'x--x x--.'],
  landings: ['x--- x--.', 'x-x- x--.', 'x--x x--.', 'x-xx x--.', 'xxx- x--.', '.xxx x--.'],
  closes: ['x--- ---.', 'x--- --..', 'x-x- ---.'],
  pickUps: ['x-', 'xx', 'x', 'x-'],
};

/** Eighths that are tied over the beat, as words would have them. */
export const POPULAR: Feet = {
  heads: ['x---', '..x-', 'x--x', 'x-x-', '..xx', '.x-x', '.xx-', 'x-xx', 'xx-x', 'xxx-', '.xxx', 'xxxx'],
  tails: ['x---', '--x-', 'x-x-', '-xx-', '-x-x', '--xx', 'x--x', 'xxx-', '-xxx', 'x-xx'],
  rests: ['x--- -...', 'x-x- -...', 'x--x --..', 'xx-- -...', 'xxx- -...', 'x-xx --..', 'x--- --..'],
  landings: [
    'x-x- x-..',
    'x--x --..',
    'x-xx --..',
    'xx-x --..',
    'xxx- x-..',
    '.xxx x-..',
    'x-xx xx..',
    'xxxx x-..',
  ],
  closes: ['x--- --..', 'x-x- --..', 'xx-- --..'],
  pickUps: ['xx', 'x', 'xxx', 'x-'],
  pushed: 0.45,
};

/** The same, with sixteenths that only a machine could sing. */
export const QUICK: Feet = {
  heads: [
    'x---',
    'x--x',
    'x-x-',
    '..xx',
    '.xx-',
    'x--x--x-',
    'x-xx',
    'xx-x',
    'xxx-',
    '.xxx',
    'x---x-xx',
    'x-xxx---',
    'xxxx',
  ],
  tails: ['x---', '--x-', 'x-x-', '-xx-', '--xx', 'x--x--x-', 'xxx-', '-xxx', 'x-xx', 'xxxx'],
  rests: ['x--- -...', 'x-x- -...', 'x--x --..', 'xxx- -...', 'x-xx --..', 'x--- --..'],
  landings: ['x-x- x-..', 'x-xx --..', 'xx-x --..', 'xxx- x-..', '.xxx x-..', 'xxxx x-..'],
  closes: ['x--- --..', 'x-x- --..', 'x-xx --..'],
  pickUps: ['xx', 'x', 'xxx', 'x-'],
  pushed: 0.35,
};

/** Threes against the four of a dance beat. */
export const DRIVING: Feet = {
  flow: 0.55,
  heads: [
    'x--x----',
    'x-----x-',
    '...x--x-',
    'x--x--x-',
    '..x--x--',
    'x-x--x--',
    'x--x-x--',
    'x--x---x',
    'x-x-x--x',
  ],
  tails: ['--x-----', '----x---', '-x-----x', '-x--x---', 'x--x----', '--x--x--', 'x--x--x-', '-x--x-x-'],
  rests: ['x--x --x- ---- ....', 'x--x ---- ---- ....', 'x--- ---- ---- ....'],
  landings: ['x--x --x- ---- ....', 'x--x --x- -x-- ....', 'x--x --x- x--- ....'],
  closes: ['x--- -...', 'x--x --x- ---- ....'],
  pickUps: ['xx', 'x', 'x'],
};

/** Late starts and short phrases. */
export const LAID_BACK: Feet = {
  heads: [
    'x---',
    '..x-',
    'x--x',
    'x-x-',
    '..xx',
    '.x-x',
    '.xx-',
    'x--x--x-',
    'x-xx',
    'xx-x',
    '.xxx',
    'x-----xx',
    'xxx-',
  ],
  tails: ['x---', '-x--', '--x-', 'x-x-', '-xx-', 'x--x', '--xx', 'xxx-', 'x-xx'],
  rests: ['x--- ....', 'x-x- --..', 'xx-- -...', 'x--x --..', 'xxx- -...', '.xx- --..'],
  landings: ['.xx- x-..', 'x-xx --..', 'xx-x --..', 'xxx- x-..', '.xxx x-..', 'x-xx xx..', 'xxxx x-..'],
  closes: ['x--- -...', 'xx-- --..', 'x-x- --..'],
  pickUps: ['xx', 'x', 'xxx', 'x-'],
  pushed: 0.55,
};

/** Phrases that end off the beat. */
export const SWUNG: Feet = {
  heads: ['x---', '..x-', 'x--x', 'x-x-', '..xx', '.x-x', '.xx-', 'x-xx', 'xx-x', 'xxx-', '.xxx', 'xxxx'],
  tails: ['x---', '--x-', 'x-x-', '-xx-', 'xx--', '--xx', 'x--x', 'xx-x', '-xxx', 'x-xx'],
  rests: ['x--- -...', 'x--x --..', 'xx-- -...', 'x--- --..', 'x-xx --..', 'x-x- -...'],
  landings: ['x--x --..', 'x-xx --..', 'xx-x --..', 'x-x- xx..', '.xxx --..', 'xxxx --..'],
  closes: ['x--- --..', 'x--- -...', 'xx-- --..'],
  pickUps: ['xx', 'x', 'xxx', 'x-'],
  pushed: 0.6,
};

/** A solo in running eighths. Under a full swing, two sixteenths and an eighth are a triplet. */
export const BEBOP: Feet = {
  heads: ['x--x', '..xx', 'x-xx', '.xxx', 'xx-x', '..x-xxx-', 'x---xxx-', 'xxx-x---', 'xxxx'],
  tails: ['xx-x', 'x-xx', '-xxx', 'xxxx', 'xxx-x-x-', 'x-x-xxx-'],
  rests: ['xx-- ....', 'xxxx -...', 'x-xx -...', 'xxx- ....'],
  landings: ['xxxx -...', 'xxxx xx..', '.xxx xx..', 'x-xx xx..'],
  closes: ['xx-- -...'],
  pickUps: ['xx', 'x', 'xxx'],
  pushed: 0.3,
};

/** The same in a jazz waltz. */
export const BEBOP_IN_THREE: Feet = {
  heads: ['x-xx', '.xxx', 'xx-x', 'xxxx', '..x-xxx-', 'x-x-xxx-'],
  tails: ['-x', 'xx', 'xx'],
  rests: ['xx -- ..', 'x- -x -.', 'xx x- ..'],
  landings: ['xx xx -.', '.x xx -.', 'x- xx -.'],
  closes: ['xx -- ..'],
  pickUps: ['xx', 'x'],
  pushed: 0.3,
};

/** A few notes, with room to ring. */
export const SPARSE: Feet = {
  flow: 0.5,
  heads: ['x---', '..x-', '.x--', '...x', 'x-x-', 'x--x', 'xx--', '..xx', '.xx-', '.x-x', 'xxx-', 'x-xx'],
  tails: ['----', 'x---', '--x-', '-x--', 'x-x-', 'xx--', '-xx-'],
  rests: ['x--- x---', 'x-x- ----', 'x--x ----', '..x- x---'],
  landings: ['x-x- x---', 'x-xx ----', 'xxx- ----', '.xx- x---', 'xxxx ----'],
  closes: ['x--- ----', '..x- ----', 'x-x- ----'],
  pickUps: ['x-', 'x', 'xx', 'x-'],
};

/** The same in three. */
export const SPARSE_IN_THREE: Feet = {
  ...SPARSE,
  tails: ['--', 'x-', '-x', 'xx'],
  rests: ['x- -- x-', 'x- -x --', 'x- x- --', '.. x- x-'],
  landings: ['x- x- --', 'xx x- --', 'x- xx --', '.x x- --', 'xx xx --'],
  closes: ['x- -- --', 'x- x- --'],
};
