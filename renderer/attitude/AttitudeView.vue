<script setup lang="ts">
import { computed } from 'vue'
import type { StatusLevel } from '@shared/dictionary/events'
import type { OffsetLimit } from '@shared/dictionary/housekeeping'
import StatusMark from '../common/StatusMark.vue'
import ParameterValue from '../telemetry/ParameterValue.vue'
import ReadingTile from '../telemetry/ReadingTile.vue'
import { useTelemetry } from '../telemetry/store'
import AttitudeCommands from './AttitudeCommands.vue'
import MomentumGauge from './MomentumGauge.vue'
import ScanPlane from './ScanPlane.vue'
import SunZone from './SunZone.vue'

const LIMIT_TEXTS: Record<OffsetLimit, string> = {
  NONE: 'No limit cuts the offsets',
  SKI: 'The keep-in zone cut the offsets',
  SPE: 'The SPE bound cut the elevation',
  FOV: 'Offsets cut to keep Earth in view',
}

const telemetry = useTelemetry()
const limit = computed((): { level: StatusLevel; text: string } => {
  const acted = telemetry.read('GNC_LIMIT')
  if (acted === null) return { level: 'off', text: 'No telemetry has come' }
  const isLost = telemetry.read('GNC_EPHEMERIS_VALID') === 'NO'
  const level = isLost ? 'serious' : acted === 'NONE' ? 'normal' : 'standby'
  return {
    level: telemetry.isStale('GNC_LIMIT') ? 'off' : level,
    text: isLost ? 'Ephemeris lost: the attitude holds' : LIMIT_TEXTS[acted],
  }
})
</script>

<template>
  <div class="attitude grow">
    <div class="sun">
      <SunZone />
      <div class="readings">
        <ReadingTile label="Mode" name="GNC_MODE" />
        <ReadingTile label="Slewing" name="GNC_SLEWING" />
        <ReadingTile label="Sun azimuth" name="GNC_SUN_AZ" />
        <ReadingTile label="Sun elevation" name="GNC_SUN_EL" />
        <ReadingTile label="Sun-probe-Earth" name="GNC_SPE" />
        <ReadingTile label="Keep-in checking" name="GNC_SKI_ENABLED" />
        <StatusMark class="limit" :level="limit.level" title="GNC_LIMIT">{{ limit.text }}</StatusMark>
      </div>
    </div>
    <section aria-label="Earth">
      <div class="row">
        <span class="muted small grow">Earth against the scan plane</span>
        <span><span class="muted small">az </span><ParameterValue name="GNC_EARTH_AZ" hide-age /></span>
        <span><span class="muted small">el </span><ParameterValue name="GNC_EARTH_EL" hide-age /></span>
      </div>
      <ScanPlane />
    </section>
    <MomentumGauge />
    <AttitudeCommands />
  </div>
</template>

<style scoped>
.attitude {
  display: grid;
  grid-template: minmax(11.5rem, 1fr) auto auto auto / minmax(0, 1fr);
  overflow: auto;
}
.attitude > * {
  padding: 0.4rem 0.7rem;
}
.attitude > * + * {
  border-top: 1px solid var(--line);
}
.sun {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 17.5rem;
  gap: var(--gap);
}
.readings {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-content: center;
  gap: clamp(0.15rem, 0.6vh, 1rem) 0.5rem;
}
.limit {
  grid-column: 1 / -1;
}
</style>
