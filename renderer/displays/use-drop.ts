import { useEventListener } from '@vueuse/core'
import { ref, type Ref } from 'vue'
import { isCarrying } from '../telemetry/dragging'

/** Whether a value is being dragged over the element that has these listeners, from this window or another. */
export function useDrop(): { isOver: Ref<boolean>; listeners: Record<string, (event: DragEvent) => void> } {
  const isOver = ref(false)
  useEventListener(['drop', 'dragend'], () => (isOver.value = false))
  function over(event: DragEvent): void {
    isOver.value = isCarrying(event)
    if (isOver.value) event.preventDefault()
  }
  function dragleave({ currentTarget, relatedTarget }: DragEvent): void {
    if (!(currentTarget as Node).contains(relatedTarget as Node | null)) isOver.value = false
  }
  return { isOver, listeners: { dragenter: over, dragover: over, dragleave } }
}
