:- module(arbolog_values,
          [ value//1,                   % +Term
            values//1,                  % +Terms
            texts//1,                   % +Atomics
            parsed_value//1             % -Term
          ]).
:- autoload(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module('../arbolog').

/** <module> Prolog terms as cells for Python

The first cell of a value names its type (see `engine/values.py`).
*/

%!  values(+Terms:list)// is det.
%
%   The cells of each term in turn.

values([]) -->
    [].
values([Term|Terms]) -->
    value(Term),
    values(Terms).

%!  value(+Term)// is det.
%
%   The cells of a node, sentence, number, text or list; any other term is written out.

value(Term) -->
    (   { var(Term) }
    ->  [unbound]
    ;   { is_handle(Term) }
    ->  handle(Term)
    ;   { Term = leaf(Node), is_handle(Node) }
    ->  handle(Node)
    ;   { integer(Term) }
    ->  [integer, Term]
    ;   { float(Term), abs(Term) < inf }
    ->  [float, Term]
    ;   { atom(Term) ; string(Term) }
    ->  [text, Term]
    ;   { is_list(Term), acyclic_term(Term) }
    ->  { length(Term, Length) },
        [list, Length],
        values(Term)
    ;   { written(Term, Text) },
        [text, Text]
    ).

%!  texts(+Atomics:list)// is det.
%
%   A list that Python gets as strings, which is quicker.

texts(Atomics, [texts, Length|Cells], Rest) :-
    length(Atomics, Length),
    append(Atomics, Rest, Cells).

%!  parsed_value(-Term)// is det.
%
%   The other way round: Term is what Python's cells stand for.

parsed_value(Atom) -->
    ["text", Text],
    !,
    { atom_string(Atom, Text) }.
parsed_value(Number) -->
    ["number", Text],
    !,
    { number_string(Number, Text) }.
parsed_value(List) -->
    ["list", LengthText],
    !,
    { number_string(Length, LengthText),
      length(List, Length)
    },
    parsed_values(List).
parsed_value(Handle) -->
    [Kind, SentenceText, IdText, FileText, LineText],
    { maplist(atom_string, [SentenceId, Id, File], [SentenceText, IdText, FileText]),
      number_string(Line, LineText),
      (   Sentence = s(_),
          source_id(Sentence, SentenceId),
          (   Kind == "sentence"
          ->  Handle = Sentence
          ;   in_sentence(Handle, Sentence),
              source_id(Handle, Id)
          ),
          location(Handle, File, Line)
      ->  true
      ;   format(string(Cause), "the ~w ~w is not in this corpus", [Kind, Id]),
          throw(arbolog_error(Cause, "Find it by its id, with source_id/2.", '', 0))
      )
    }.

parsed_values([]) -->
    [].
parsed_values([Term|Terms]) -->
    parsed_value(Term),
    parsed_values(Terms).

is_handle(Term) :-
    ( Term = n(Number) ; Term = s(Number) ),
    integer(Number),
    source_id(Term, _),
    !.

handle(Handle) -->
    { source_id(Handle, Id),
      location(Handle, File, Line),
      text(Handle, Text),
      !
    },
    (   { in_sentence(Handle, Sentence) }
    ->  { source_id(Sentence, SentenceId),
          (   tag(Handle, Label)
          ->  true
          ;   Label = ''
          ),
          !
        },
        [node, SentenceId, Id, Label, Text, File, Line]
    ;   [sentence, Id, Text, File, Line]
    ).

written(Term, Text) :-
    with_output_to(string(Text),
                   write_term(Term, [ quoted(true), cycles(true), spacing(next_argument),
                                      portray_goal(arbolog_values:portray_handle)
                                    ])).

:- public portray_handle/2.

portray_handle(Term, _Options) :-
    is_handle(Term),
    phrase(handle(Term), Cells),
    (   Cells = [node, Sentence, Id, Label, Text|_]
    ->  format('<~w ~w ~w: ~w>', [Sentence, Id, Label, Text])
    ;   Cells = [sentence, Id, Text|_],
        format('<~w: ~w>', [Id, Text])
    ).
