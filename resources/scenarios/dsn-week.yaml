version: 1
description: Eight hours a day at Goldstone. The rest is left to stored commands and the recorder.
start: 2011-04-19T00:00:00Z
tracks: daily
