/** Loaded at the first workbook, since start-up should not pay for them, and at once, since a procedure's check cannot wait. */

import type * as SheetJs from '@e965/xlsx'
import type * as Fflate from 'fflate'

declare const require: (name: string) => unknown

export const sheetJs = (): typeof SheetJs => require('@e965/xlsx/dist/xlsx.mini.min.js') as typeof SheetJs
export const fflate = (): typeof Fflate => require('fflate') as typeof Fflate
