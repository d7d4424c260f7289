:- module(arbolog_requirements,
          [ requirements/2              % +Goal, -Requirements
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(literals, [conjuncts/2]).

/** <module> The labels without which a goal has no answer in a sentence
*/

%!  requirements(+Goal, -Requirements:list) is det.
%
%   Each requirement is [Tag, Edge, Form, Lemma], with '' for any: a sentence in which
%   Goal, which is local, succeeds has a node with that tag and edge, that form and that lemma.

requirements(Goal, Requirements) :-
    conjuncts(Goal, Conjuncts),
    term_variables(Goal, Variables),
    findall(Labels,
            ( member(Node, Variables),
              findall(Label,
                      ( member(Field, [tag, edge, form, lemma]),
                        required(Conjuncts, Node, Field, Label)
                      ),
                      Labels),
              Labels \== ['', '', '', '']
            ),
            Requirements).

required(Conjuncts, Node, Field, Label) :-
    (   member(Conjunct, Conjuncts),
        test(Conjunct, Tested, Field, Label),
        Tested == Node,
        atom(Label)
    ->  true
    ;   Label = ''
    ).

test(cat(Node, Label), Node, tag, Label).
test(pos(Node, Label), Node, tag, Label).
test(tag(Node, Label), Node, tag, Label).
test(edge(Node, Label), Node, edge, Label).
test(child(_, Label, Node), Node, edge, Label).
test(form(Node, Label), Node, form, Label).
test(lemma(Node, Label), Node, lemma, Label).
