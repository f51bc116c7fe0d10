version: 1
title: Before the planet comes between
briefing: |
  Canberra is tracking, two-way, and light takes five minutes each way. Mercury hides the spacecraft from 04:33 to 05:17,
  and the last command that can reach it before then must leave by 04:23.

  The flight director wants to go behind the planet with sound tables, and with telemetry that proves it. Do not reset
  the processor.
lesson: |
  An upload takes two round trips: one to learn that the load is whole, and one to see the commit. Only its first half
  is needed to meet the uplink's deadline, but that leaves no time to dump the table and study it first. The uplink closes a
  whole round trip before the signal goes, so count back from the Pass view's last moment to command.
draw:
  start: [2011-04-20T03:58Z, 2011-04-20T03:59Z, 2011-04-20T04:00Z]
  bit: [3, 7, 11, 15, 19, 23, 27, 31]
  when: 20 to 90
scenario:
  start: $start
  tracks:
    - { dss: 34, from: 2011-04-20T02:00:00Z, to: 2011-04-20T06:10:00Z }
duration: 45m
faults:
  - at: $when
    fault: RAM_UPSET table=BACK index=66 bit=$bit
    text: Bit $bit of back entry 66 flipped in RAM, turning one stick by 180°
    shows: TBL_BACK_RAM_CRC != TBL_BACK_EEPROM_CRC
objectives:
  - text: See sound tables in RAM, with G&C steering, before the signal goes
    reach: [TBL_BACK_RAM_CRC == TBL_BACK_EEPROM_CRC, PAC_MODE == GNC, DSN_MARGIN >= 4]
    sound: [BACK RAM, BACK EEPROM, FRONT RAM, FRONT EEPROM]
    by: 2011-04-20T04:33:00Z
  - text: Do not reset the processor
    keep: CDH_RESETS == 0
hints:
  - Compare the tables' CRCs on the Operate screen. Nobody has loaded anything.
  - An upload's commit leaves one round trip after it starts, so it must start by 04:12.
  - Type UPLOAD CALIBRATION table=BACK memory=RAM now.
solution: 8-before-occultation.proc
