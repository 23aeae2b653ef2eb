import { CropIcon, FlipHorizontal2, RotateCw } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type JSX, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Photo } from '../../../shared/api/library.ts';
import type { Pixels } from '../../../shared/deconstruct/squeeze.ts';
import { develop } from '../../../shared/photo/develop.ts';
import {
  editedSize,
  flipped,
  isUnedited,
  LOOKS,
  NO_EDITS,
  turned,
  WHOLE_PICTURE,
  type PhotoEdits,
  type Size,
} from '../../../shared/photo/edits.ts';
import { capitalised } from '../../../shared/words.ts';
import { Picture } from '../../components/picture/Picture.tsx';
import { queryClient } from '../../service/queries.ts';
import { change } from '../../state/library/changes.ts';
import { fitted } from '../../ui/geometry.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { useModeKeys } from '../../ui/keys.ts';
import { RangeSlider } from '../../ui/RangeSlider.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { useSize } from '../../ui/use-size.ts';
import { CropFrame } from './CropFrame.tsx';

const ADJUSTMENTS = ['exposure', 'contrast', 'saturation', 'warmth'] as const;

function pixelsOf(image: HTMLImageElement): Pixels {
  const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext('2d')!;
  canvas.drawImage(image, 0, 0);
  const { data, width, height } = canvas.getImageData(0, 0, image.naturalWidth, image.naturalHeight);
  return { data, width, height, channels: 4 };
}

/** Edits show at once, on a small copy, and each is stored when its control is let go. */
export function Darkroom({ photo, saved }: { photo: Photo; saved: PhotoEdits }): JSX.Element {
  const [original, setOriginal] = useState<Pixels>();
  const [failure, setFailure] = useState<string>();
  const [draft, setDraft] = useState<PhotoEdits>();
  /** While cropping: the edits as they were before, for Cancel. */
  const [uncropped, setUncropped] = useState<PhotoEdits>();
  const [isComparing, setComparing] = useState(false);
  const mode = isComparing ? 'comparing' : uncropped && 'cropping';
  const edits = draft ?? saved;

  const apply = async (next: PhotoEdits, isFinal = true): Promise<void> => {
    setDraft(next);
    if (!isFinal) return;
    if (JSON.stringify(next) !== JSON.stringify(saved))
      await change('editPhoto', { id: photo.id, edits: next });
    await queryClient.invalidateQueries({ queryKey: ['info'] });
    setDraft((latest) => (latest === next ? undefined : latest));
  };
  const finishCrop = (): void => setUncropped(undefined);
  const cancelCrop = (): void => {
    const { crop, turns, mirrored } = uncropped!;
    void apply({ ...edits, crop, turns, mirrored });
    finishCrop();
  };
  useModeKeys(uncropped && { Enter: finishCrop, Escape: cancelCrop });
  const slider = (name: (typeof ADJUSTMENTS)[number] | 'intensity', least: number): JSX.Element => (
    <div key={name} className="adjustment">
      <span>{capitalised(name)}</span>
      <span className="figure">{Math.round(edits[name] * 100)}</span>
      <RangeSlider
        label={capitalised(name)}
        range={[least, 1]}
        step={0.02}
        value={edits[name]}
        onChange={(to) => void apply({ ...edits, [name]: to }, false)}
        onChangeEnd={(to) => void apply({ ...edits, [name]: to })}
      />
    </div>
  );
  const shown =
    mode === 'comparing' ? NO_EDITS : mode === 'cropping' ? { ...edits, crop: WHOLE_PICTURE } : edits;

  return (
    <>
      {original ? (
        <Print original={original} edits={shown}>
          {(size) =>
            mode === 'cropping' && (
              <CropFrame
                crop={edits.crop}
                size={size}
                onChange={(crop, isFinal) => void apply({ ...edits, crop }, isFinal)}
              />
            )
          }
        </Print>
      ) : (
        <div className="stage">
          <p className="soft">
            {failure ? `${failure} It can be edited when its file is back.` : 'Opening…'}
          </p>
          <span hidden>
            <Picture
              photo={photo}
              size="unedited"
              priority={0}
              onLoad={(image) => setOriginal(pixelsOf(image))}
              onFailure={setFailure}
            />
          </span>
        </div>
      )}
      <section className="viewer-panel" aria-label="Adjustments" inert={!original}>
        <div className="tools">
          <IconButton label="Rotate" icon={RotateCw} onPress={() => void apply(turned(edits))} />
          <IconButton label="Flip" icon={FlipHorizontal2} onPress={() => void apply(flipped(edits))} />
          <IconButton
            label="Crop"
            icon={CropIcon}
            aria-pressed={mode === 'cropping'}
            onPress={() => setUncropped(uncropped ? undefined : edits)}
          />
          {uncropped && (
            <>
              <Button className="button" onPress={cancelCrop}>
                Cancel
              </Button>
              <Button className="button primary" onPress={finishCrop}>
                Done
              </Button>
            </>
          )}
        </div>
        {ADJUSTMENTS.map((name) => slider(name, -1))}
        <Segments
          label="Filter"
          options={[['none', 'None'], ...LOOKS.map((look) => [look, capitalised(look)] as const)]}
          value={edits.look ?? 'none'}
          onChange={(look) => void apply({ ...edits, look: look === 'none' ? null : look })}
        />
        {edits.look && slider('intensity', 0)}
        <div className="tools">
          <Button
            className="button"
            onPressStart={() => setComparing(true)}
            onPressEnd={() => setComparing(false)}
          >
            Hold to compare
          </Button>
          <Button className="button" isDisabled={isUnedited(edits)} onPress={() => void apply(NO_EDITS)}>
            Revert
          </Button>
        </div>
        <p className="soft">
          The file is never changed. The music follows your edits, and saved tracks stay as they are.
        </p>
      </section>
    </>
  );
}

function Print({
  original,
  edits,
  children,
}: {
  original: Pixels;
  edits: PhotoEdits;
  children: (size: Size) => ReactNode;
}): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = fitted(editedSize(original, edits), useSize(element));
  const recipe = JSON.stringify(edits);
  useLayoutEffect(() => {
    const { data, width, height } = develop(original, JSON.parse(recipe) as PhotoEdits);
    Object.assign(canvas.current!, { width, height })
      .getContext('2d', { willReadFrequently: true })!
      .putImageData(new ImageData(data, width, height), 0, 0);
  }, [original, recipe]);
  return (
    <div ref={element} className="stage">
      <div className="stage-picture" style={size}>
        <canvas ref={canvas} className="picture ready" />
        {children(size)}
      </div>
    </div>
  );
}
