version: 1
description: A real pass at Mercury. Canberra acquires, the planet hides the spacecraft for 44 minutes, and Madrid takes over.
start: 2011-04-20T03:50:00Z
weather: 0.5
tracks:
  - { dss: 34, from: 2011-04-20T03:55:00Z, to: 2011-04-20T06:10:00Z }
  - { dss: 54, from: 2011-04-20T05:40:00Z, to: 2011-04-20T13:40:00Z }
