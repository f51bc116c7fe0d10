export interface StepOutcome {
  status: 'passed' | 'failed'
  message: string
  warning?: string
}

export const passed = (message = ''): StepOutcome => ({ status: 'passed', message })
export const failed = (message: string): StepOutcome => ({ status: 'failed', message })
