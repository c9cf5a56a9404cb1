import type { Suspect } from '../blunders/suspect'
import type { Writer } from '../language/writer'

export const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

export function slipText({ slip }: Suspect, writer: Writer): string {
  return slip ? writer.text('suspect.slip', { proposal: slip.proposal, effect: slip.effect }) : ''
}

export function suspectText(suspect: Suspect, writer: Writer): string {
  return `${sentence(writer.say(suspect.finding))} ${slipText(suspect, writer)}`.trim()
}
