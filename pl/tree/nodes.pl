:- module(arbolog_nodes,
          [ sentence/1,                 % ?Sentence
            in_sentence/2,              % ?Node, ?Sentence
            source_id/2,                % ?NodeOrSentence, ?Id
            location/3,                 % ?NodeOrSentence, ?File, ?Line
            has_layer/2,                % ?Sentence, ?Layer

            word/1,                     % ?Node
            phrase_node/1,              % ?Node
            empty/1,                    % ?Node

            cat/2,                      % ?Phrase, ?Category
            pos/2,                      % ?Word, ?Tag
            tag/2,                      % ?Node, ?TagOrCategory
            xpos/2,                     % ?Word, ?Tag
            form/2,                     % ?Word, ?Form
            lemma/2,                    % ?Word, ?Lemma
            edge/2,                     % ?Node, ?Label
            function/2,                 % ?Node, ?Tag
            reading/3,                  % ?Word, ?Lemma, ?Tag
            feat/3,                     % ?Node, ?Name, ?Value
            attribute/3                 % ?NodeOrSentence, ?Name, ?Value
          ]).
:- autoload(library(lists), [member/2]).
:- use_module('../store/facts').
:- set_prolog_flag(optimise, true).

/** <module> Sentences, nodes and their labels

A label that is not annotated (`--` or `_` in the source) gives no answer.
*/

%!  sentence(?Sentence) is nondet.
%
%   Sentence is a sentence of the corpus.

sentence(s(S)) :-
    sentence_record(S, []).

%!  in_sentence(?Node, ?Sentence) is nondet.
%
%   Node, a word, phrase or empty element, is part of Sentence.

in_sentence(n(N), s(S)) :-
    (   nonvar(N)
    ->  node(N, [sentence=S])
    ;   sentence_node(S, N)
    ).

%!  source_id(?NodeOrSentence, ?Id:atom) is nondet.
%
%   Id is what the source file calls this node or sentence.

source_id(s(S), Id) :-
    (   nonvar(S)
    ->  sentence_record(S, [id=Id])
    ;   sentence_called(Id, S)
    ).
source_id(n(N), Id) :-
    (   var(N),
        atom(Id)
    ->  findall(Found, node_called(Id, Found), Unordered),
        sort(Unordered, Nodes),
        member(N, Nodes)
    ;   node(N, [sentence=S, id=Own]),
        (   sentence_record(S, [prefixed=1, id=SentenceId])
        ->  atomic_list_concat([SentenceId, '_', Own], Whole),
            Id = Whole
        ;   Id = Own
        )
    ).

node_called(Id, N) :-
    nodes_with(id=Id, N, [sentence=S]),
    sentence_record(S, [prefixed=0]).
node_called(Id, N) :-
    sub_atom(Id, Before, 1, After, '_'),
    sub_atom(Id, 0, Before, _, SentenceId),
    sub_atom(Id, _, After, 0, Own),
    sentence_called(SentenceId, S),
    sentence_record(S, [prefixed=1]),
    sentence_node(S, N),
    node(N, [id=Own]).

%!  location(?NodeOrSentence, ?File:atom, ?Line:integer) is nondet.
%
%   The node or sentence starts at this Line of File.

location(s(S), File, Line) :-
    sentence_record(S, [file=File, line=Line]).
location(n(N), File, Line) :-
    node(N, [sentence=S, line=Own]),
    sentence_record(S, [file=File, line=Start]),
    Line is Start + Own - 1.

%!  has_layer(?Sentence, ?Layer:atom) is nondet.
%
%   Sentence is annotated with Layer: `tags`, `lemmas`, `morphology`,
%   `labels` (on edges), `phrases`, `heads` (by a head table) or `dependencies`.

has_layer(s(S), Layer) :-
    sentence_record(S, [layers=Layers]),
    bundle_value(Layers, Layer, _).

