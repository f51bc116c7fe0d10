version: 1
title: After the last shift
briefing: |
  Two of the back array's cables have drifted. The last shift recalibrated, made the result the ground's calibration,
  loaded the new table and went home pleased: the signal is back to −122.3 dBm.

  The processor has been resetting lately. Keep the signal there, and leave the spacecraft so that it stays there.
lesson: |
  The table in RAM is the one in use, and a reset copies EEPROM over it. A table is not safely on board until the two
  CRCs agree. Prove it in RAM first, and then write it to EEPROM.
draw:
  first: 1 to 4
  second: 5 to 8
  degrees: 110 to 180
  when: 20 to 60
scenario: commissioning
setup: |
  FAULT STICK_DRIFT array=BACK stick=$first degrees=$degrees
  FAULT STICK_DRIFT array=BACK stick=$second degrees=-$degrees
  RECALIBRATE
  UPLOAD CALIBRATION table=BACK memory=RAM
  WAIT 2m
duration: 15m
faults:
  - at: $when
    fault: RESET
    text: The processor reset, and the table in EEPROM replaced the one in RAM
    shows: CDH_RESETS > 0
objectives:
  - text: Bring the signal back above −122.7 dBm under G&C, with a sound table
    reach: [CDH_RESETS > 0, PAC_MODE == GNC, DSN_RX_POWER >= -122.7]
    sound: BACK RAM
    by: 7m
  - text: Make the good table one that a reset cannot lose
    reach: [TBL_BACK_EEPROM_CRC == TBL_BACK_RAM_CRC, PAC_MODE == GNC, DSN_RX_POWER >= -122.7]
    sound: [BACK RAM, BACK EEPROM, FRONT RAM, FRONT EEPROM]
    by: 12m
hints:
  - Compare the back table's CRC in RAM with the one in EEPROM, before the reset and after it.
  - The ground still has the good calibration. On the Tables screen, open the Calibration tab and press Build table.
  - Upload to RAM, see the signal come back, and then upload to EEPROM. UPLOAD CALIBRATION table=BACK memory=BOTH does it from the command line.
solution: 3-reset-loses-table.proc
