/** Writes a procedure's loops and calls out, so that every step is checked with every value before any runs. */
import { attempt, InputError } from '../input/errors'
import { asPart, atOnce, type Sliced } from '../input/sliced'
import { quote } from '../text/names'
import { unquoted } from '../text/typed'
import { typeOf, withoutVariables, type DerivedFinder } from './expression'
import { readHead, requireDeclared, type Head } from './head'
import { MAX_CALL_DEPTH, MAX_STEPS, MAX_UNROLLED_CHARACTERS } from './limits'
import { doubtfulBounds, loopValues, TOO_MANY } from './loop-values'
import type { Checking, Node } from './outline'
import { callStack, type Frame, type PlacedStep } from './program'
import { Scope, type Filled } from './scope'
import { argumentsOf, calledSource, checkingIn, tableOf, type Source } from './source'
import { stepOf, type Step } from './step'
import { parseLine, type LineSyntax } from './syntax/lines'

interface Context {
  source: Source
  frame: Frame
  scope: Scope
  isRecovery: boolean
  checking: Checking
}

/** No InputError, so that it ends the whole check and not one line's. */
export class TooLarge extends Error {}

export class Unroller {
  readonly steps: PlacedStep[] = []
  private readonly plainSteps = new Map<string, Step>()
  private visits = 0
  private characters = 0

  constructor(private readonly derivedNamed: DerivedFinder) {}

  file(source: Source, { scope }: Head, frame: Frame, checking: Checking, isRecovery = false): Sliced<void> {
    return this.block(source.outline.body, { source, frame, scope, isRecovery, checking })
  }

  private *block(nodes: Node[], context: Context): Sliced<void> {
    for (const [at, node] of nodes.entries()) {
      const [from, to] = [at / nodes.length, (at + 1) / nodes.length]
      if (node.keyword === 'FOR') yield* asPart(from, to, this.loop(node, context))
      else if (node.keyword === 'IF') yield* asPart(from, to, this.branches(node, context))
      else if (node.keyword === 'ON') yield* asPart(from, to, this.recovery(node, context))
      else this.line(node, context)
      yield to
    }
  }

  /** Checks the line with its values pasted in. One whose values are not known is let be. */
  private reading(node: Node, context: Context, read: (filled: Filled) => void): void {
    // A loop that has steps is counted by those.
    const isCounted = node.keyword !== 'FOR' || node.body.length === 0
    if (isCounted && ++this.visits > MAX_STEPS) throw new TooLarge(TOO_MANY)
    if (this.characters > MAX_UNROLLED_CHARACTERS)
      throw new TooLarge(`written out, a procedure may be ${MAX_UNROLLED_CHARACTERS / 1e6} MB at most`)
    this.characters += node.text.length
    context.checking(node.line, () => {
      const filled = context.scope.paste(node.text)
      this.characters += Math.max(0, (filled?.text.length ?? 0) - node.text.length)
      if (filled) read(filled)
    })
  }

  private add({ line }: Node, context: Context, text: string, step: PlacedStep['step']): PlacedStep {
    const { frame, scope, isRecovery } = context
    const placed = { line, text, step, frame, texts: scope.texts, next: this.steps.length + 1, isRecovery }
    this.steps.push(placed)
    return placed
  }

  private line(node: Node, context: Context): void {
    const { scope, source } = context
    this.reading(node, context, ({ text, pasted, computed }) => {
      const known = computed.length === 0 ? this.plainSteps.get(text) : undefined
      const syntax = known ? null : parseLine(text)
      if (syntax?.keyword === 'CALL') return this.call(node, context, text, syntax)
      if (syntax?.keyword === 'IF' && node.keyword !== 'IF') throw new InputError('IF must be written out')
      const names = {
        types: computed.length > 0 ? new Map(scope.types) : scope.types,
        pasted,
        derivedNamed: this.derivedNamed,
      }
      const step = known ?? this.meaning(syntax as LineSyntax, names, scope)
      if (computed.length === 0 && step.kind !== 'let' && step.kind !== 'if') this.plainSteps.set(text, step)
      // An array that is only known at run time cannot pick between a file's two tables.
      const array = step.kind === 'upload' && computed.length === 0 ? step.array : undefined
      const table = step.kind === 'upload' && step.file !== null && tableOf(source, step.file, array)
      const placed = this.add(node, context, text, step)
      if (table) Object.assign(placed, table)
      if (syntax && computed.length > 0)
        placed.computed = { names: computed, step: (values) => stepOf(syntax, { ...names, values }) }
    })
  }

