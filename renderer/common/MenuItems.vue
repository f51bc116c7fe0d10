<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import {
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuSeparator,
  DropdownMenuSub,
  DropdownMenuSubContent,
  DropdownMenuSubTrigger,
} from 'reka-ui'
import { withKeys } from './keys'
import type { MenuItem } from './menu'

defineProps<{ items: MenuItem[] }>()
const emit = defineEmits<{ choose: [item: MenuItem] }>()
</script>

<template>
  <template v-for="(item, at) in items" :key="at">
    <DropdownMenuSeparator v-if="item.startsSection && at > 0" />
    <DropdownMenuSub v-if="item.items">
      <DropdownMenuSubTrigger>{{ item.label }} <ChevronRight /></DropdownMenuSubTrigger>
      <DropdownMenuPortal>
        <DropdownMenuSubContent class="action-menu" :collision-padding="8">
          <MenuItems :items="item.items" @choose="emit('choose', $event)" />
        </DropdownMenuSubContent>
      </DropdownMenuPortal>
    </DropdownMenuSub>
    <DropdownMenuItem v-else @select.prevent="emit('choose', item)">
      {{ item.label }}
      <span v-if="item.keys" class="small" aria-hidden="true">{{ withKeys(item.keys) }}</span>
    </DropdownMenuItem>
  </template>
</template>
