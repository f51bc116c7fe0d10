version: 1
title: Left in bypass
briefing: |
  The RF team has left steering in bypass, on the entry that points at Earth, and is watching the signal.
  Transponder A has been running warm, and fault protection may take it out of service without asking.

  Keep the downlink alive. Leave the RF team's bypass in place while the signal is good, and if fault protection
  acts, leave its choice alone.
lesson: |
  A bypass writes its word once. Transponder B needs the 180° bit of sticks 5 to 8 inverted, and nothing wrote it,
  so the two halves of the array cancelled toward Earth. The uplink uses the low-gain antennas, so a command sent
  blind still arrives, and any fresh write mends the beam.
draw:
  start, index: [2004-10-24T12:00Z 45, 2004-11-20T12:00Z 41, 2005-01-20T12:00Z 29]
  when: 20 to 60
scenario:
  start: $start
setup: |
  SEND PAC_BYPASS_INDEX table=BACK index=$index
duration: 12m
faults:
  - at: $when
    fault: XPDR_SWAP
    text: Fault protection swapped to transponder B, with which a word bypassed for A puts a null on Earth
    shows: DSN_MARGIN < 5
objectives:
  - text: Have telemetry on transponder B, with 9 dB of margin
    reach: [XPDR_ACTIVE == B, DSN_MARGIN >= 9]
    by: 5m
  - text: Hand steering back to G&C
    reach: [XPDR_ACTIVE == B, PAC_MODE == GNC]
    by: 8m
hints:
  - The station's power reading needs no lock. A sudden, deep fall with nothing else changed means a null, not a failed amplifier.
  - In bypass the word is written once. Transponder B needs a different word from A, and nothing has written it.
  - Commands arrive even with no downlink. Send PAC_GNC blind.
solution: 1-transponder-swap.proc
