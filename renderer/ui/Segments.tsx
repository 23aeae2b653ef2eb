import type { LucideIcon } from 'lucide-react';
import type { JSX } from 'react';
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';

interface Props<Value> {
  label: string;
  /** One with an icon shows that, and has its text as its name. */
  options: readonly (readonly [value: Value, text: string, icon?: LucideIcon])[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A row of buttons, of which one is on. */
export function Segments<Value extends string>({
  label,
  options,
  value,
  onChange,
}: Props<Value>): JSX.Element {
  return (
    <ToggleButtonGroup
      className="segments"
      aria-label={label}
      disallowEmptySelection
      selectedKeys={[value]}
      onSelectionChange={([key]) => onChange(key as Value)}
    >
      {options.map(([id, text, Icon]) => (
        <ToggleButton key={id} id={id} aria-label={text}>
          {Icon ? (
            <Icon aria-hidden>
              <title>{text}</title>
            </Icon>
          ) : (
            text
          )}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
