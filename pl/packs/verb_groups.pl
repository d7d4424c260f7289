:- module(arbolog_pack_verb_groups,
          [ surely_together/5,          % +Sentence, +Rules, -Word, -Grammar, -Tree
            fits_no_rule/4,             % +Sentence, +Rules, -Word, -Tree
            lone_auxiliary/3            % +Sentence, +Rules, -Word
          ]).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module('../arbolog', [child/2, edge/2, pos/2]).
:- use_module('../verbgroups/categories', [main_verb/3]).
:- use_module('../verbgroups/grammar', [verb_group//3]).
:- use_module('../verbgroups/links', [link_score/4, setting/3]).
:- use_module('../verbgroups/recogniser', [analyses/2, recognised_groups/2]).
:- use_module('../verbgroups/rule_file', [use_rules/1]).
:- use_module('../verbgroups/trees').
:- use_module('../verbgroups/words').

/** <module> Where the grammar of verb groups is sure that something is wrong

Most disagreements with a good treebank are the grammar's own mistakes, so only
the clearest are kept.
*/

% A link with this score is right about 12 times in 13.
sure(2.5).

words(s(S), Rules, Words) :-
    use_rules(Rules),
    sentence_words(S, [prune, induced], Words).

parsed(s(S), Rules, Words, Trees) :-
    is_parsed(S),
    words(s(S), Rules, Words),
    tree_groups(Words, Trees).

node(word(N, _, _, _, _), n(N)).

has_label(Word, Labels) :-
    node(Word, Node),
    edge(Node, Label),
    memberchk(Label, Labels).

is_auxiliary(Word) :-
    has_label(Word, [aux, 'aux:pass', 'AuxV']).

%!  surely_together(+Sentence, +Rules, -Word, -Grammar:list, -Tree:list) is nondet.
%
%   Word, an auxiliary, reflexive or particle, is surely in the group Grammar.
%   The tree has it in the group Tree, with words that it surely is not with.

surely_together(S, Rules, Node, GrammarNodes, TreeNodes) :-
    parsed(S, Rules, Words, Trees),
    recognised_groups(Words, Groups),
    member(Grammar-_, Groups),
    \+ memberchk(Grammar, Trees),
    main_verb(Grammar, MainNode, _),
    Main = word(MainNode, _, _, _, _),
    memberchk(Main, Grammar),
    member(Word, Grammar),
    Word \== Main,
    node(Word, Node),
    is_helper(Word, Node),
    ( member(Tree, Trees), memberchk(Word, Tree) -> true ; Tree = [Word] ),
    \+ ( member(Other, Tree), Other \== Word, memberchk(Other, Grammar) ),
    % An auxiliary that two conjuncts share depends on the first.
    \+ ( child(Head, Node), child(Head, n(MainNode)), edge(n(MainNode), conj) ),
    setting(Words, _, Setting),
    sure(Sure),
    score(Words, Setting, Word, Main, Score),
    Score > Sure,
    forall(( member(Other, Tree), Other \== Word ),
           ( score(Words, Setting, Word, Other, Own), Own < -1 )),
    maplist(node, Grammar, GrammarNodes),
    maplist(node, Tree, TreeNodes).

% A copula or a coordinated auxiliary has a predicate that the grammar does not see.
is_helper(Word, Node) :-
    word_role(Word, Role),
    (   memberchk(Role, [auxiliary, modal])
    ->  pos(Node, 'AUX'),
        \+ has_label(Word, [cop, conj, reparandum]),
        \+ ( child(Node, Dependent), edge(Dependent, Label), memberchk(Label, [nsubj, csubj]) )
    ;   Role \== verb,
        \+ ( child(Head, Node), pos(Head, Tag), memberchk(Tag, ['ADJ', 'NOUN', 'ADP', 'SCONJ']) ),
        \+ has_label(Word, [advmod, fixed, case])
    ).

score(Words, Setting, One, Other, Score) :-
    findall(word(Place, Class, Form, Features, Values),
            ( nth1(Place, Words, Word),
              ( Word == One ; Word == Other ),
              Word = word(_, Class, Form, Features, Values)
            ),
            [First, Second]),
    link_score(Setting, First, Second, Score).

%!  fits_no_rule(+Sentence, +Rules, -Word, -Tree:list) is nondet.
%
%   Tree is a verb with its one auxiliary Word, and no rule has the two, even side by side.

fits_no_rule(S, Rules, Node, Nodes) :-
    parsed(S, Rules, _, Trees),
    member(Tree, Trees),
    member(Verb, Tree),
    node(Verb, Head),
    include(helps(Head), Tree, [Word]),
    is_auxiliary(Word),
    is_verbal(Verb),
    \+ arg(3, Verb, imperative),        % Treebanks differ on `go` in `do not go`.
    msort([Word, Verb], Pair),
    \+ phrase(verb_group(Pair, _, _), Pair),
    node(Word, Node),
    maplist(node, Pair, Nodes).

helps(Head, Word) :-
    is_verbal(Word),
    ( is_auxiliary(Word) ; has_label(Word, [cop]) ),
    node(Word, Node),
    child(Head, Node),
    !.

%!  lone_auxiliary(+Sentence, +Rules, -Word) is nondet.
%
%   Word can only be an auxiliary, but no analysis of its sentence gives it a verb.

lone_auxiliary(S, Rules, Node) :-
    words(S, Rules, Words),
    nth1(Place, Words, Word),
    is_verbal(Word),
    node(Word, Node),
    (   is_auxiliary(Word)
    ->  \+ ( child(Head, Node), node(Verb, Head), memberchk(Verb, Words), is_verbal(Verb) )
    ;   arg(2, Word, cond),
        \+ child(_, Node),
        \+ child(Node, _)
    ),
    setting(Words, Numbered, _),
    analyses(Numbered, Analyses),
    \+ ( member(Group-_, Analyses), Group = [_, _|_], memberchk(word(Place, _, _, _, _), Group) ).
