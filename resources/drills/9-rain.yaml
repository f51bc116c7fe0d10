version: 1
title: The last hour at Canberra
briefing: |
  The spacecraft is setting at Canberra, and no other dish is booked. The dish stops transmitting at 10° elevation, at
  05:57, and listens until 6°, at 06:17.

  Hold the link to the end of the track, and keep the rate as high as you safely can. Light takes five minutes each way.
lesson: |
  Rain both weakens the signal and adds noise, and at 7° the path through it is twice as long as at 15°. A rate that
  is safe now fails at the horizon, and by then the dish can no longer command. Judge the margin at the end of the track,
  and act while the uplink is open. G/T and the system temperature tell weather from a fault on board.
draw:
  minute: 28 to 35
  when: 60 to 240
scenario:
  start: 2011-04-20T05:$minute:00Z
  tracks:
    - { dss: 34, from: 2011-04-20T02:00:00Z, to: 2011-04-20T07:00:00Z }
duration: 50m
faults:
  - at: $when
    fault: RAIN dss=34 weather=0.99
    text: Heavy rain began at Canberra
    shows: DSN_SYSTEM_TEMP > 45
objectives:
  - text: Have 1 dB of margin below 7.5° of elevation, at 15,000 bit/s or more
    reach: [DSN_EL < 7.5, DSN_TELEMETRY_LOCK == YES, DSN_MARGIN >= 1, XPDR_RATE >= 15000]
    hold: 3m
    by: 2011-04-20T06:14:00Z
  - text: Lose telemetry for no more than a minute
    keep: DSN_TELEMETRY_LOCK == YES
    allow: 1m
hints:
  - The Pass view has the system temperature and G/T. Nothing on board has changed.
  - The margin will fall by about 3 dB more before the dish sets, and no command can leave after 05:57.
  - Send XPDR_SET_RATE bps=20000.
solution: 9-rain.proc
