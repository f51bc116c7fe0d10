version: 1
description: The tracks that were flown on the day before the second Venus flyby, at the 70 m dishes of Madrid and Goldstone.
start: 2007-06-04T09:55:00Z
tracks:
  - { dss: 63, from: 2007-06-04T10:00:00Z, to: 2007-06-04T21:01:00Z }
  - { dss: 14, from: 2007-06-04T20:29:00Z, to: 2007-06-05T05:10:00Z }
