version: 1
title: Out from behind Mercury
briefing: |
  Mercury is about to hide the spacecraft, until 05:17. The last shift stored two commands for when it comes out: one
  raises the rate to 50,000 bit/s, and one starts the recorder's playback.

  When the signal is back, see that both have happened, and bring down the record of the time out of contact. Use
  fast-forward while you wait.
lesson: |
  Silence says nothing about what happened in it. A reset erases every stored command, and its own event goes to a
  station that cannot hear. The count of resets is the first sign, and the recorder has the rest. The uplink opens
  before the signal is back, so commands that are safe to repeat could even have been sent again blind.
draw:
  minute: 10 to 12
  reset: 35 to 58
scenario:
  start: 2011-04-20T04:$minute:00Z
  tracks:
    - { dss: 34, from: 2011-04-20T02:00:00Z, to: 2011-04-20T06:10:00Z }
setup: |
  AT 2011-04-20T05:13:00Z SEND XPDR_SET_RATE bps=50000 NOWAIT
  AT 2011-04-20T05:14:00Z SEND SSR_PLAYBACK state=ENABLED
duration: 85m
faults:
  - at: 2011-04-20T04:$reset:00Z
    fault: RESET
    text: The processor reset behind the planet, and the stored commands were erased
    shows: CDH_RESETS > 0
objectives:
  - text: Be at 50,000 bit/s or more, with 2 dB of margin
    reach: [XPDR_RATE >= 50000, DSN_MARGIN >= 2]
    by: 2011-04-20T05:35:00Z
  - text: Play back every recorded packet
    reach: [SSR_PLAYING == YES, SSR_UNSENT <= 1]
    by: 2011-04-20T05:40:00Z
hints:
  - When the signal is back, compare the count of resets with what it was, and look at the Stored tab.
  - A reset erases the stored commands. Nothing will happen by itself.
  - Send XPDR_SET_RATE bps=50000 and SSR_PLAYBACK state=ENABLED together, without waiting a round trip between them.
solution: 10-reset-out-of-contact.proc
