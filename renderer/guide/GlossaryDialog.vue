<script setup lang="ts">
import { computed, ref } from 'vue'
import ModalDialog from '../common/ModalDialog.vue'
import { GLOSSARY, termsIn } from './glossary'
import { useGuide } from './store'

const guide = useGuide()
const search = ref('')
const onScreen = new Set(termsIn(document.body.innerText).map(({ term }) => term))

const groups = computed(() => {
  const wanted = search.value.trim().toLowerCase()
  const has = (text: string): boolean => text.toLowerCase().includes(wanted)
  const named = GLOSSARY.filter(({ spellings }) => spellings.some(has))
  const found = [...new Set([...named, ...GLOSSARY.filter(({ meaning }) => has(meaning))])]
  const parts =
    wanted === ''
      ? {
          'On this screen': found.filter((term) => onScreen.has(term)),
          Elsewhere: found.filter((term) => !onScreen.has(term)),
        }
      : { Found: found }
  return Object.entries(parts).filter(([, terms]) => terms.length > 0)
})
</script>

<template>
  <ModalDialog title="Glossary" :width-rem="56" @close="guide.isGlossaryOpen = false">
    <div class="row">
      <input v-model="search" type="text" aria-label="Find a term" placeholder="Find a term" />
      <span class="muted small">Or rest the pointer on one, on any screen.</span>
    </div>
    <div class="terms" tabindex="0" role="group" aria-label="Terms">
      <section v-for="[heading, terms] in groups" :key="heading" :aria-label="heading">
        <h3 class="muted small">{{ heading }}</h3>
        <dl>
          <template v-for="{ spellings, meaning } in terms" :key="meaning">
            <dt>{{ spellings[0] }}</dt>
            <dd>{{ meaning }}</dd>
          </template>
        </dl>
      </section>
      <p v-if="groups.length === 0" class="empty">Nothing matches. Try fewer letters.</p>
    </div>
  </ModalDialog>
</template>

<style scoped>
input {
  width: 18rem;
}
.terms {
  height: 60vh;
  overflow: auto;
}
h3 {
  margin: 0.6rem 0 0.4rem;
  border-bottom: 1px solid var(--line);
}
dl {
  display: grid;
  grid-template-columns: 7rem 1fr;
  gap: 0.3rem 0.5rem;
}
dt {
  font-weight: 600;
}
</style>
