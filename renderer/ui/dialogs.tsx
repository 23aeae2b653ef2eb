import { useState, type JSX, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { create } from 'zustand';
import { messageOf } from '../../shared/errors.ts';
import { ModalDialog } from './ModalDialog.tsx';

const useDialog = create<{ dialog?: ReactNode }>(() => ({}));

/** One dialog is open at a time. It closes itself with `closeDialog`. */
export function openDialog(dialog: ReactNode): void {
  useDialog.setState({ dialog });
}

export function closeDialog(): void {
  openDialog(undefined);
}

export function OpenDialog(): ReactNode {
  return useDialog((state) => state.dialog);
}

interface Question {
  title: string;
  label: string;
  /** On the button that agrees. */
  verb: string;
  initial?: string;
  most?: number;
  /** Shown under the field. */
  hint?: string;
  /** Throws if the text will not do. The dialog then stays, with the reason. */
  check?: (text: string) => unknown;
  onAnswer: (text: string) => unknown;
}

export function askForText(question: Question): void {
  openDialog(<TextDialog {...question} />);
}

function TextDialog({
  title,
  label,
  verb,
  initial = '',
  most = 200,
  hint,
  check,
  onAnswer,
}: Question): JSX.Element {
  const [text, setText] = useState(initial);
  const [fault, setFault] = useState<string>();
  return (
    <ModalDialog title={title} size="small" onClose={closeDialog}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          try {
            check?.(text.trim());
          } catch (error) {
            return setFault(messageOf(error));
          }
          closeDialog();
          void onAnswer(text.trim());
        }}
      >
        <input
          className="field"
          // oxlint-disable-next-line jsx-a11y/no-autofocus -- it is all that the dialog holds
          autoFocus
          aria-label={label}
          placeholder={label}
          maxLength={most}
          value={text}
          onFocus={({ target }) => target.select()}
          aria-invalid={fault !== undefined}
          onChange={({ target }) => {
            setText(target.value);
            setFault(undefined);
          }}
        />
        {fault ? (
          <p className="danger" role="alert">
            {fault}
          </p>
        ) : (
          hint && <p className="soft">{hint}</p>
        )}
        <footer>
          <Button className="button" onPress={closeDialog}>
            Cancel
          </Button>
          <Button className="button primary" type="submit" isDisabled={!text.trim()}>
            {verb}
          </Button>
        </footer>
      </form>
    </ModalDialog>
  );
}

interface Choice<Answer> {
  title: string;
  text: string;
  /** What the text speaks of. */
  list: readonly string[];
  /** The last is the one that is recommended. */
  answers: readonly (readonly [answer: Answer, text: string])[];
}

/** Resolves to undefined if it is cancelled. */
export function askToChoose<Answer extends string>({
  title,
  text,
  list,
  answers,
}: Choice<Answer>): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const give = (answer?: Answer): void => {
      closeDialog();
      resolve(answer);
    };
    openDialog(
      <ModalDialog title={title} onClose={() => give()}>
        <p>{text}</p>
        {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls */}
        <ul className="named" tabIndex={0}>
          {[...list.entries()].map(([at, item]) => (
            <li key={at}>{item}</li>
          ))}
        </ul>
        <footer>
          <Button className="button" onPress={() => give()}>
            Cancel
          </Button>
          {answers.map(([answer, words], at) => (
            <Button
              key={answer}
              className={at === answers.length - 1 ? 'button primary' : 'button'}
              onPress={() => give(answer)}
            >
              {words}
            </Button>
          ))}
        </footer>
      </ModalDialog>,
    );
  });
}
