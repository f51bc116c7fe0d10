/** A parameter's name as it is dragged, within a window or to another. A text field takes it as text. */
import { isSeriesName, type SeriesName } from '@shared/derived/names'

const TYPE = 'application/x-boresight-parameter'

export function carry({ dataTransfer }: DragEvent, name: SeriesName): void {
  dataTransfer?.setData(TYPE, name)
  dataTransfer?.setData('text/plain', name)
}

export const isCarrying = ({ dataTransfer }: DragEvent): boolean =>
  dataTransfer?.types.includes(TYPE) ?? false

/** Only a drop may read it. */
export function carried({ dataTransfer }: DragEvent): SeriesName | null {
  const name = dataTransfer?.getData(TYPE) ?? ''
  return isSeriesName(name) ? name : null
}
