/** Long work on the ground, such as a procedure or an upload, is a generator that yields once a cycle. */

export type Task<Result = void> = Generator<undefined, Result, undefined>

/** Thrown into a task to abort it. A task may catch it, tidy up over further cycles, and then end. */
export class Aborted extends Error {}

interface Clock {
  readonly timeS: number
}

export function* wait(clock: Clock, durationS: number): Task {
  const endS = clock.timeS + durationS
  while (clock.timeS < endS) yield
}

/** Gives whether the condition came true in time. */
export function* waitUntil(clock: Clock, condition: () => boolean, timeoutS: number): Task<boolean> {
  const endS = clock.timeS + timeoutS
  while (!condition()) {
    if (clock.timeS >= endS) return false
    yield
  }
  return true
}

/** The same task, with each of its turns taken inside `around`. */
export function* within<Result>(around: <T>(turn: () => T) => T, task: Task<Result>): Task<Result> {
  for (let turn = (): IteratorResult<undefined, Result> => task.next(); ;) {
    const step = around(turn)
    if (step.done) return step.value
    try {
      yield
      turn = () => task.next()
    } catch (error) {
      turn = () => task.throw(error)
    }
  }
}

/** `stopped` is a task cut off by a rewind or the end of the rehearsal, with no chance to tidy up. */
export type TaskStatus = 'running' | 'done' | 'aborted' | 'stopped'

export class RunningTask<Result> {
  status: TaskStatus = 'running'
  result: Result | undefined

  constructor(private readonly task: Task<Result>) {}

  /** Runs it until it next yields. */
  resume(): void {
    this.advance(() => this.task.next())
  }

  abort(): void {
    this.advance(() => this.task.throw(new Aborted()))
  }

  private advance(move: () => IteratorResult<undefined, Result>): void {
    if (this.status !== 'running') return
    try {
      const step = move()
      if (!step.done) return
      this.result = step.value
      this.status = 'done'
    } catch (error) {
      this.status = error instanceof Aborted ? 'aborted' : 'stopped'
      if (this.status === 'stopped') throw error
    }
  }
}

export class Tasks {
  private running: RunningTask<unknown>[] = []

  /** Runs the task's first part at once. */
  start<Result>(task: Task<Result>): RunningTask<Result> {
    const running = new RunningTask(task)
    this.running.push(running)
    running.resume()
    return running
  }

  /** If one fails, the others still have their cycle: a sweep or a drill's fault must not slip a second. */
  step(): void {
    if (this.running.length === 0) return
    const errors: unknown[] = []
    for (const task of [...this.running]) {
      try {
        task.resume()
      } catch (error) {
        errors.push(error)
      }
    }
    this.running = this.running.filter(({ status }) => status === 'running')
    if (errors.length > 0) throw errors[0]
  }

  stopAll(): void {
    for (const task of this.running.splice(0)) if (task.status === 'running') task.status = 'stopped'
  }
}
