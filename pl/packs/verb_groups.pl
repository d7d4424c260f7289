:- module(arbolog_pack_verb_groups,
          [ tree_group/2,               % ?Sentence, -Words
            has_class/2                 % +Word, ?Class
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../arbolog').
:- use_module('../verbgroups/grammar', [ensure_rules/0]).
:- use_module('../verbgroups/trees').
:- use_module('../verbgroups/words').

/** <module> What the `verbgroups` pack compares the grammar with
*/

%!  tree_group(?Sentence, -Words:list) is nondet.
%
%   The tree of Sentence joins Words into one verb group.

tree_group(s(S), Nodes) :-
    ensure_rules,
    sentence(s(S)),
    is_parsed(S),
    sentence_words(S, [], Words),
    tree_groups(Words, Groups),
    member(Group, Groups),
    findall(n(N), member(word(N, _, _, _, _), Group), Nodes).

%!  has_class(+Word, ?Class:atom) is semidet.
%
%   The grammar puts Word into this Class.

has_class(n(N), Class) :-
    in_sentence(n(N), s(S)),
    sentence_words(S, [prune, induced], Words),
    memberchk(word(N, Found, _, _, _), Words),
    Class = Found.
