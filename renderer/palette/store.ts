import { defineStore } from 'pinia'
import { ref } from 'vue'

export const usePalette = defineStore('palette', () => ({ isOpen: ref(false) }))
