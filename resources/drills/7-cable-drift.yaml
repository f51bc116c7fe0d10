version: 1
title: After a thermal cycle
briefing: |
  The back array has been through a deep thermal cycle, and the RF team distrusts its cables. The signal should be
  −122.3 dBm.

  If it falls, find the stick at fault and mend the table. Prove the new table in RAM before you write it to EEPROM.
lesson: |
  The words and echoes were right and the power was below its prediction, so the fault lay past the phase shifters.
  Turning each stick through its states finds it from Earth. A table goes to RAM first, because a reset undoes a
  mistake there and not in EEPROM.
draw:
  stick: 1 to 8
  sign: ['+', '-']
  degrees: 90 to 180
  when: 20 to 60
scenario: commissioning
duration: 30m
faults:
  - at: $when
    fault: STICK_DRIFT array=BACK stick=$stick degrees=$sign$degrees
    text: The cable of back stick $stick drifted by $sign$degrees°
    shows: GND_POWER_RESIDUAL < -0.5
objectives:
  - text: Bring the signal back above −122.6 dBm under G&C, with a sound new table in RAM alone
    reach: [PAC_MODE == GNC, TBL_BACK_RAM_CRC != TBL_BACK_EEPROM_CRC, DSN_RX_POWER >= -122.6]
    hold: 5s
    sound: BACK RAM
    by: 20m
  - text: Have the same table in EEPROM, write-protected
    reach:
      - TBL_BACK_EEPROM_CRC == TBL_BACK_RAM_CRC
      - TBL_EEPROM_WRITABLE == NO
      - PAC_MODE == GNC
      - DSN_RX_POWER >= -122.6
    sound: [BACK RAM, BACK EEPROM, FRONT RAM, FRONT EEPROM]
    by: 25m
hints:
  - The echoes match the word and the CRCs have not changed, yet the power is below its prediction. What can telemetry not see?
  - Start a sweep on the Recalibrate screen. It takes six and a half minutes, so speed the clock up.
  - Build the table in the workbench from the sweep's result, upload it to RAM, check the signal, and upload it to EEPROM. Its Calibration tab can make predictions use the result.
solution: 7-cable-drift.proc
