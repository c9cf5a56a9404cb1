const LIGHT = {
  line: '#27384a',
  sight: '#7b8794',
  known: '#b3261e',
  point: '#1b2430',
  ellipse: '#1d6fc0',
  ellipseFill: '#1d6fc022',
  grid: '#e6eaef',
  paper: '#ffffff',
  /** Behind a legend: the drawing shows through a little. */
  veil: '#ffffffdd',
  /** Round the sheets of the preview. */
  desk: '#dfe3e8',
  picked: '#ffc80088',
  pickedRow: '#ffc80047',
  active: '#c2410c',
  doubt: '#e0a020',
  doubtFill: '#ffbe3c38',
  unchecked: '#8792a0',
  good: '#1a7f64',
  fair: '#c77f00',
  bad: '#d1242f',
  // The Hansen chart: the best region, then ever larger errors.
  shade0: '#2f9e57',
  shade1: '#d3e5f5',
  shade2: '#a6c6e6',
  shade3: '#7299c7',
  shade4: '#486ba0',
  shade5: '#2c436e',
}

export type Ink = typeof LIGHT

const DARK: Ink = {
  line: '#c3cedb',
  sight: '#8794a3',
  known: '#ff8f85',
  point: '#e6ebf1',
  ellipse: '#78b7f5',
  ellipseFill: '#78b7f52b',
  grid: '#2a323c',
  paper: '#1c232c',
  veil: '#1c232cdd',
  desk: '#12171d',
  picked: '#ffc80070',
  pickedRow: '#ffc8002b',
  active: '#ffa45c',
  doubt: '#e0a020',
  doubtFill: '#ffbe3c2e',
  unchecked: '#76828f',
  good: '#45c29a',
  fair: '#f0b035',
  bad: '#ff6b70',
  shade0: '#2f9e57',
  shade1: '#24344a',
  shade2: '#314d70',
  shade3: '#446a98',
  shade4: '#6590c0',
  shade5: '#98bbe0',
}

/** The colours of drawings and tints. A canvas cannot read style variables, so it takes them from here. */
export const INKS = { light: LIGHT, dark: DARK }

/** The same as style variables, which follow the theme without anything being rendered again. */
export const INK = Object.fromEntries(Object.keys(LIGHT).map((name) => [name, `var(--mui-palette-ink-${name})`])) as Ink
