import { SearchIcon } from 'lucide-react';
import type { JSX } from 'react';

export function SearchBox({
  value,
  onChange,
}: {
  value: string;
  onChange: (text: string) => void;
}): JSX.Element {
  return (
    <label className="search field">
      <SearchIcon aria-hidden />
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        maxLength={500}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  );
}