%!  word(?Node) is nondet.
%
%   Node is an overt token, punctuation included.

word(n(N)) :-
    node(N, [kind=word]).

%!  phrase_node(?Node) is nondet.
%
%   Node is a phrase. (Prolog has its own phrase/2.)

phrase_node(n(N)) :-
    node(N, [kind=phrase]).

%!  empty(?Node) is nondet.
%
%   Node is an empty element: a trace, or an elided word.

empty(n(N)) :-
    node(N, [kind=empty]).

%!  cat(?Phrase, ?Category:atom) is nondet.
%
%   Phrase has this Category, such as 'NP'.

cat(n(N), Category) :-
    node_by(tag=Category, N, [kind=phrase]),
    Category \== ''.

%!  pos(?Word, ?Tag:atom) is nondet.
%
%   Word, which may be an empty element, has this part-of-speech Tag.

pos(n(N), Tag) :-
    node_by(tag=Tag, N, [kind=Kind]),
    Kind \== phrase,
    Tag \== ''.

%!  tag(?Node, ?Label:atom) is nondet.
%
%   Label is the category of a phrase, or the part of speech of a word.

tag(n(N), Label) :-
    node_by(tag=Label, N, []),
    Label \== ''.

%!  xpos(?Word, ?Tag:atom) is nondet.
%
%   Word has this language-specific Tag. In formats with one tag, it is pos/2.

xpos(n(N), Tag) :-
    node_by(xpos=Tag, N, []),
    Tag \== ''.

%!  form(?Word, ?Form:atom) is nondet.
%
%   Word is spelt Form.

form(n(N), Form) :-
    node_by(form=Form, N, []),
    Form \== ''.

%!  lemma(?Word, ?Lemma:atom) is nondet.
%
%   Word has this Lemma.

lemma(n(N), Lemma) :-
    node_by(lemma=Lemma, N, []),
    Lemma \== ''.

%!  edge(?Node, ?Label:atom) is nondet.
%
%   The edge above Node has this Label; '--' if the edge is unlabelled.

edge(n(N), Label) :-
    node_by(edge=Label, N, []),
    Label \== ''.

%!  function(?Node, ?Tag:atom) is nondet.
%
%   Tag is one of the hyphenated parts of Node's edge label: 'LOC' and 'PRD'
%   for Penn's PP-LOC-PRD.

function(Node, Tag) :-
    edge(Node, Label),
    Label \== '--',
    atomic_list_concat(Tags, -, Label),
    member(Tag, Tags).

%!  reading(?Word, ?Lemma:atom, ?Tag:atom) is nondet.
%
%   Lemma and Tag are an analysis of Word. Only ajka's output has several.

reading(Word, Lemma, Tag) :-
    word(Word),
    (   attribute(Word, readings, Readings)
    ->  atomic_list_concat(Parts, ' ', Readings),
        pair_of(Parts, Lemma, Tag)
    ;   lemma(Word, Lemma),
        xpos(Word, Tag)
    ).

pair_of([First, Second|_], First, Second).
pair_of([_, _|Parts], First, Second) :-
    pair_of(Parts, First, Second).

%!  feat(?Node, ?Name:atom, ?Value:atom) is nondet.
%
%   Node has this morphological feature, as in feat(W, case, 'Nom'). An
%   underspecified value (`*`) gives no answer.

feat(n(N), Name, Value) :-
    node(N, [features=Bundle]),
    bundle_value(Bundle, Name, Value).

%!  attribute(?NodeOrSentence, ?Name:atom, ?Value:atom) is nondet.
%
%   The source has this further attribute, such as a comment, on the node or sentence.

attribute(s(S), Name, Value) :-
    sentence_record(S, [attributes=Bundle]),
    bundle_value(Bundle, Name, Value).
attribute(n(N), Name, Value) :-
    node(N, [attributes=Bundle]),
    bundle_value(Bundle, Name, Value).
