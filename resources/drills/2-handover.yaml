version: 1
title: Crossing SPE 90
briefing: |
  The Sun-probe-Earth angle is about to cross 90°. At 10:16:03 Earth leaves the front array's field of view, and the
  spacecraft rolls for ten minutes to face it with the back array. Nothing on board moves the SSPAs for you.

  The link is real: light takes two and a half minutes each way, and the uplink has been unreliable today. Get the
  downlink onto the back array, and lose as little telemetry as you can.
lesson: |
  Commands sent after the roll arrive minutes late, so store them beforehand and check the stored list. Moving the
  SSPAs by time tag costs the ten minutes of the roll. The lumped output reaches the low-gain antenna in any attitude,
  which at a few hundred bit/s keeps telemetry through all of it.
draw:
  minute: 48 to 56
  skip: 0 to 3
scenario:
  start: 2005-03-15T09:$minute:00Z
  link: real
duration: 55m
faults:
  - at: 2005-03-15T10:16:02Z
    text: Earth left the front array's field of view, and the spacecraft began to roll
    shows: GNC_SLEWING == YES
  - at: 0
    fault: UPLINK_DROP skip=$skip count=1
    text: The uplink was set to lose one command, after letting $skip through
objectives:
  - text: Be on the back array with 9 dB of margin, at 30 kbit/s or more
    reach: [SSPA_A_MODE == BACK, SSPA_B_MODE == BACK, DSN_MARGIN >= 9, XPDR_RATE >= 30000]
    by: 2005-03-15T10:31:00Z
  - text: Lose telemetry for no more than 12 minutes
    keep: DSN_TELEMETRY_LOCK == YES
    allow: 12m
  - text: Better still, for no more than 2 minutes
    keep: DSN_TELEMETRY_LOCK == YES
    allow: 2m
hints:
  - Store the commands before the roll, with Handover… in the RF panel or as in AT 2005-03-15T10:20:00Z SEND SSPA_SET sspa=A mode=OFF.
  - An SSPA goes from one powered mode to another only through OFF. Check that every command reached the stored list.
  - LUMPED feeds the low-gain antenna, which is 30 dB weaker but sees Earth through the whole roll. It will carry 200 bit/s.
solution: 2-handover.proc
