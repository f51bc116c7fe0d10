version: 1
description: Nine minutes of light time, a hot array and strong solar torque.
start: 2011-05-22T00:00:00Z
