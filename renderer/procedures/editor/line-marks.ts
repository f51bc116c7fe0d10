/** Each step's result, and each problem, at the end of its line. */
import { StateEffect, StateField, type Range, type Text } from '@codemirror/state'
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view'
import type { StatusLevel } from '@shared/dictionary/events'

export interface LineMark {
  line: number
  level: StatusLevel
  text: string
  /** Lights the whole line: the step in hand, or the one that failed. */
  isCurrent?: boolean
}

class MarkWidget extends WidgetType {
  constructor(private readonly mark: LineMark) {
    super()
  }

  override eq({ mark }: MarkWidget): boolean {
    return mark.level === this.mark.level && mark.text === this.mark.text
  }

  toDOM(): HTMLElement {
    const { level, text } = this.mark
    return Object.assign(document.createElement('span'), {
      className: `cm-mark cm-${level}`,
      title: text,
      textContent: text,
    })
  }
}

function decorate(doc: Text, marks: readonly LineMark[]): DecorationSet {
  const ranges = marks.flatMap((mark): Range<Decoration>[] => {
    if (mark.line < 1 || mark.line > doc.lines) return []
    const { from, to } = doc.line(mark.line)
    const widget = Decoration.widget({ widget: new MarkWidget(mark), side: 1 }).range(to)
    return mark.isCurrent
      ? [Decoration.line({ class: `cm-current cm-${mark.level}` }).range(from), widget]
      : [widget]
  })
  return Decoration.set(ranges, true)
}

export const setLineMarks = StateEffect.define<readonly LineMark[]>()

export const lineMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const set = effects.find((effect) => effect.is(setLineMarks))
    return set ? decorate(newDoc, set.value) : marks.map(changes)
  },
  provide: (field) => EditorView.decorations.from(field),
})
