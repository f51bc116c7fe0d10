version: 1
title: At the highest rate
briefing: |
  The spacecraft is sending at its highest rate, 104 kbit/s, with only 5 dB of margin. The amplifiers' currents have
  been restless.

  Whatever happens, bring down as much data as you safely can, and leave no failed unit powered.
lesson: |
  Four sticks give half the power and half the aperture, which is 6 dB. The beam is twice as wide and still points
  at Earth, so steering needs nothing. The station's margin tells the new rate without telemetry: each 3 dB is a
  factor of two.
draw:
  failed, sound: [A B, B A]
  when: 20 to 90
scenario:
  start: 2005-01-20T12:00Z
  rate_bps: 104000
duration: 15m
faults:
  - at: $when
    fault: SSPA_FAIL sspa=$failed
    text: SSPA $failed failed, and its four sticks went dark
    shows: DSN_MARGIN < 2
objectives:
  - text: Have telemetry at 30 kbit/s or more, with 3 dB of margin
    reach: [XPDR_RATE >= 30000, DSN_MARGIN >= 3]
    by: 6m
  - text: Leave only a sound SSPA powered
    reach: [SSPA_$failed_MODE == OFF, SSPA_$sound_MODE == BACK, BUS_FAILURES > 0]
    by: 10m
hints:
  - The power fell by 6 dB and then stayed level. What gives exactly 6 dB?
  - Halving the rate gains 3 dB. Send XPDR_SET_RATE blind; the station follows it.
  - With telemetry back, the SSPA whose echo is a dash is the failed one. Set it OFF.
solution: 5-sspa-fails.proc
