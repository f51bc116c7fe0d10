<script setup lang="ts">
/** The file's cells, under the meaning given to each column, with a tick for each row that is read. */
import { computed } from 'vue'
import { columnName, holdsAnything } from '@shared/sheets/account'
import type { Choices, Layout, SheetForm } from '@shared/sheets/form'
import { textOf } from '@shared/sheets/grid'
import { UNIT_NAMES, type Unit } from '@shared/sheets/units'
import { LABEL_ROLES } from '@shared/tables/sheet-labels'

const MAX_SHOWN_ROWS = 400
const { layout, form } = defineProps<{ layout: Layout; form: SheetForm }>()
const choices = defineModel<Choices>({ required: true })

const roles = computed(() => [...form.keys, ...Object.keys(form.values), ...LABEL_ROLES])
const unitsOf = (role = ''): readonly Unit[] =>
  role === 'angle' ? ['deg', 'rad'] : (form.values[role] ?? [])
const columns = computed(() =>
  layout.columns.map((column, at) => ({ ...column, at, name: columnName(layout, at) })).filter(holdsAnything),
)
const rows = computed(() => {
  const [taken, skipped] = [new Set(layout.rows), new Map(layout.skipped.map(({ row, why }) => [row, why]))]
  return layout.grid.rows
    .slice(0, MAX_SHOWN_ROWS)
    .map((row, at) => ({ row, at, isTaken: taken.has(row), why: skipped.get(row) }))
})

function choose(part: 'roles' | 'units' | 'rows', at: number, value: unknown): void {
  choices.value = { ...choices.value, [part]: { ...choices.value[part], [at]: value } }
}
const chosen = ({ target }: Event): string => (target as HTMLSelectElement).value
</script>

<template>
  <div class="sheet" role="region" aria-label="The file's cells" tabindex="0">
    <table class="data figures">
      <thead>
        <tr>
          <th>{{ layout.grid.asides ? 'Column' : 'Line' }}</th>
          <th v-for="{ at, name, role, unit } in columns" :key="at">
            <div class="choices">
              <select
                :aria-label="`Meaning of ${name}`"
                :value="role ?? ''"
                @change="choose('roles', at, chosen($event) || null)"
              >
                <option value="">not used</option>
                <option v-for="option in roles" :key="option">{{ option }}</option>
              </select>
              <select
                v-if="unitsOf(role).length > 0"
                :aria-label="`Unit of ${name}`"
                :value="unit ?? ''"
                @change="choose('units', at, chosen($event) || undefined)"
              >
                <option value="">as written</option>
                <option v-for="option in unitsOf(role)" :key="option" :value="option">
                  {{ UNIT_NAMES[option] }}
                </option>
              </select>
            </div>
          </th>
          <th>Skipped as</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ row, at, isTaken, why } in rows"
          :key="at"
          :class="{ muted: why, header: !why && !isTaken }"
        >
          <td>
            <label class="row">
              <input
                type="checkbox"
                :aria-label="`Read row ${row.cellLines ? at + 1 : row.line}`"
                :checked="isTaken"
                :disabled="!isTaken && !why"
                @change="choose('rows', at, !isTaken)"
              />
              {{ row.cellLines ? at + 1 : row.line }}
            </label>
          </td>
          <td v-if="why && ['title', 'comment', 'text'].includes(why)" :colspan="columns.length">
            {{ textOf(row).slice(0, 120) }}
          </td>
          <template v-else>
            <td v-for="column in columns" :key="column.at" :class="{ muted: !column.role }">
              {{ row.cells[column.at]?.slice(0, 40) }}
            </td>
          </template>
          <td>{{ why ?? (isTaken ? '' : 'header') }}</td>
        </tr>
      </tbody>
    </table>
  </div>
  <p v-for="row in layout.grid.asides" :key="row.line" class="small muted truncate">
    Skipped line {{ row.line }}: {{ textOf(row) }}
  </p>
</template>

<style scoped>
.sheet {
  --control-height: 1.6rem;
  min-height: 14rem;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 5px;
}
.choices {
  display: grid;
  justify-content: start;
  gap: 0.25rem;
}
th {
  vertical-align: top;
}
td {
  white-space: nowrap;
}
.header {
  font-weight: 600;
}
</style>
