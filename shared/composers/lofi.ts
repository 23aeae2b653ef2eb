import type { Beats } from '../music/drums.ts';

export const LOFI_TEMPO = [68, 92] as const;

// prettier-ignore
export const LOFI_BEATS: Beats = {
  backbeat: '.... x... .... x...',
  kicks: ['X... .... ..x. ....', 'X... .... x.x. ....', 'X... ...o ..x. ....', 'X... ..x. ..x. ....', 'X..o .... ..x. ....', 'X.x. .... ..x. ....', 'X... ...o x.x. ....', 'X..o .... x.x. ....', 'X... ...o .ox. ....', 'X..o ...o ..x. ....'],
  pushes: ['.... .... .... ....', '.... .... .... ...o', '.... .... .... ..x.', '.... .... .... .o..', '.... .... ...o ....', '.... .o.. .... ....'],
  hats: ['x.o. x.o. x.o. x.o.', 'x.o. x.oo x.o. x.o.', 'x.o. x.o. x.oo x.oo', 'x.oo x.o. x.oo x.o.', 'x.oo x.oo x.oo x.oo', 'xoxo xoxo xoxo xoxo'],
  openHats: ['', '.... .... .... ..x.', '.... ..x. .... ....', '.... .... ..x. ....'],
  ghosts: ['', '.... .... .o.. ....', '.... .... .... ...o', '.... ...o .... ....', '.... ...o .o.. ....'],
  shakes: ['..x. ..x. ..x. ..x.', '..xo ..xo ..xo ..xo', '.ox. .ox. .ox. .ox.'],
  fills: ['s...', 's..s', 's.ss', 'k.s. s.k.', 's.kk', 'k..k s...'],
};
