:- module(scheme_penn_collins, []).

/** <module> Penn Treebank, with the heads of Collins (1999), Appendix A

`left` searches from the left. An inner list is one item, and `*` is the
default of the first daughter in that direction. NML, which is younger than
the table, is treated as NP and as a noun. docs/reference/schemes.md explains the facts.
*/

version(1).
rank(21).

head_pattern('NP -> * POS', 'POS').
head_priority(['NP', 'NX', 'NML'], right, [['NN', 'NNP', 'NNPS', 'NNS', 'NX', 'NML', 'POS', 'JJR']]).
head_priority(['NP', 'NX', 'NML'], left, ['NP']).
head_priority(['NP', 'NX', 'NML'], right, [['$', 'ADJP', 'PRN'], 'CD', ['JJ', 'JJS', 'RB', 'QP'], *]).
head_priority(['ADJP', 'JJP'], left,
              ['NNS', 'QP', 'NN', '$', 'ADVP', 'JJ', 'VBN', 'VBG', 'ADJP', 'JJR', 'NP', 'JJS', 'DT',
               'FW', 'RBR', 'RBS', 'SBAR', 'RB', *]).
head_priority('ADVP', right,
              ['RB', 'RBR', 'RBS', 'FW', 'ADVP', 'TO', 'CD', 'JJR', 'JJ', 'IN', 'NP', 'JJS', 'NN', *]).
head_priority('CONJP', right, ['CC', 'RB', 'IN', *]).
head_priority('LST', right, ['LS', *]).
head_priority('NAC', left,
              ['NN', 'NNS', 'NNP', 'NNPS', 'NP', 'NAC', 'EX', '$', 'CD', 'QP', 'PRP', 'VBG', 'JJ',
               'JJS', 'JJR', 'ADJP', 'FW', *]).
head_priority('PP', right, ['IN', 'TO', 'VBG', 'VBN', 'RP', 'FW', *]).
head_priority('PRT', right, ['RP', *]).
head_priority('QP', left,
              ['$', 'IN', 'NNS', 'NN', 'JJ', 'RB', 'DT', 'CD', 'NCD', 'QP', 'JJR', 'JJS', *]).
head_priority('RRC', right, ['VP', 'NP', 'ADVP', 'ADJP', 'PP', *]).
head_priority('S', left, ['TO', 'IN', 'VP', 'S', 'SBAR', 'ADJP', 'UCP', 'NP', *]).
head_priority('SBAR', left,
              ['WHNP', 'WHPP', 'WHADVP', 'WHADJP', 'IN', 'DT', 'S', 'SQ', 'SINV', 'SBAR', 'FRAG', *]).
head_priority('SBARQ', left, ['SQ', 'S', 'SINV', 'SBARQ', 'FRAG', *]).
head_priority('SINV', left, ['VBZ', 'VBD', 'VBP', 'VB', 'MD', 'VP', 'S', 'SINV', 'ADJP', 'NP', *]).
head_priority('SQ', left, ['VBZ', 'VBD', 'VBP', 'VB', 'MD', 'VP', 'SQ', *]).
head_priority('VP', left,
              ['TO', 'VBD', 'VBN', 'MD', 'VBZ', 'VB', 'VBG', 'VBP', 'VP', 'ADJP', 'NN', 'NNS', 'NP',
               *]).
head_priority('WHADJP', left, ['CC', 'WRB', 'JJ', 'ADJP', *]).
head_priority('WHADVP', right, ['CC', 'WRB', *]).
head_priority('WHNP', left, ['WDT', 'WP', 'WP$', 'WHADJP', 'WHPP', 'WHNP', *]).
head_priority('WHPP', right, ['IN', 'TO', 'FW', *]).
head_priority(['FRAG', 'UCP', 'X'], right, [*]).
head_priority(['INTJ', 'PRN'], left, [*]).

% A head that directly follows a conjunction gives way to the conjunct before it.

head_before('CC').

include('parts/penn').
