import { ChevronDown } from 'lucide-react';
import type { JSX } from 'react';
import { Button, ListBox, ListBoxItem, Popover, Select, SelectValue } from 'react-aria-components';

interface Props<Value> {
  label: string;
  options: readonly (readonly [value: Value, text: string])[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A drop-down list. */
export function Picker<Value extends string | number>({
  label,
  options,
  value,
  onChange,
}: Props<Value>): JSX.Element {
  return (
    <Select className="picker" aria-label={label} value={value} onChange={(key) => onChange(key as Value)}>
      <Button className="button">
        <SelectValue className="clipped" />
        <ChevronDown aria-hidden />
      </Button>
      <Popover className="popover" placement="bottom start">
        <ListBox className="menu">
          {options.map(([id, text]) => (
            <ListBoxItem key={id} id={id} className="menu-item">
              {text}
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </Select>
  );
}
