version: 1
description: The back array's first checkout. The Sun-probe-Earth angle is 60°, which puts Earth at index 45.
start: 2004-10-24T12:00:00Z
