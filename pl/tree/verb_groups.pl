:- module(arbolog_verb_groups,
          [ verb_group/3,               % ?Sentence, ?Words, ?Tag
            verb_group/4,               % ?Sentence, ?Words, ?MainVerb, ?Categories
            use_verb_rules/1            % +Rules
          ]).
:- autoload(library(lists), [member/2]).
:- autoload('../verbgroups/categories', [categories_tag/2, group_categories/2, main_verb/3]).
:- autoload('../verbgroups/grammar', [ensure_rules/0, use_rules/1]).
:- autoload('../verbgroups/recogniser', [recognised_groups/2]).
:- autoload('../verbgroups/words', [sentence_words/3]).
:- use_module('../store/facts').

/** <module> Verb groups, as the grammar recognises them from words and tags
*/

:- dynamic
    recognised/1,
    group/4.

:- multifile arbolog_facts:derived/1.

arbolog_facts:derived(arbolog_verb_groups:recognised(_)).
arbolog_facts:derived(arbolog_verb_groups:group(_, _, _, _)).

%!  verb_group(?Sentence, ?Words:list, ?Tag:atom) is nondet.
%
%   Words are a verb group of Sentence, in surface order, and Tag is its tag.

verb_group(Sentence, Words, Tag) :-
    verb_group(Sentence, Words, _, Categories),
    categories_tag(Categories, Tag).

%!  verb_group(?Sentence, ?Words:list, ?MainVerb, ?Categories:list) is nondet.
%
%   The same, with its full-meaning verb, and its categories as in [tense=past, polite=no].

verb_group(s(S), Words, MainVerb, Categories) :-
    sentence_record(S, []),
    recognise(S),
    group(S, FoundWords, FoundVerb, FoundCategories),
    Words-MainVerb-Categories = FoundWords-FoundVerb-FoundCategories.

recognise(S) :-
    recognised(S),
    !.
recognise(S) :-
    ensure_rules,
    sentence_words(S, [prune, induced], Words),
    recognised_groups(Words, Groups),
    findall(group(S, Nodes, n(Main), Categories),
            ( member(Group, Groups),
              findall(n(N), member(word(N, _, _, _, _), Group), Nodes),
              main_verb(Group, Main, _),
              group_categories(Group, Categories)
            ),
            Facts),
    sig_atomic(forall(member(Fact, [recognised(S)|Facts]), assertz(Fact))).

%!  use_verb_rules(+Rules:atom) is det.
%
%   From now on, groups are recognised with this file of rules, not the shipped Czech ones.

use_verb_rules(Rules) :-
    use_rules(Rules),
    retractall(recognised(_)),
    retractall(group(_, _, _, _)).
