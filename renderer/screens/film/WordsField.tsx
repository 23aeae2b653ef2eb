import { useRef, useState, type JSX } from 'react';
import { LONGEST_TEXT } from '../../../shared/music/film.ts';
import { filmSettled } from '../../state/film/edit-film.ts';
import { endGesture } from '../../state/studio/studio-state.ts';

interface Props {
  label: string;
  placeholder?: string;
  value: string;
  isDisabled: boolean;
  /** All that is typed in one visit is one gesture, and so one step of undo. */
  onChange: (text: string, gesture: string) => void;
}

const PAUSE_MS = 200;

/** Words of a film, which the preview shows whenever the typing pauses. */
export function WordsField({ label, placeholder = label, value, isDisabled, onChange }: Props): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const waiting = useRef<{ timer: number; text: string }>(undefined);
  const send = (): void => {
    if (!waiting.current) return;
    clearTimeout(waiting.current.timer);
    onChange(waiting.current.text, label);
    waiting.current = undefined;
  };
  const finish = async (): Promise<void> => {
    send();
    await filmSettled();
    if (waiting.current) return;
    setTyped(undefined);
    endGesture();
  };
  return (
    <input
      className="field"
      dir="auto"
      aria-label={label}
      placeholder={placeholder}
      maxLength={LONGEST_TEXT}
      disabled={isDisabled}
      value={typed ?? value}
      onChange={({ target: { value: text } }) => {
        setTyped(text);
        clearTimeout(waiting.current?.timer);
        waiting.current = { text, timer: window.setTimeout(send, PAUSE_MS) };
      }}
      onKeyDown={({ key, nativeEvent, currentTarget }) =>
        (key === 'Enter' || key === 'Escape') && !nativeEvent.isComposing && currentTarget.blur()
      }
      onBlur={() => void finish()}
    />
  );
}
