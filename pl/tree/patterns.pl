:- module(arbolog_pattern_nodes,
          [ tree_node/1,                % ?Node
            label/2,                    % ?Node, ?Label
            basic_label/2,              % ?Node, ?Label
            spelt_label/3,              % +Node, +Label, -Text
            captured/4,                 % +Text, +Regex, +Group, ?Part
            related/3                   % +Node, :Relation, ?Other
          ]).
:- autoload(library(pcre), [re_matchsub/4]).
:- use_module('../store/facts').
:- use_module('../pattern/steps', [step/3]).
:- set_prolog_flag(optimise, true).

/** <module> Trees as Tregex sees them, which is what patterns are compiled to

The word of a terminal T is a node of its own, leaf(T), below its tag.
*/

%!  tree_node(?Node) is nondet.
%
%   Node is a phrase, a tag, or the word below a tag.

tree_node(n(N)) :-
    node(N, []).
tree_node(leaf(n(N))) :-
    node(N, [kind=Kind]),
    Kind \== phrase.

%!  label(?Node, ?Label:atom) is nondet.
%
%   Label is Node's whole label, as Penn's 'NP-SBJ-1', or a tag, or the word below a tag.

label(Node, Label) :-
    (   var(Node),
        atom(Label)
    ->  first_part(Label, Part),
        candidate(Label, Part, Node)
    ;   true
    ),
    whole_label(Node, Label).

% An index on tags and one on words would each take longer to build than this one pass.
candidate(Label, Part, Node) :-
    node(N, [tag=Tag, form=Form]),
    (   ( Tag == Label ; Tag == Part )
    ->  ( Node = n(N) ; Form == Label, Node = leaf(n(N)) )
    ;   Form == Label,
        Node = leaf(n(N))
    ).

whole_label(n(N), Label) :-
    node(N, [tag=Tag, kind=Kind, edge=Edge, sentence=S, attributes=Bundle]),
    (   Kind \== phrase
    ->  Label = Tag
    ;   atom(Label),
        Label \== Tag,
        \+ sub_atom(Label, 0, _, _, Tag)
    ->  fail
    ;   ( Edge == '--' ; Edge == '' ),
        \+ bundle_fact(Bundle, _, _)
    ->  Label = Tag
    ;   sentence_record(S, [scheme=Scheme]),
        sub_atom(Scheme, 0, _, _, penn)
    ->  findall(Part, suffix(Edge, Bundle, Part), Parts),
        atomic_list_concat([Tag|Parts], Whole),
        Label = Whole
    ;   Label = Tag
    ).
whole_label(leaf(n(N)), Label) :-
    node_by(form=Label, N, [kind=Kind]),
    Kind \== phrase.

first_part(Label, Part) :-
    (   sub_atom(Label, Length, 1, _, Mark),
        Length > 0,
        memberchk(Mark, [-, =])
    ->  sub_atom(Label, 0, Length, _, Part)
    ;   Part = Label
    ).

suffix(Edge, _, Part) :-
    Edge \== '',
    Edge \== '--',
    ( Part = (-) ; Part = Edge ).
suffix(_, Bundle, Part) :-
    bundle_value(Bundle, Name, Number),
    memberchk(Name-Mark, [index-(-), gap-(=)]),
    ( Part = Mark ; Part = Number ).

%!  basic_label(?Node, ?Label:atom) is nondet.
%
%   The same as label/2, without function tags and indices.

basic_label(Node, Label) :-
    (   var(Node),
        atom(Label)
    ->  candidate(Label, Label, Node)
    ;   true
    ),
    (   Node = n(N),
        node(N, [tag=Label])
    ;   Node = leaf(_),
        whole_label(Node, Label)
    ).

%!  spelt_label(+Node, +Label:atom, -Text:atom) is det.
%
%   Text is Node's Label as a Penn file spells it, with -LRB- and -RRB- for the brackets in a word.

spelt_label(Node, Label, Text) :-
    (   Node = leaf(n(N)),
        once(( sub_atom(Label, _, _, _, '(') ; sub_atom(Label, _, _, _, ')') )),
        node(N, [sentence=S]),
        sentence_record(S, [scheme=Scheme]),
        sub_atom(Scheme, 0, _, _, penn)
    ->  replaced('(', '-LRB-', Label, Half),
        replaced(')', '-RRB-', Half, Text)
    ;   Text = Label
    ).

replaced(Old, New, Text0, Text) :-
    atomic_list_concat(Parts, Old, Text0),
    atomic_list_concat(Parts, New, Text).

%!  captured(+Text:atom, +Regex:atom, +Group:integer, ?Part:atom) is semidet.
%
%   Regex matches Text, and its group with that number matches Part.

captured(Text, Regex, Group, Part) :-
    atom_concat('(*UTF)(*UCP)', Regex, Unicode),
    re_matchsub(Unicode, Text, Match, []),
    (   get_dict(Group, Match, Found)
    ->  atom_string(Own, Found)
    ;   Own = ''
    ),
    Part = Own.

:- meta_predicate related(+, :, ?).

%!  related(+Node, :Relation, ?Other) is nondet.
%
%   Node stands in a pattern's Relation to Other; `find --explain` shows their names.

related(Node, Module:Relation, Other) :-
    (   Relation = through(Step, Link, Test)
    ->  through(Node, Step, Link, Module:Test, Found)
    ;   step(Relation, Node, Found)
    ),
    Other = Found.

through(Node, Step, Link, Test, Other) :-
    step(Step, Node, Next),
    (   Other = Next
    ;   \+ \+ ( Link = Next, Test ),
        through(Next, Step, Link, Test, Other)
    ).
