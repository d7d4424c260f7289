:- module(arbolog_conversion,
          [ convert/2,                  % +Arguments, -Cells
            universal_tags/2            % +Arguments, -Cells
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../convert/analysis').
:- use_module('../convert/arcs').
:- use_module('../convert/scheme').
:- use_module('../store/facts').
:- set_prolog_flag(optimise, true).

/** <module> Converting the loaded sentences for Python

Nodes cross as their distance from their sentence (see `convert/conversion.py`).
*/

%!  convert(+Arguments:list(string), -Cells:list) is det.
%
%   Cells are rows of four: for each sentence, its head problems and then one
%   tree for each of the Arguments, which are `keep` or `resolve`.

convert(ModeNames, Cells) :-
    findall(Mode, (member(Name, ModeNames), atom_string(Mode, Name)), Modes),
    findall(S, sentence_record(S, []), Sentences),
    phrase(sentences(Sentences, Modes), Cells).

sentences([], _) -->
    [].
sentences([S|Sentences], Modes) -->
    { sentence_record(S, [scheme=Scheme]),
      has_head_rules(Scheme),
      top_units(S, Units)
    },
    [sentence, 0, 0, ''],
    problems(Units, S),
    trees(Modes, S, Units),
    !,
    sentences(Sentences, Modes).

problems([], _) -->
    [].
problems([Unit|Units], S) -->
    (   { Unit = unit(_, _, Category, _, Word, parts(_, Why, Daughters)) }
    ->  (   { guessed(Why, Problem) }
        ->  { unit_phrase(Unit, Phrase) },
            row(Problem, S, Phrase, Word, Category)
        ;   []
        ),
        problems(Daughters, S)
    ;   []
    ),
    problems(Units, S).

guessed(guess(Problem), Problem).
guessed(elided(guess), unresolved).

trees([], _, _) -->
    [].
trees([Mode|Modes], S, Units) -->
    { sentence_arcs(S, Mode, Units, Items) },
    [tree, 0, 0, Mode],
    items(Items, S),
    trees(Modes, S, Units).

items([], _) -->
    [].
items([Item|Items], S) -->
    item(Item, S),
    items(Items, S).

item(arc(Token, Head, Label), S) -->
    row(arc, S, Token, Head, Label).
item(empty(Token, Words), S) -->
    { Distance is Token - S },
    [empty, Distance, Words, ''].
item(loose(Node), S) -->
    row(loose, S, Node, 0, '').
item(heads(_, _), _) -->
    [].

row(Kind, S, First, Second, Label) -->
    { FirstDistance is First - S,
      SecondDistance is max(0, Second - S)
    },
    [Kind, FirstDistance, SecondDistance, Label].

%!  universal_tags(+Arguments:list(string), -Cells:list) is semidet.
%
%   The arguments are a scheme and tags, and Cells are the tags as UPOS. Fails
%   if the scheme has no head rules.

universal_tags([SchemeName|Tags], Cells) :-
    atom_string(Scheme, SchemeName),
    has_head_rules(Scheme),
    findall(Upos,
            ( member(Name, Tags),
              atom_string(Tag, Name),
              universal_tag(Scheme, Tag, Upos)
            ),
            Cells).
