:- module(arbolog_rule_file,
          [ use_rules/1,                % +Name
            start_rules/1,              % +Language
            add_rules/1,                % +File
            learned_rule/5,             % ?Number, ?Parts, ?Checks, ?Together, ?Tried
            link_weight/2,              % +Feature, -Weight
            has_weights/0,
            induced/2,                  % +Kind, +Context
            has_induced/1,              % +Kind
            lexicon_fact/1              % ?Fact
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module(context, [p/3]).
:- use_module(description).

/** <module> Learned rules, and loading them safely

A rule file is read as data. A grammar rule is accepted only if its body has
nothing but the language's classes, gap//2 and check_num/3, and an induced
rule only if it has nothing but p/3.
*/

%!  learned_rule(?Number, ?Parts:list, ?Checks:list, ?Together, ?Tried) is nondet.
%
%   The grammar rule at this place in its file has a part(Class, Form, Values,
%   Word) for each word, and Checks on their number.

%!  from_rules(-Head) is nondet.
%
%   Head is a dynamic predicate that is worked out from the rules, and forgotten with them.

:- multifile from_rules/1.

:- dynamic
    rules_file/2,                       % Name, File
    learned_rule/5,
    weight/3,                           % Hash, Feature, Weight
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
    (   rules_file(Name, _)
    ->  true
    ;   rules_path(Name, File),
        forget_rules,
        add_rules(File),
        assertz(rules_file(Name, File))
    ).

rules_path(Name, File) :-
    module_property(arbolog_rule_file, file(Here)),
    atomic_list_concat(['rules/', Name, '.pl'], Relative),
    absolute_file_name(Relative, Shipped, [relative_to(Here)]),
    (   member(File, [Name, Shipped]),
        exists_file(File)
    ->  true
    ;   throw(arbolog_error("there are no such rules",
                            "Choose cs, de, en, or a file from `arbolog verbgroups learn`.", Name, 0))
    ).

%!  start_rules(+Language:atom) is det.
%
%   Begin to learn: the language is known, and no rule is.

start_rules(Language) :-
    forget_rules,
    load_language(Language).

forget_rules :-
    maplist(retractall, [rules_file(_, _), learned_rule(_, _, _, _, _), weight(_, _, _),
                         induced_rule(_, _, _, _), lexicon_loaded, word(_, _), ending(_, _),
                         frequent_lemma(_), numbered_tag(_, _)]),
    forall(from_rules(Head), retractall(Head)).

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
add((verb_group(_, _, Together/Tried) --> Body), Number, _) :-
    maplist(integer, [Together, Tried]),
    comma_list(Body, Written),
    maplist(nonvar, Written),
    body_parts(Written, Parts, Checks),
    assertz(learned_rule(Number, Parts, Checks, Together, Tried)).
add(weight(Feature, Weight), _, _) :-
    ground(Feature),
    number(Weight),
    term_hash(Feature, Hash),
    assertz(weight(Hash, Feature, Weight)).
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
body_parts([gap(_, _)|Body], Parts, Checks) :-
    !,
    body_parts(Body, Parts, Checks).
body_parts([{Check}|Body], Parts, [Check|Checks]) :-
    !,
    subsumes_term(check_num(_, _, _), Check),
    body_parts(Body, Parts, Checks).
body_parts([Part|Body], [part(Class, Form, Values, Word)|Parts], Checks) :-
    compound(Part),
    Part =.. [Class, Word|Arguments],
    described(class(Class, _, _)),
    !,
    (   Arguments = [Form|Values]
    ->  atom(Form)
    ;   Form = none,
        Values = []
    ),
    body_parts(Body, Parts, Checks).

%!  link_weight(+Feature, -Weight:number) is semidet.
%
%   The rule file has this Weight for Feature; see links.pl.

link_weight(Feature, Weight) :-
    term_hash(Feature, Hash),
    weight(Hash, Stored, Weight),
    Stored == Feature,
    !.

%!  has_weights is semidet.
%
%   The rule file has weights, as those of version 1 do not.

has_weights :-
    \+ \+ weight(_, _, _).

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
    ;   forall(( rules_file(_, File),
                 file_name_extension(Base, _, File),
                 atom_concat(Base, '.lexicon.pl', Lexicon),
                 exists_file(Lexicon)
               ),
               add_rules(Lexicon)),
        assertz(lexicon_loaded)
    ),
    call(Fact).
