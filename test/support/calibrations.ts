import type { ArrayName } from '@shared/dictionary/hardware'
import { readCalibration } from '@shared/tables/calibration-file'
import { valueOf } from '@shared/tables/reading'
import type { UserFile } from '@shared/text/decode'

export const readCalibrationFile = (file: UserFile, array: ArrayName) => valueOf(readCalibration(file, array))