  /** A LET with a problem still gives its name, so that the lines which use it are not blamed too. */
  private meaning(syntax: LineSyntax, names: Parameters<typeof stepOf>[1], scope: Scope): Step {
    const { value: step, error } = attempt(() => stepOf(syntax, names))
    if (step?.kind === 'let') scope.compute(step.name, typeOf(step.expression, scope.types))
    else if (syntax.keyword === 'LET') attempt(() => scope.compute(syntax.name, null))
    if (error) throw error
    return step
  }

  private *loop(node: Node, context: Context): Sliced<void> {
    let name = /^\S+\s+(\w+)/.exec(node.text)?.[1]?.toLowerCase() ?? ''
    // If its first line has a problem, its other lines are still checked, once.
    let values: (string | null)[] = [null]
    this.reading(node, context, ({ text }) => {
      const syntax = parseLine(text) as Extract<LineSyntax, { keyword: 'FOR' }>
      name = syntax.name
      context.scope.requireFree(name)
      const listed = loopValues(syntax.loop)
      if (node.body.length === 0) throw new InputError('this loop has no steps before its END')
      for (const bound of doubtfulBounds(syntax.loop)) this.tryAsWritten(node, context, name, bound)
      values = listed
    })
    for (const [at, value] of values.entries()) {
      const turn = this.block(node.body, { ...context, scope: context.scope.with(name, value) })
      yield* asPart(at / values.length, (at + 1) / values.length, turn)
    }
  }

  /** A counted value is pasted in its plain form, so its bound's own spelling is tried on the loop's steps too. */
  private tryAsWritten({ body }: Node, context: Context, name: string, bound: string): void {
    const { texts, types } = context.scope
    const { length } = this.steps
    const doubts: InputError[] = []
    const checking: Checking = (_, check) => {
      const { error } = attempt(check)
      if (error?.reason.includes(`${quote(bound)} could mean`)) doubts.push(error)
    }
    atOnce(
      this.block(body, { ...context, checking, scope: new Scope(texts, new Map(types)).with(name, bound) }),
    )
    this.steps.length = length
    if (doubts[0]) throw doubts[0]
  }

  private *branches(node: Node, context: Context): Sliced<void> {
    const { steps } = this
    const { scope } = context
    const at = steps.length
    this.line(node, context)
    const placed = steps[at]
    // What one branch computes, the other has not.
    const apart = new Scope(scope.texts, new Map(scope.types))
    yield* asPart(0, 0.5, this.block(node.body, context))
    const elseAt = steps.length
    yield* asPart(0.5, 1, this.block(node.otherwise ?? [], { ...context, scope: apart }))
    context.checking(node.line, () => apart.types.forEach((type, name) => scope.compute(name, type)))
    this.redirect(at, elseAt, steps.length)
    if (placed) Object.assign(placed, { branch: elseAt, end: steps.length })
  }

  private *recovery(node: Node, context: Context): Sliced<void> {
    const { steps } = this
    const at = steps.length
    this.reading(node, context, ({ text }) => {
      parseLine(text)
      this.add(node, context, text, { kind: 'onFail' })
    })
    const placed = steps[at]
    const scope = new Scope(context.scope.texts, new Map(context.scope.types))
    yield* this.block(node.body, { ...context, scope, isRecovery: true })
    const branch = steps.length > at + 1 ? at + 1 : Infinity
    this.redirect(at, steps.length, Infinity)
    if (placed) Object.assign(placed, { branch, next: steps.length })
  }

  /** Whatever would run off the end of these steps goes to `target`. */
  private redirect(from: number, to: number, target: number): void {
    for (const placed of this.steps.slice(from, to)) {
      if (placed.next === to) placed.next = target
      if (placed.branch === to) placed.branch = target
      if (placed.end === to) placed.end = target
    }
  }

  private call(
    node: Node,
    context: Context,
    text: string,
    syntax: Extract<LineSyntax, { keyword: 'CALL' }>,
  ): void {
    const source = calledSource(context.source, unquoted(withoutVariables(syntax.name)))
    const caller = { frame: context.frame, line: node.line, texts: context.scope.texts }
    const callers = callStack(caller)
    if (callers.some(({ frame }) => frame.name === source.name))
      throw new InputError(`${source.name} would call itself, which a procedure may not do`)
    if (callers.length > MAX_CALL_DEPTH) throw new InputError(`calls may nest ${MAX_CALL_DEPTH} deep at most`)
    const { given, passes } = argumentsOf(syntax, context.scope)
    const checking = checkingIn(source.name)
    const head = readHead(source.outline.head, given, checking)
    requireDeclared(given, head.scope)
    const frame = { name: source.name, isStrict: head.isStrict || context.frame.isStrict, caller }
    this.characters += source.outline.head.reduce((sum, one) => sum + one.text.length, 0)
    this.add(node, context, text, { kind: 'call', frame, passes })
    atOnce(this.file(source, head, frame, checking, context.isRecovery))
  }
}
