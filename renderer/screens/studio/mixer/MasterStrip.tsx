import { useEffect, useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import { withMasterVolume } from '../../../../shared/edits/whole.ts';
import { faderAt, faderLevel, levelText } from '../../../../shared/music/faders.ts';
import { MASTER_RANGE } from '../../../../shared/music/score.ts';
import type { Decibels } from '../../../../shared/units.ts';
import { loadedSound } from '../../../state/player/player.ts';
import { edit } from '../../../state/studio/studio-state.ts';
import { Fader } from './Fader.tsx';
import { Meter, QUIETEST } from './Meter.tsx';

const READ_MS = 50;
/** How far the meter falls between two readings. */
const FALL: Decibels = 1.5;
const [, TOP] = MASTER_RANGE;

/** The mix's level, and its highest so far, which lights up if it was over full scale. A press forgets it. */
function MasterMeter(): JSX.Element {
  const [level, setLevel] = useState(QUIETEST);
  const [peak, setPeak] = useState(QUIETEST);
  useEffect(() => {
    loadedSound()?.takeMasterLevel();
    const reading = setInterval(() => {
      const now = Math.max(QUIETEST, loadedSound()?.takeMasterLevel() ?? QUIETEST);
      setLevel((before) => Math.max(now, before - FALL));
      setPeak((before) => Math.max(now, before));
    }, READ_MS);
    return () => clearInterval(reading);
  }, []);
  const isOver = peak > 0;
  return (
    <>
      <Meter level={level} />
      <Button className={isOver ? 'peak over' : 'peak'} onPress={() => setPeak(QUIETEST)}>
        <span>{isOver ? 'Clipped' : 'Peak'}</span>{' '}
        {peak > QUIETEST && <span className="figure">{levelText(peak)}</span>}
        <span className="for-readers">. Reset</span>
      </Button>
    </>
  );
}

export function MasterStrip({ volume = 0 }: { volume?: Decibels }): JSX.Element {
  return (
    <div className="master">
      <b>Master</b>
      <Fader
        name="the master"
        volume={faderAt(volume, TOP)}
        top={TOP}
        onChange={(to, gesture) => edit((score) => withMasterVolume(score, faderLevel(to, TOP)), gesture)}
      />
      <MasterMeter />
    </div>
  );
}
