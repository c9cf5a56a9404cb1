/** The stages of a computation, in their order. */
export const PHASES = ['reduction', 'construction', 'iteration', 'statistics', 'analysis'] as const
export type Phase = (typeof PHASES)[number]
