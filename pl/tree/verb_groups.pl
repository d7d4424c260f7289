:- module(arbolog_verb_groups,
          [ verb_group/3,               % ?Sentence, ?Words, ?Tag
            verb_group/4,               % ?Sentence, ?Words, ?MainVerb, ?Categories
            verb_group//3,              % -Group, -Gaps, -Categories
            verb_rules/2,               % ?Sentence, ?Rules
            use_verb_rules/1            % +Rules
          ]).
:- autoload(library(apply), [foldl/5, maplist/3]).
:- autoload(library(error), [must_be/2]).
:- autoload(library(lists), [append/3, member/2, same_length/2]).
:- autoload(library(pairs), [pairs_values/2]).
:- autoload(library(solution_sequences), [distinct/2]).
:- autoload('../verbgroups/categories', [categories_tag/2, main_verb/3]).
:- autoload('../verbgroups/choice', [sentence_language/3, words_language/2]).
:- autoload('../verbgroups/recogniser', [opening_groups/2, recognised_groups/2]).
:- autoload('../verbgroups/rule_file', [use_rules/1]).
:- autoload('../verbgroups/words', [sentence_words/3, token_words/3]).
:- use_module('../store/facts').

/** <module> Verb groups, as the grammar recognises them from words and tags
*/

:- dynamic
    chosen_rules/1,
    announced/1,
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
    verb_rules(s(S), Rules),
    announce(Rules),
    use_rules(Rules),
    sentence_words(S, [prune, induced], Words),
    recognised_groups(Words, Groups),
    findall(group(S, Nodes, n(Main), Categories),
            ( member(Group-Categories, Groups),
              findall(n(N), member(word(N, _, _, _, _), Group), Nodes),
              main_verb(Group, Main, _)
            ),
            Facts),
    sig_atomic(forall(member(Fact, [recognised(S)|Facts]), assertz(Fact))).

announce(Rules) :-
    (   ( chosen_rules(_) ; announced(Rules) )
    ->  true
    ;   assertz(announced(Rules)),
        format(user_error, "Using the verb-group rules ~w; use_verb_rules/1 chooses others~n", [Rules])
    ).

%!  verb_group(-Group:list, -Gaps:list(list), -Categories:list)// is nondet.
%
%   The grammar itself: a list of words begins and ends with those of Group, and
%   has Gaps between them. The words are atoms, or words of the corpus. The
%   largest group comes first.

verb_group(Group, Gaps, Categories, Items, Rest) :-
    must_be(list(nonvar), Items),
    foldl(token, Items, Tokens, 1, _),
    list_rules(Items, Tokens, Rules),
    use_rules(Rules),
    token_words(Tokens, [prune, induced], Words),
    opening_groups(Words, Parses),
    distinct(Group-Gaps,
             ( member(parse(Found, Between, Categories, Left), Parses),
               same_length(Left, Rest),
               append(_, Rest, Items),
               maplist(item, Found, Group),
               maplist(maplist(item), Between, Gaps)
             )).

token(Item, Node-Lower, Place, Next) :-
    (   Item = n(Node)
    ->  node(Node, [form=Form])
    ;   must_be(atomic, Item),
        Node = text(Place, Item),
        Form = Item
    ),
    downcase_atom(Form, Lower),
    Next is Place + 1.

item(word(Node, _, _, _, _), Item) :-
    (   Node = text(_, Item)
    ->  true
    ;   Item = n(Node)
    ).

list_rules(Items, Tokens, Rules) :-
    (   chosen_rules(Rules)
    ->  true
    ;   memberchk(n(Node), Items)
    ->  node(Node, [sentence=S]),
        sentence_language(S, Rules, _)
    ;   pairs_values(Tokens, Forms),
        words_language(Forms, Rules)
    ).

%!  verb_rules(?Sentence, ?Rules:atom) is nondet.
%
%   The groups of Sentence are recognised with Rules: `cs`, `de`, `en`, or a file.

verb_rules(s(S), Rules) :-
    sentence_record(S, []),
    (   chosen_rules(Chosen)
    ->  Rules = Chosen
    ;   sentence_language(S, Rules, _)
    ).

%!  use_verb_rules(+Rules:atom) is det.
%
%   From now on, groups are recognised with this language's rules, or this file's.

use_verb_rules(Rules) :-
    use_rules(Rules),
    retractall(chosen_rules(_)),
    assertz(chosen_rules(Rules)),
    retractall(recognised(_)),
    retractall(group(_, _, _, _)).
