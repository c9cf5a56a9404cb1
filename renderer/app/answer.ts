import { useEffect, useRef, useState } from 'react'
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

type Newest<Name extends CallName> = Omit<Answer<Name>, 'isCurrent'> & { argument: Argument<Name> }

/** For an argument that changes faster than it is answered, as in a drag: one question at a time, and every answer is shown. */
export function useNewestAnswer<Name extends CallName>(name: Name, argument: Argument<Name>): Newest<Name> | null {
  const [answer, setAnswer] = useState<Newest<Name> | null>(null)
  const isAsking = useRef(false)
  useEffect(() => {
    if (isAsking.current || answer?.argument === argument) return
    isAsking.current = true
    void call(name, argument)
      .then(
        (value) => ({ value }),
        (error: unknown) => ({ fault: reasonOf(error) }),
      )
      .then((outcome) => {
        isAsking.current = false
        setAnswer({ argument, ...outcome })
      })
  }, [name, argument, answer])
  return answer
}
