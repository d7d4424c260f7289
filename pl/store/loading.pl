:- module(arbolog_loading,
          [ load_shard/2,               % +Tables, -Reply
            remove_sentence/2,          % +Arguments, -Reply
            clear/2                     % +Arguments, -Reply
          ]).
:- use_module(facts).
:- set_prolog_flag(optimise, true).

/** <module> Loading shards in bulk

A shard crosses from Python as four tables (see `engine/facts.py`), each as
one text of atoms and one list of numbers, so that splitting happens in C and
corpus text is never read as Prolog. Numbers count from the start of the
shard, which is why a shard can be loaded after any other.
*/

%!  load_shard(+Tables:list(string), -Reply:list) is det.
%
%   Add a shard's facts to those that are loaded.

load_shard([Separator, SizeText|Tables], []) :-
    number_string(Size, SizeText),
    flag(arbolog_last_number, Base, Base + Size),
    load_tables([sentences, nodes, links, bundles], Tables, Separator, Base).

load_tables([], [], _, _).
load_tables([Loader|Loaders], [AtomText, NumberText|Tables], Separator, Base) :-
    term_string(Numbers, NumberText),
    atomic_list_concat(Atoms, Separator, AtomText),
    call(Loader, Numbers, Atoms, Base),
    load_tables(Loaders, Tables, Separator, Base).

sentences([], _, _).
sentences([Number0, Line, Last0, Layers0, Attributes0|Numbers],
          [Id, File, Scheme, Kind|Atoms], Base) :-
    Number is Base + Number0,
    Last is Base + Last0,
    Layers is Base + Layers0,
    Attributes is Base + Attributes0,
    assertz(sentence_fact(Number, Id, File, Line, Scheme, Kind, Last, Layers, Attributes)),
    sentences(Numbers, Atoms, Base).

nodes([], _, _).
nodes([Number0, Sentence0, Parent0, From0, To0, Features0, Attributes0, Line|Numbers],
      [Kind, Id, Tag, Edge, Form, Lemma, Xpos|Atoms], Base) :-
    Number is Base + Number0,
    Sentence is Base + Sentence0,
    Parent is sign(Parent0) * Base + Parent0,
    From is Sentence + From0,
    To is Sentence + To0,
    Features is Base + Features0,
    Attributes is Base + Attributes0,
    assertz(node_fact(Number, Sentence, Kind, Id, Tag, Edge, Parent, From, To,
                      Form, Lemma, Xpos, Features, Attributes, Line)),
    nodes(Numbers, Atoms, Base).

links([], _, _).
links([From0, To0|Numbers], [Kind, Label|Atoms], Base) :-
    From is Base + From0,
    To is Base + To0,
    link_fact(Kind, From, Label, To, Fact),
    assertz(Fact),
    links(Numbers, Atoms, Base).

link_fact(root, Sentence, _, Node, root_fact(Sentence, Node)).
link_fact(secondary, Parent, Label, Child, secondary_fact(Parent, Label, Child)).
link_fact(manual, Phrase, Kind, Daughter, manual_head_fact(Phrase, Kind, Daughter)).

bundles([], _, _).
bundles([Bundle0|Numbers], [Name, Value|Atoms], Base) :-
    Bundle is Base + Bundle0,
    assertz(bundle_fact(Bundle, Name, Value)),
    bundles(Numbers, Atoms, Base).

%!  remove_sentence(+Arguments:list(string), -Reply:list) is det.
%
%   Forget the sentence with this file, line and id, so that a corrected one can be added.

remove_sentence([FileText, LineText, IdText], []) :-
    atom_string(File, FileText),
    number_string(Line, LineText),
    atom_string(Id, IdText),
    once(( sentence_fact(S, Id, _, _, _, _, _, _, _), sentence_record(S, [file=File, line=Line]) )),
    forall(sentence_node(S, N),
           ( retractall(node_fact(N, _, _, _, _, _, _, _, _, _, _, _, _, _, _)),
             retractall(secondary_fact(_, _, N)),
             retractall(manual_head_fact(N, _, _))
           )),
    retractall(root_fact(S, _)),
    retractall(sentence_fact(S, _, _, _, _, _, _, _, _)),
    forall(arbolog_facts:derived(Head), retractall(Head)).

%!  clear(+Arguments:list, -Reply:list) is det.
%
%   Forget every shard.

clear([], []) :-
    clear_facts,
    flag(arbolog_last_number, _, 0).
