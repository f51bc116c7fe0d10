<script setup lang="ts">
/** What passes between this console and another ground system. */
import { Download, FolderOpen } from '@lucide/vue'
import { computed } from 'vue'
import { formatGrouped } from '@shared/text/numbers'
import { useTopic } from '../api/connection'
import { chooseFiles } from '../common/files'
import StatusMark from '../common/StatusMark.vue'
import { exportXtce } from './export-xtce'
import { openPackets } from './open-packets'
import PacketGaps from './PacketGaps.vue'

const udp = useTopic('udp')
const tallies = useTopic('packetTallies')

const flows = computed(() => {
  if (!udp.value) return []
  const { role, telemetryAddress, commandAddress, sent, received } = udp.value
  return role === 'serving'
    ? [
        { name: 'Telemetry out to', address: telemetryAddress, count: sent },
        { name: 'Commands in on', address: commandAddress, count: received },
      ]
    : [
        { name: 'Telemetry in on', address: telemetryAddress, count: received },
        { name: 'Commands out to', address: commandAddress, count: sent },
      ]
})
const dropped = computed(() => Object.entries(udp.value?.dropped ?? {}))

async function choosePackets(): Promise<void> {
  const [file] = await chooseFiles('')
  if (file) await openPackets(file)
}
</script>

<template>
  <div class="exchange">
    <section aria-label="UDP packets">
      <h3>UDP packets</h3>
      <dl v-if="udp">
        <div v-for="{ name, address, count } in flows" :key="name" class="row">
          <dt class="grow">
            {{ name }} <span class="mono">{{ address }}</span>
          </dt>
          <dd class="mono">{{ formatGrouped(count) }}</dd>
        </div>
      </dl>
      <p v-else class="muted">
        UDP is off. Start Boresight with <code>--udp</code> to open the simulator to Yamcs or COSMOS, or with
        <code>--connect</code> to fly another system's spacecraft.
      </p>
      <StatusMark v-for="warning in udp?.warnings" :key="warning" level="caution">{{ warning }}</StatusMark>
    </section>
    <section v-if="tallies?.length" aria-label="Gaps">
      <h3>Gaps</h3>
      <PacketGaps :tallies />
    </section>
    <section v-if="udp" aria-label="Dropped packets">
      <h3>Dropped packets</h3>
      <dl v-if="dropped.length > 0">
        <div v-for="[cause, count] in dropped" :key="cause" class="row">
          <dt class="grow cause">{{ cause }}</dt>
          <dd class="mono">{{ formatGrouped(count) }}</dd>
        </div>
      </dl>
      <p v-else class="muted">None.</p>
    </section>
    <section aria-label="Files">
      <h3>Files</h3>
      <button type="button" title="Every packet and command, for another system" @click="exportXtce">
        <Download />Export as XTCE
      </button>
      <button
        v-if="udp?.role !== 'connected'"
        type="button"
        title="Replay a file of CCSDS packets"
        @click="choosePackets"
      >
        <FolderOpen />Open packets…
      </button>
    </section>
  </div>
</template>

<style scoped>
.exchange {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
  gap: 0.8rem 2.5rem;
  max-width: 120rem;
  padding: 0.5rem 0.8rem;
}
section {
  display: grid;
  align-content: start;
  gap: 0.25rem;
}
h3 {
  font-size: inherit;
}
button {
  justify-self: start;
}
.cause::first-letter {
  text-transform: uppercase;
}
</style>
