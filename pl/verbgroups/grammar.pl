:- module(arbolog_grammar,
          [ use_rules/1,                % +Name
            ensure_rules/0,
            start_rules/1,              % +Language
            add_rules/1,                % +File
            group_rule/3,               % +Words, -Rule, -Reliability
            loose_rule/2,               % +Words, -Reliability
            induced/2,                  % +Kind, +Context
            has_induced/1,              % +Kind
            lexicon_fact/1,             % ?Fact
            word_shape/2                % +Word, -Shape
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, nth1/3, selectchk/3]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module(context, [p/3]).
:- use_module(description).

/** <module> Learned rules: loading them safely, and parsing with them

A rule file is read as data. A grammar rule is compiled only if its body has
nothing but the language's classes, gap//2 and check_num/3, and an induced
rule only if it has nothing but p/3.
*/

:- dynamic
    rules_file/1,
    compiled/6,                         % Shapes' hash, Sorted's hash, Shapes, Rule, Seen, Tried
    verb_group/5,                       % Rule, Group, Gaps, Words, Rest
    induced_rule/4,                     % Kind, Word, Left, Right
    lexicon_loaded/0,
    numbered_tag/2,
    word/2,
    ending/2,
    frequent_lemma/1.

%!  use_rules(+Name:atom) is det.
%
%   Recognise with these rules from now on: a shipped language's, or a file's.

use_rules(Name) :-
    rules_path(Name, File),
    (   rules_file(File)
    ->  true
    ;   forget_rules,
        add_rules(File),
        assertz(rules_file(File))
    ).

rules_path(Name, File) :-
    module_property(arbolog_grammar, file(Here)),
    atomic_list_concat(['rules/', Name, '.pl'], Relative),
    absolute_file_name(Relative, Shipped, [relative_to(Here)]),
    (   member(File, [Name, Shipped]),
        exists_file(File)
    ->  true
    ;   throw(arbolog_error("there are no such rules",
                            "Choose cs, or a file from `arbolog verbgroups learn`.", Name, 0))
    ).

%!  ensure_rules is det.
%
%   Without a choice, the shipped rules are used.

ensure_rules :-
    (   rules_file(_)
    ->  true
    ;   use_rules(cs)
    ).

%!  start_rules(+Language:atom) is det.
%
%   Begin to learn: the language is known, and no rule is.

start_rules(Language) :-
    forget_rules,
    load_language(Language).

forget_rules :-
    maplist(retractall, [rules_file(_), compiled(_, _, _, _, _, _), verb_group(_, _, _, _, _),
                         induced_rule(_, _, _, _), lexicon_loaded, word(_, _), ending(_, _),
                         frequent_lemma(_), numbered_tag(_, _)]).

%!  add_rules(+File:atom) is det.
%
%   Add a file's rules, or its lexicon, to those that are loaded.

add_rules(File) :-
    read_data(File, Terms),
    forall(nth1(Number, Terms, Term-Place),
           (   nonvar(Term),
               add(Term, Number, File)
           ->  true
           ;   refuse(Place, "this is no rule that `verbgroups learn` could have written",
                      "A rule may use only the language's classes, gap, check_num and p.")
           )).

add(language(Language), _, File) :-
    atom(Language),
    (   file_name_extension(_, pl, Language)
    ->  absolute_file_name(Language, Path, [relative_to(File)]),
        load_language(Path)
    ;   load_language(Language)
    ).
add((verb_group(Group, Gaps, Seen/Tried) --> Body), Rule, _) :-
    maplist(integer, [Seen, Tried]),
    comma_list(Body, Parts),
    maplist(nonvar, Parts),
    body_parts(Parts, Safe, Shapes),
    comma_list(SafeBody, Safe),
    dcg_translate_rule((verb_group(Rule, Group, Gaps) --> SafeBody), Clause),
    assertz(Clause),
    msort(Shapes, Sorted),
    term_hash(Shapes, Hash),
    term_hash(Sorted, SortedHash),
    assertz(compiled(Hash, SortedHash, Shapes, Rule, Seen, Tried)).
add((Head :- Body), _, _) :-
    compound(Head),
    Head =.. [Kind, Word, Left, Right],
    memberchk(Kind, [boundary, apart, outsider]),
    comma_list(Body, Tests),
    maplist(is_test([Word, Left, Right]), Tests),
    assertz((induced_rule(Kind, Word, Left, Right) :- Body)).
add(tag(Number, Tag), _, _) :-
    integer(Number),
    atom(Tag),
    assertz(numbered_tag(Number, Tag)).
add(word(Form, Numbered), _, _) :-
    atom(Form),
    is_list(Numbered),
    maplist(reading, Numbered, Readings),
    assertz(word(Form, Readings)).
add(ending(Ending, Number), _, _) :-
    ground(Ending-Number),
    numbered_tag(Number, Tag),
    assertz(ending(Ending, Tag)).
add(frequent_lemma(Lemma), _, _) :-
    atom(Lemma),
    assertz(frequent_lemma(Lemma)).

reading(Numbered, r(Lemma, Tag, Count)) :-
    ground(Numbered),
    Numbered = r(Lemma, Number, Count),
    atom(Lemma),
    integer(Count),
    numbered_tag(Number, Tag).

is_test(Contexts, Test) :-
    nonvar(Test),
    Test = p(Context, Scope, Condition),
    once(( member(Known, Contexts), Known == Context )),
    ground(Scope-Condition),
    ( Scope = first(Count) -> integer(Count) ; Scope == somewhere ),
    (   Condition = n_times(Times, _)
    ->  integer(Times),
        Times >= 0
    ;   member(Condition, [somewhere(Values), always(Values)]),
        is_list(Values)
    ->  true
    ).

body_parts([], [], []).
body_parts([gap(Before, After)|Parts], [gap(Before, After)|Safe], Shapes) :-
    !,
    body_parts(Parts, Safe, Shapes).
body_parts([{Check}|Parts], [{Check}|Safe], Shapes) :-
    !,
    subsumes_term(check_num(_, _, _), Check),
    body_parts(Parts, Safe, Shapes).
body_parts([Part|Parts], [component(Class, Word, Form, Values)|Safe], [Class-Form|Shapes]) :-
    compound(Part),
    Part =.. [Class, Word|Arguments],
    described(class(Class, _, _)),
    !,
    (   Arguments = [Form|Values]
    ->  atom(Form)
    ;   Form = none,
        Values = []
    ),
    body_parts(Parts, Safe, Shapes).

:- public component//4, gap//2, check_num/3.

% A feature that the tag leaves open agrees with anything.
component(Class, Word, Form, Values) -->
    [Word],
    { Word = word(_, Class, Form, Features, _),
      (   Values == []
      ->  true
      ;   described(agreeing(Names)),
          maplist(feature_value(Features), Names, Values)
      )
    }.

feature_value(Features, Name, Value) :-
    (   memberchk(Name=Found, Features)
    ->  Value = Found
    ;   true
    ).

gap(Gaps, [gap|Gaps]) -->
    [gap],
    !.
gap(Gaps, Gaps) -->
    [].

% Numbers agree, unless one person is addressed politely in the plural.
check_num(Number, FiniteNumber, word(_, _, _, Features, _)) :-
    (   Number = FiniteNumber
    ->  true
    ;   described(polite(Conditions)),
        has_features(Features, Conditions)
    ).

%!  word_shape(+Word, -Shape:pair) is det.
%
%   Shape is the word's Class-Form.

word_shape(word(_, Class, Form, _, _), Class-Form).

%!  group_rule(+Words:list, -Rule:integer, -Reliability:float) is semidet.
%
%   Rule parses Words, which has `gap` where other words lie between two.
%   Reliability is how often the words that it parsed in training were together.

group_rule(Words, Rule, Reliability) :-
    findall(Shape, (member(Word, Words), word_shape(Word, Shape)), Shapes),
    term_hash(Shapes, Hash),
    compiled(Hash, _, Shapes, Rule, Seen, Tried),
    verb_group(Rule, _, _, Words, []),
    !,
    Reliability is (Seen + 1) / (Tried + 1.5).

%!  loose_rule(+Words:list, -Reliability:float) is semidet.
%
%   Some rules parse Words in another order. Reliability is over all such rules.

loose_rule(Words, Reliability) :-
    maplist(word_shape, Words, Own),
    msort(Own, Sorted),
    term_hash(Sorted, Hash),
    findall(Seen-Tried,
            ( compiled(_, Hash, Shapes, Rule, Seen, Tried),
              in_order(Shapes, Words, Ordered),
              verb_group(Rule, _, _, Ordered, [])
            ),
            Counts),
    Counts \== [],
    totals(Counts, 0, AllSeen, 0, AllTried),
    Reliability is (AllSeen + 1) / (AllTried + 1.5).

in_order([], [], []).
in_order([Class-Form|Shapes], Words, [Word|Ordered]) :-
    Word = word(_, Class, Form, _, _),
    selectchk(Word, Words, Others),
    in_order(Shapes, Others, Ordered).

totals([], Seen, Seen, Tried, Tried).
totals([S-T|Counts], Seen0, Seen, Tried0, Tried) :-
    Seen1 is Seen0 + S,
    Tried1 is Tried0 + T,
    totals(Counts, Seen1, Seen, Tried1, Tried).

%!  induced(+Kind:atom, +Context) is semidet.
%
%   An induced rule of this Kind (`boundary`, `apart` or `outsider`) holds in Context.

induced(Kind, context(Word, Left, Right)) :-
    induced_rule(Kind, Word, Left, Right),
    !.

%!  has_induced(+Kind:atom) is semidet.
%
%   There are induced rules of this Kind.

has_induced(Kind) :-
    \+ \+ clause(induced_rule(Kind, _, _, _), _).

%!  lexicon_fact(?Fact) is nondet.
%
%   The lexicon beside the rule file has word(Form, Readings), ending(Ending,
%   Tag) or frequent_lemma(Lemma). It is read when it is first needed.

lexicon_fact(Fact) :-
    (   lexicon_loaded
    ->  true
    ;   forall(( rules_file(File),
                 file_name_extension(Base, _, File),
                 atom_concat(Base, '.lexicon.pl', Lexicon),
                 exists_file(Lexicon)
               ),
               add_rules(Lexicon)),
        assertz(lexicon_loaded)
    ),
    call(Fact).
