version: 1
description: The commissioning geometry on a hardline, with the network analyser attached and Sun Keep-In checking off.
start: 2004-10-24T12:00:00Z
link: hardline
ski: DISABLED
