version: 1
title: Science playback
briefing: |
  A solar particle event is under way, and single bits of memory may flip. The science team is playing back data and
  wants the signal kept above −$floor dBm.

  A processor reset would end the playback, so it is not allowed.
lesson: |
  The echo matched the word sent and the power matched the prediction, because the wrong word was sent faithfully.
  Only the table's CRC told the truth. The next entry points one degree away and costs almost nothing, so it serves
  until the table has been loaded again.
draw:
  start, index, next, floor:
    - 2004-10-24T12:00Z 45 46 122.9
    - 2004-11-20T12:00Z 41 40 125.2
    - 2005-01-20T12:00Z 29 30 128.0
  bit: [3, 7, 11, 15, 19, 23, 27, 31]
  when: 20 to 90
scenario:
  start: $start
duration: 15m
faults:
  - at: $when
    fault: RAM_UPSET table=BACK index=$index bit=$bit
    text: Bit $bit of back entry $index flipped in RAM, turning one stick by 180°
    shows: TBL_BACK_RAM_CRC != TBL_BACK_EEPROM_CRC
objectives:
  - text: Bring the signal back above −$floor dBm
    reach: DSN_RX_POWER >= -$floor
    by: 6m
  - text: Restore sound tables in RAM, with G&C steering
    reach: [TBL_BACK_RAM_CRC == TBL_BACK_EEPROM_CRC, PAC_MODE == GNC, DSN_RX_POWER >= -$floor]
    sound: [BACK RAM, BACK EEPROM, FRONT RAM, FRONT EEPROM]
    by: 12m
  - text: Do not reset the processor
    keep: CDH_RESETS == 0
hints:
  - Look at the tables' CRCs on the Operate screen. Nobody has loaded anything.
  - A bypass to the next index brings the signal back at once. A dump of RAM shows which entry changed.
  - Upload the launch table to RAM from the Tables screen, and return steering to G&C.
solution: 4-upset.proc
