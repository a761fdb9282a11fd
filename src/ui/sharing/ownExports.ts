import { useEffect } from 'react';
import { create } from 'zustand';
import type { MenuItem } from '../controls/Menu';

/** What the Export menu offers in place of the entries for a flowsheet. */
export const useExports = create<{ own: MenuItem[] | null }>(() => ({ own: null }));

/** Puts a page's own entries in the Export menu for as long as it is shown. They must be memoised. */
export function useOwnExports(own: MenuItem[]): void {
  useEffect(() => {
    useExports.setState({ own });
    return () => useExports.setState({ own: null });
  }, [own]);
}
