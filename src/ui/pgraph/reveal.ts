import { create } from 'zustand';
import { pick } from '../state/view';

/** The node that the canvas is still to bring into view. */
export const useRevealed = create<{ id: string | null }>(() => ({ id: null }));

export function reveal(id: string): void {
  pick([id]);
  useRevealed.setState({ id });
}
