import type { Decider } from '../calibration/decider.ts';
import type { Band, Tuning } from '../composing/arranging/arrangement.ts';
import { bassRungs, rooted, withKick } from '../composing/arranging/bass.ts';
import { assembled, inTurn } from '../composing/arranging/choose-figures.ts';
import type { Way } from '../composing/arranging/cues.ts';
import { chooseGroove, DRUM, drummer, type Kit } from '../composing/arranging/drums.ts';
import { accompanist, comped, inBars, sustained } from '../composing/arranging/figures.ts';
import { roll } from '../composing/arranging/flourishes.ts';
import { chooseLook } from '../composing/arranging/look.ts';
import { asWritten, ornamented, softer, transposed } from '../composing/arranging/variation.ts';
import { bassLine, closeChords, spread, type Voicings } from '../composing/arranging/voicing.ts';
import { HOOK_GESTURES } from '../composing/lead-sheet/gestures.ts';
import type { SheetSection } from '../composing/lead-sheet/lead-sheet.ts';
import { chooseInstrument } from '../composing/lead-sheet/mood.ts';
import { overlap } from '../music/score.ts';
import { FOUR_FOUR } from '../theory/metre.ts';
import { EIGHTH, QUARTER, SIXTEENTH } from '../units.ts';
import { composerOf, type Cast, type Composer } from './composer.ts';
import { LOOPS } from './harmonies/loops.ts';
import { produce } from './productions/club.ts';
import { ARPEGGIOS, BREAK, FLOOR, FORMS, OFFBEATS, ROLLING, STABS } from './tables/club.ts';
import { DRIVING, POPULAR } from './tables/feet.ts';
import { HOOK_PLANS } from './tables/plans.ts';

function cast(decide: Decider): Cast {
  const isBreak = decide.chance('beat', decide.busyness(), 0.3, (yes) =>
    yes ? 'A broken beat' : 'Four on the floor',
  );
  return {
    style: {
      metre: FOUR_FOUR,
      tempo: [108, 146],
      forms: FORMS,
      harmonies: LOOPS,
      plans: HOOK_PLANS,
      feet: decide.any('groove', [POPULAR, POPULAR, POPULAR, DRIVING]),
      gestures: HOOK_GESTURES,
      idiom: { semitoneSteps: 0.35, repeats: 0.6, leaps: 0.8 },
      range: [60, 83],
      isSquare: true,
      loops: true,
      isDoubledAbove: true,
      ring: 2.5,
    },
    band: (tuning) => band(decide, isBreak, tuning),
  };
}

