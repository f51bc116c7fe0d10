/** Of tables and calibrations. It stands alone, so that the shell can know it without loading the readers. */
export const TABLE_EXTENSIONS =
  '.csv .tsv .txt .bin .xlsx .xlsm .md .dat .prn .c .h .json .s2p .s9p .ts'.split(' ')
