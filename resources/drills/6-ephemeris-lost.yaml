version: 1
title: Nine light minutes away
briefing: |
  You are in orbit at Mercury, and light takes about nine minutes each way. The ephemeris on board is about to run
  out, and navigation cannot send another today.

  Keep the downlink on the array. There is time for one round trip, not for two. Speed the clock up while you wait.
lesson: |
  With no ephemeris G&C steers as if Earth lay on −Y, which is front index 105, and holds the attitude. Earth has
  hardly moved, so the last index in telemetry is still right. Everything on screen is a light time old: send the
  command that you are sure of at once, and do not wait for each answer.
draw:
  start, index: [2011-05-19T00:00Z 27, 2011-05-22T00:00Z 34, 2011-05-25T00:00Z 41]
  when: 20 to 120
scenario:
  start: $start
  link: real
duration: 1h
faults:
  - at: $when
    fault: EPHEMERIS_LOST
    text: G&C lost its ephemeris, and steered the beam to front index 105
    shows: DSN_MARGIN < 5
objectives:
  - text: Have telemetry without an ephemeris
    reach: [DSN_TELEMETRY_LOCK == YES, GNC_EPHEMERIS_VALID == NO]
    by: 40m
  - text: Hold the beam on Earth by hand, above −138.5 dBm
    reach: [PAC_MODE != GNC, DSN_RX_POWER >= -138.5]
    by: 45m
hints:
  - The stale values are the last good ones. Note the table and the index that G&C was using.
  - Without an ephemeris the attitude holds, and Earth moves only two degrees a day.
  - Send PAC_BYPASS_INDEX table=FRONT index=$index blind, and wait out the round trip.
solution: 6-ephemeris-lost.proc
