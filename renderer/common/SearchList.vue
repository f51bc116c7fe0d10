<script setup lang="ts" generic="Option extends string">
/** A search field over a list. The arrow keys move `chosen` while the field keeps the focus; Enter or a click picks. */
import { ListboxContent, ListboxFilter, ListboxItem, ListboxRoot } from 'reka-ui'
import { onMounted, useId, useTemplateRef } from 'vue'

defineProps<{ label: string; listLabel: string; options: readonly Option[] }>()
const emit = defineEmits<{ pick: [option: Option] }>()
const query = defineModel<string>('query', { required: true })
const chosen = defineModel<Option | undefined>('chosen', { required: true })
const id = useId()
const list = useTemplateRef<{ $el: HTMLElement }>('list')

// A frame later, the dialog around it is open.
onMounted(() =>
  requestAnimationFrame(() =>
    list.value?.$el.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' }),
  ),
)
</script>

<template>
  <ListboxRoot
    class="stack search-list"
    :model-value="chosen"
    selection-behavior="replace"
    @highlight="chosen = ($event?.value as Option | undefined) ?? chosen"
  >
    <ListboxFilter
      v-model="query"
      role="combobox"
      :aria-label="label"
      :placeholder="label"
      :aria-controls="id"
      aria-expanded="true"
      autocomplete="off"
      spellcheck="false"
    />
    <ListboxContent :id="id" ref="list" as="ul" class="grow" :aria-label="listLabel" tabindex="-1">
      <ListboxItem
        v-for="option in options"
        :key="option"
        as="li"
        :value="option"
        @select="emit('pick', option)"
      >
        <slot :option="option" />
      </ListboxItem>
    </ListboxContent>
  </ListboxRoot>
</template>

<style>
.search-list > input {
  flex: none;
}
.search-list > ul {
  overflow: auto;
  padding: 0;
}
.search-list li {
  padding: 0.2rem 0.55rem;
  line-height: 1.25;
}
</style>
