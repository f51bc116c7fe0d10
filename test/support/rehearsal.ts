import { confirmed } from '@main/ground/commanding/confirm'
import type { Task } from '@main/ground/tasks'
import { Rehearsal, type StartOptions } from '@main/rehearsal/rehearsal'
import { changeScenario, shippedScenario, type ScenarioChanges } from '@main/simulation/scenarios'
import { parseCommand, parseFault } from '@shared/dictionary/command-text'

/** A rehearsal that a test flies by hand, through the same ground as the console. */
export function fly(scenario = 'commissioning', options: ScenarioChanges & StartOptions = {}) {
  return pilot(Rehearsal.start(changeScenario(shippedScenario(scenario), options), options))
}

export function pilot(rehearsal: Rehearsal) {
  const { ground } = rehearsal

  function run(seconds: number) {
    for (let cycle = 0; cycle < seconds; cycle++) rehearsal.step()
  }

  function finish<Result>(task: Task<Result>, limitS = 1_000_000) {
    const running = rehearsal.tasks.start(task)
    for (let cycle = 0; running.status === 'running'; cycle++) {
      if (cycle > limitS) throw new Error(`the task was still running after ${limitS} s`)
      rehearsal.step()
    }
    return running.result as Result
  }

  /** Queues a command and runs no cycle. */
  const queue = (text: string) => ground.commanding.send(parseCommand(text), 'line')

  /** Runs until the command has settled and housekeeping has followed, as SEND does. */
  function send(text: string) {
    const record = queue(text)
    finish(confirmed(ground, record))
    return record
  }

  return {
    rehearsal,
    ground,
    run,
    finish,
    queue,
    send,
    read: ground.telemetry.readFresh,
    fault: (text: string) => rehearsal.instruct({ kind: 'fault', fault: parseFault(text) }),
    eventNames: () => ground.events.recent.map(({ name }) => name),
  }
}
