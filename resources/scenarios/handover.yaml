version: 1
description: SPE crosses 90° near 10:13. The spacecraft rolls, and the SSPAs must move from front to back.
start: 2005-03-15T09:30:00Z
