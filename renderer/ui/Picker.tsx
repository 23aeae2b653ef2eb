import { ChevronDown } from 'lucide-react';
import type { JSX } from 'react';
import {
  Button,
  Header,
  ListBox,
  ListBoxItem,
  ListBoxSection,
  Popover,
  Select,
  SelectValue,
} from 'react-aria-components';

type Options<Value> = readonly (readonly [value: Value, text: string])[];

interface Props<Value> {
  label: string;
  options?: Options<Value>;
  /** Options under headings, after any others. */
  groups?: readonly (readonly [heading: string, Options<Value>])[];
  value: Value;
  onChange: (value: Value) => void;
}

function itemsOf(options: Options<string | number>): JSX.Element[] {
  return options.map(([id, text]) => (
    <ListBoxItem key={id} id={id} className="menu-item">
      {text}
    </ListBoxItem>
  ));
}

/** A drop-down list. */
export function Picker<Value extends string | number>({
  label,
  options = [],
  groups = [],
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
          {itemsOf(options)}
          {groups.map(([heading, some]) => (
            <ListBoxSection key={heading}>
              <Header className="menu-heading">{heading}</Header>
              {itemsOf(some)}
            </ListBoxSection>
          ))}
        </ListBox>
      </Popover>
    </Select>
  );
}
