version: 1
description: A low data rate, and then a fortnight without contact behind the Sun.
start: 2007-11-14T00:00:00Z
