import { useEffect, useState } from 'react'
import type { Answers, Argument, CallName } from '../../shared/api'
import { type Message, reasonOf } from '../../shared/language/message'
import { call } from './office'

interface Answer<Name extends CallName> {
  /** The newest that has come, which may be for an earlier argument. */
  value?: Answers[Name]
  fault?: Message
  isCurrent: boolean
}

/** Asks the office whenever the argument changes. It must be memoised; null asks nothing. */
export function useAnswer<Name extends CallName>(name: Name, argument: Argument<Name> | null): Answer<Name> {
  const [answer, setAnswer] = useState<Omit<Answer<Name>, 'isCurrent'> & { argument?: Argument<Name> }>({})
  useEffect(() => {
    if (!argument) return undefined
    let isWanted = true
    call(name, argument).then(
      (value) => isWanted && setAnswer({ argument, value }),
      (error: unknown) => isWanted && setAnswer({ argument, fault: reasonOf(error) }),
    )
    return () => void (isWanted = false)
  }, [name, argument])
  return { value: answer.value, fault: answer.fault, isCurrent: answer.argument === argument }
}
