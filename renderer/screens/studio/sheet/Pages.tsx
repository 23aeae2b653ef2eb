import { useMemo, useState, type CSSProperties, type JSX } from 'react';
import { pictureUrl } from '../../../../shared/api/pictures.ts';
import type { Score } from '../../../../shared/music/score.ts';
import { metronomeOf, tempoMarksOf } from '../../../../shared/notation/tempo-marks.ts';
import { keyName } from '../../../../shared/theory/keys.ts';
import { usePhoto } from '../../../service/photos.ts';
import type { OpenPiece } from '../../../state/piece/piece.ts';
import { HEAD, MARGIN, PAPERS, type Paper } from './paper.ts';

interface Props {
  piece: OpenPiece;
  /** Which music this is, such as "Lead sheet". */
  subtitle: string;
  paper: Paper;
  pages: readonly string[];
  count: number;
}

const NOTE_SIGNS: Record<string, string> = {
  half: '\u{1d15e}',
  quarter: '\u{1d15f}',
  eighth: '\u{1d160}',
  '16th': '\u{1d161}',
};

function OpeningTempo({ score }: { score: Score }): JSX.Element {
  const { beat, perMinute } = metronomeOf(score.tempos[0].bpm, score.sections[0].metre);
  return (
    <p className="sheet-tempo">
      {useMemo(() => tempoMarksOf(score).manner, [score])} <span>{NOTE_SIGNS[beat.type]}</span>
      {beat.dotted && '.'} = {perMinute}
    </p>
  );
}

/** A track without its photo shows its cover, or else the title alone. */
function Head({ piece: { score, source }, subtitle }: Pick<Props, 'piece' | 'subtitle'>): JSX.Element {
  const photo = usePhoto(source.photoIds[0]);
  const [failed, setFailed] = useState<string[]>([]);
  const address = [
    photo && `${pictureUrl(photo, 'large')}&wait`,
    photo && pictureUrl(photo),
    source.imageUrl,
  ].find((each) => each && !failed.includes(each));
  return (
    <div className="sheet-head">
      {address && (
        <img src={address} alt={score.photos[0].name} onError={() => setFailed([...failed, address])} />
      )}
      <div>
        <h3>{score.title}</h3>
        <p>
          {subtitle} · {keyName(score.sections[0].key)}
        </p>
      </div>
      <OpeningTempo score={score} />
    </div>
  );
}

/** Each page is a picture, so that a long score adds little to the document, and Verovio's styles stay inside it. */
export function Pages({ piece, subtitle, paper, pages, count }: Props): JSX.Element {
  const { width, height } = PAPERS[paper];
  const sizes = { '--width': width, '--height': height, '--margin': MARGIN, '--head': HEAD } as CSSProperties;
  return (
    <>
      {pages.map((address, index) => (
        <div key={address} className={`sheet-page ${paper}`} style={sizes}>
          {index === 0 && <Head piece={piece} subtitle={subtitle} />}
          <img src={address} alt={`Page ${index + 1} of ${count}`} loading="lazy" draggable={false} />
          {index > 0 && (
            <p className="sheet-foot" aria-hidden>
              <span className="clipped">{piece.score.title}</span>
              {index + 1}
            </p>
          )}
        </div>
      ))}
    </>
  );
}
