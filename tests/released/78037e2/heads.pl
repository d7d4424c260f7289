version(1).
head_priority('NP', left, ['DT']).
include(penn).