function band(decide: Decider, isBreak: boolean, tuning: Tuning): Band {
  const groove = chooseGroove(decide, isBreak ? BREAK : FLOOR);
  const drums = drummer(groove);
  const beat: Kit = {
    kick: DRUM.kick,
    backbeat: isBreak ? DRUM.snare : DRUM.clap,
    hats: DRUM.hat,
    openHat: DRUM.openHat,
    ghost: isBreak ? DRUM.snare : DRUM.rim,
    fill: true,
  };
  const pad = accompanist({
    hand: sustained,
    voice: (section) => spread(closeChords(section, [53, 73], 4)),
    lands: ['0123'],
  })();
  const chords = accompanist({
    hand: comped,
    voice: (section) => closeChords(section, [50, 68], 3),
    lands: ['012'],
  });
  const arp = chords(inTurn(decide, 'arpeggio', ARPEGGIOS));
  const offbeat = assembled(decide, ['bass', 'bassTail'], OFFBEATS);
  const rolling = isBreak ? withKick(groove, '002') : inTurn(decide, 'contrastBass', ROLLING);
  const bassWays = (voice: (section: SheetSection) => Voicings): Record<string, Way> => {
    const bass = accompanist({ hand: rooted, voice, lands: ['0'] });
    return {
      low: softer(bass('0'), 30),
      // The low end is taken away for the last bar, so that the drop brings it back.
      pulse: softer((section) => inBars(section, bass('0 0 0 0')(section), 0, -1), 30),
      offbeat: bass(offbeat),
      rolling: bass(rolling),
    };
  };
  // The arpeggio climbs an octave halfway through the build.
  const rise: Way = (section) => [
    ...inBars(section, arp(section), 0, section.bars / 2),
    ...inBars(section, arp(section), section.bars / 2).map((stroke) => ({
      ...stroke,
      pitch: stroke.pitch + 12,
    })),
  ];
  // It keeps under the hook, and leaps an octave where that rests.
  const sparkle: Way = (section) =>
    arp(section).map((stroke) =>
      section.melody.some((note) => overlap(note, stroke)) ? stroke : { ...stroke, pitch: stroke.pitch + 12 },
    );
  const kit = chooseInstrument(decide, 'Drums', 'colourfulness', ['deepKit', 'clubKit']);
  const { production, parts } = produce(
    chooseLook(decide, ['Tight, focused synths', 'Wide, detuned synths']),
    tuning,
    kit,
  );

  return {
    production,
    feel: { swing: decide.any('swing', [0, 0, 0.15, 0.3]), swingUnit: SIXTEENTH },
    calmer: {
      rolling: 'offbeat',
      stabs: 'pump',
      drop: 'beat',
      beat: 'kick',
      impact: '',
      sparkle: '',
      ornaments: 'tune',
    },
    players: [
      {
        name: 'Melody',
        role: 'melody',
        instrument: chooseInstrument(decide, 'Hook', 'warmth', ['supersaw', 'pluck', 'mallet']),
        touch: { velocity: 92, gate: 0.78, sings: true },
        ...parts.hook,
        plays: { tune: asWritten, ornaments: ornamented },
      },
      {
        name: 'Drop lead',
        role: 'melody',
        instrument: 'supersaw',
        touch: { velocity: 84, gate: 0.7 },
        ...parts.lead,
        plays: { lead: ({ melody }) => transposed(melody, 12) },
      },
      {
        name: 'Hook double',
        role: 'counter',
        instrument: 'supersaw',
        touch: { velocity: 76, gate: 0.6 },
        ...parts.double,
        plays: { tease: asWritten },
      },
      {
        name: 'Stabs',
        role: 'harmony',
        instrument: chooseInstrument(decide, 'Stabs', 'hueStrength', ['grand', 'supersaw']),
        touch: { velocity: 88, gate: 0.8 },
        ...parts.stabs,
        plays: { stabs: chords(inTurn(decide, 'texture', STABS)) },
      },
      {
        name: 'Arpeggio',
        role: 'arpeggio',
        instrument: 'pluck',
        touch: { velocity: 78, gate: 0.5 },
        ...parts.arpeggio,
        plays: { arp, rise, sparkle: softer(sparkle, 8) },
        marks: [60, 76],
      },
      {
        name: 'Pad',
        role: 'harmony',
        instrument: 'supersaw',
        touch: { velocity: 80 },
        ...parts.pad,
        plays: { pad, pump: pad },
      },
      {
        name: 'Bass',
        role: 'bass',
        instrument: 'sawBass',
        touch: { velocity: 94, gate: 0.85 },
        ...parts.bass,
        // Its root is an octave over the sub's, and a leap that would reach the stabs goes down instead.
        plays: bassWays((section) =>
          bassRungs(section, [39, 50]).map((rungs) =>
            rungs.map((pitch) => (pitch > 55 ? pitch - 12 : pitch)),
          ),
        ),
      },
      {
        name: 'Sub',
        role: 'bass',
        instrument: 'sub',
        touch: { velocity: 100, gate: 0.95 },
        ...parts.sub,
        // It keeps to the root, whatever the bass above it does.
        plays: bassWays((section) => bassLine(section, [27, 38]).map((root) => [root, root, root])),
      },
      {
        name: 'Drums',
        role: 'drums',
        instrument: kit,
        touch: { velocity: 92 },
        ...parts.drums,
        plays: {
          hats: drums({ ...beat, kick: undefined }),
          kick: drums({ kick: DRUM.kick, hats: DRUM.hat, fill: true }),
          beat: drums(beat),
          drop: drums({ ...beat, shake: DRUM.shaker, crash: DRUM.crash }),
          impact: ({ role, tick, chords: all }) => [
            {
              tick: role === 'ending' ? all[all.length - 1].tick : tick,
              length: QUARTER,
              pitch: DRUM.impact,
            },
          ],
          finish: drums({ kick: DRUM.kick, hats: DRUM.hat, crash: DRUM.crash, fill: true }),
          roll: (section) => roll(section, DRUM.snare, [section.bars > 2 ? QUARTER : EIGHTH, SIXTEENTH / 2]),
        },
      },
      {
        name: 'Riser',
        role: 'texture',
        instrument: 'riser',
        touch: { velocity: 96, isEven: true },
        ...parts.riser,
        plays: {
          rise: ({ tick, length, key }) => [{ tick, length: length - EIGHTH, pitch: 55 + key.tonic }],
        },
      },
    ],
  };
}

export const club: Composer = composerOf({
  id: 'club',
  name: 'Club',
  description: 'A hook over a dance beat, with a breakdown, a build and a drop',
  version: 3,
  cast,
});
