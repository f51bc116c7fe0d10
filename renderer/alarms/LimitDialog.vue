<script setup lang="ts">
import { computed, reactive, ref, useId } from 'vue'
import { MAX_PERSISTENCE_S, MAX_REMARK_LENGTH } from '@shared/api/alarms'
import { ALARM_NAMES, ALARMS, type AlarmDefinition } from '@shared/dictionary/alarms'
import { number, type NumberField } from '@shared/dictionary/fields'
import { LIMITED_ALARMS } from '@shared/dictionary/limit-alarms'
import { LIMITS, type Band } from '@shared/dictionary/limits'
import { PARAMETERS, type ParameterName } from '@shared/dictionary/telemetry'
import { formatValue, parseValue } from '@shared/dictionary/values'
import { InputError, messageOf } from '@shared/input/errors'
import { describeLimits, type LimitSetting } from '@shared/records/limit'
import { call } from '../api/connection'
import ModalDialog from '../common/ModalDialog.vue'
import StatusMark from '../common/StatusMark.vue'
import { useClock } from '../shell/clock'
import ParameterValue from '../telemetry/ParameterValue.vue'
import { useLimits } from './limits'

const PERSISTENCE = number('u16', '', { unit: 's', max: MAX_PERSISTENCE_S })
const LEVELS = [
  { key: 'warning', title: 'Warning', mark: 'serious' },
  { key: 'critical', title: 'Critical', mark: 'critical' },
] as const
const SIDES = { min: 'below', max: 'above' } as const

const { name } = defineProps<{ name: ParameterName }>()
const emit = defineEmits<{ close: [] }>()
const [limits, clock, form] = [useLimits(), useClock(), useId()]
const field = PARAMETERS[name] as NumberField
const change = computed(() => limits.changes[name])
const ownAlarm = LIMITED_ALARMS[name]
/** Those that watch it by a rule of their own. */
const unaffected = ALARM_NAMES.map((one): AlarmDefinition => ALARMS[one])
  .filter(({ when, parameters }) => when && parameters.includes(name))
  .map(({ title }) => `“${title}”`)

const start = limits.of(name) ?? LIMITS[name]
const textsOf = ({ min, max }: Band = {}): Record<keyof Band, string> => ({
  min: min === undefined ? '' : formatValue(field, min),
  max: max === undefined ? '' : formatValue(field, max),
})
const typed = reactive({ warning: textsOf(start?.warning), critical: textsOf(start?.critical) })
const persistence = ref(String(change.value?.persistenceS ?? (ownAlarm ? ALARMS[ownAlarm].persistenceS : 0)))
const reason = ref('')
const problem = ref<string | null>(null)

function bandOf(level: keyof typeof typed): Band {
  const anyNumber: NumberField = field.format === 'time' ? field : { ...field, encoding: 'f64' }
  const band: Band = {}
  for (const side of ['min', 'max'] as const) {
    const text = typed[level][side]
    if (text.trim() !== '') band[side] = Number(parseValue(`${level} ${SIDES[side]}`, anyNumber, text))
  }
  return band
}

const asTyped = (): LimitSetting => ({
  limits: { warning: bandOf('warning'), critical: bandOf('critical') },
  persistenceS: Number(parseValue('the persistence', PERSISTENCE, persistence.value)),
})
const switchedOff = (): LimitSetting => ({
  limits: null,
  persistenceS: change.value?.persistenceS ?? Number(ownAlarm ? ALARMS[ownAlarm].persistenceS : 0),
})

async function apply(settingOf: () => LimitSetting | null): Promise<void> {
  try {
    const setting = settingOf()
    if (reason.value.trim() === '') throw new InputError('give a reason; it is kept with the change')
    await call('limits.change', { parameter: name, setting, reason: reason.value })
    emit('close')
  } catch (error) {
    problem.value = messageOf(error)
  }
}
</script>

<template>
  <ModalDialog :title="`Limits of ${name}`" :width-rem="36" @close="emit('close')">
    <p>{{ field.description }}: <ParameterValue :name="name" /></p>
    <p class="muted small">
      In the dictionary: {{ describeLimits(name, LIMITS[name]) }}.
      <template v-if="unaffected.length > 0"
        >A change has no effect on {{ unaffected.join(' or ') }}.</template
      >
    </p>
    <form :id="form" @submit.prevent="apply(asTyped)" @input="problem = null">
      <template v-for="{ key, title, mark } in LEVELS" :key="key">
        <StatusMark :level="mark">{{ title }}</StatusMark>
        <label v-for="(word, side) in SIDES" :key="side" class="row">
          <span class="muted">{{ word }}</span>
          <input
            v-model="typed[key][side]"
            class="mono grow"
            placeholder="no limit"
            :aria-label="`${title} ${word}`"
            :autofocus="key === 'warning' && side === 'min'"
          />
          <span class="muted">{{ field.unit }}</span>
        </label>
      </template>
      <label :for="`${form}-persistence`">Persistence</label>
      <span class="row wide">
        <input :id="`${form}-persistence`" v-model="persistence" class="mono" size="6" />
        <span class="muted">s beyond a limit before its alarm is raised</span>
      </span>
      <label :for="`${form}-reason`">Reason</label>
      <input :id="`${form}-reason`" v-model="reason" class="wide" :maxlength="MAX_REMARK_LENGTH" />
    </form>
    <p v-if="problem" class="error" role="alert">{{ problem }}</p>
    <p v-else-if="clock.replaying" class="muted">
      These are the limits of the moment on view. Leave the replay to change them.
    </p>
    <template #actions>
      <fieldset class="row grow" :disabled="clock.replaying">
        <button v-if="limits.of(name)" type="button" @click="apply(switchedOff)">Switch off</button>
        <button v-if="change" type="button" @click="apply(() => null)">
          {{ LIMITS[name] ? "Restore the dictionary's" : 'Remove' }}
        </button>
      </fieldset>
      <button type="button" @click="emit('close')">Cancel</button>
      <button type="submit" class="primary" :form="form" :disabled="clock.replaying">Set limits</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
form {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) minmax(0, 1fr);
  align-items: center;
  gap: 0.5rem 1rem;
}
.wide {
  grid-column: span 2;
}
</style>
