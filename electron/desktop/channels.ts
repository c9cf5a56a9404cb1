export const CHANNELS = { call: 'correlata:call', command: 'correlata:command', finished: 'correlata:finished' }
