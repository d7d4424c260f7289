"""Finding and labelling the dependents of a main verb, with two-level grammars."""
