export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

export function element(name: string, classes: (string | false | undefined)[], content: string, style = ''): string {
  const list = classes.filter(Boolean).join(' ')
  return `<${name}${list && ` class="${list}"`}${style && ` style="${style}"`}>${content}</${name}>`
}
