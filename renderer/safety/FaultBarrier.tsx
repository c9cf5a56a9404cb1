import { Component, type ReactNode } from 'react'
import { reportFault } from './faults'

interface Props {
  fallback: (fault: unknown, retry: () => void) => ReactNode
  children: ReactNode
}

/** Keeps a fault in drawing one part from blanking the window, and so from hiding unsaved work. */
export class FaultBarrier extends Component<Props, { faults: unknown[] }> {
  override state = { faults: [] as unknown[] }

  static getDerivedStateFromError(fault: unknown): { faults: unknown[] } {
    return { faults: [fault] }
  }

  override componentDidCatch(fault: unknown): void {
    reportFault(fault)
  }

  override render(): ReactNode {
    const { faults } = this.state
    return faults.length > 0 ? this.props.fallback(faults[0], () => this.setState({ faults: [] })) : this.props.children
  }
}
