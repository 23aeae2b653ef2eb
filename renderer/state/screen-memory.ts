// What a screen was like when the user left it, kept while the app runs.
import { useCallback, useState, type RefCallback } from 'react';

const values = new Map<string, unknown>();

/** Like `useState`, but a component that comes back under the same name finds its value. The name must not change. */
export function useRemembered<Value>(name: string, initial: Value): [Value, (value: Value) => void] {
  const [value, setValue] = useState(() => (values.has(name) ? (values.get(name) as Value) : initial));
  return [
    value,
    (next) => {
      values.set(name, next);
      setValue(next);
    },
  ];
}

export function rememberedScroll(name: string): number {
  return (values.get(`scroll ${name}`) as number | undefined) ?? 0;
}

export function rememberScroll(name: string, top: number): void {
  values.set(`scroll ${name}`, top);
}

/** A ref for a scroller. Its content must be there when it is attached. */
export function useRememberedScroll(name: string): RefCallback<HTMLElement> {
  return useCallback(
    (element) => {
      if (!element) return undefined;
      element.scrollTop = rememberedScroll(name);
      const remember = (): void => rememberScroll(name, element.scrollTop);
      element.addEventListener('scroll', remember);
      return () => element.removeEventListener('scroll', remember);
    },
    [name],
  );
}
