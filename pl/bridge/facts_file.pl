:- module(arbolog_facts_file,
          [ take_facts/2                % +Arguments, -Cells
          ]).
:- use_module('../store/facts').

/** <module> The fact base as Prolog text
*/

%!  take_facts(+Arguments:list, -Cells:list) is det.
%
%   Cells has the text of the loaded facts, which are then forgotten. The
%   numbering goes on, so the texts of successive shards make one program.

take_facts([], [Text]) :-
    with_output_to(string(Text),
                   forall(( stored_fact(Fact), call(Fact) ),
                          format('arbolog_facts:~k.~n', [Fact]))),
    clear_facts.
