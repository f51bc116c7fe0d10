import { defineStore } from 'pinia'
import { computed } from 'vue'
import { ALARM_LEVELS } from '@shared/dictionary/alarms'
import type { StandingAlarm } from '@shared/records/alarm'
import { call, useTopic } from '../api/connection'

export const needsAttention = ({ acknowledgedS, shelvedUntilS }: StandingAlarm): boolean =>
  acknowledgedS === null && shelvedUntilS === null

/** New ones first, then by level, then newest. Shelved ones come last. */
function byUrgency(a: StandingAlarm, b: StandingAlarm): number {
  const rank = (alarm: StandingAlarm): number =>
    (alarm.shelvedUntilS === null ? 100 : 0) +
    (needsAttention(alarm) ? 10 : 0) +
    ALARM_LEVELS.indexOf(alarm.level)
  return rank(b) - rank(a) || b.raisedS - a.raisedS
}

export const useAlarms = defineStore('alarms', () => {
  const viewed = useTopic('alarms')
  const live = useTopic('liveAlarms')
  const settings = useTopic('settings')
  const standing = computed(() => [...(viewed.value ?? [])].sort(byUrgency))
  const unacknowledged = computed(() => standing.value.filter(needsAttention))
  return {
    standing,
    unacknowledged,
    unshelved: computed(() => standing.value.filter(({ shelvedUntilS }) => shelvedUntilS === null)),
    liveUnacknowledged: computed(() => (live.value ?? []).filter(needsAttention).sort(byUrgency)),
    soundOn: computed(() => settings.value?.alarmSound ?? false),
    acknowledgeAll: () => call('alarms.acknowledge', { names: unacknowledged.value.map(({ name }) => name) }),
  }
})
