:- module('rules_de', []).
:- encoding(utf8).

% Learned by arbolog from de_gsd-ud-dev.conllu.
% The data are UD German-GSD 2.16, by its Universal Dependencies contributors. This file is under CC BY-SA 4.0.
% It is read as data.

version(2).
language('de').

% A class has its word, its form, and its features. Words with the same variable agree.
% N/M says that of the M times that the rule applied in training, the words were together N times.

% Seen 491 times: hatte
verb_group(vg(Verb), [], 573/573) -->
    verb(Verb, tensed).

% Seen 202 times: ist
verb_group(vg(Aux), [], 374/374) -->
    aux(Aux, tensed).

% Seen 126 times: Habe … erhalten
verb_group(vg(Aux, Verb), Gaps, 127/131) -->
    aux(Aux, tensed),
    gap([], Gaps),
    verb(Verb, participle).

% Seen 87 times: kann … Empfelen
verb_group(vg(Modal, Verb), Gaps, 86/91) -->
    modal(Modal, tensed),
    gap([], Gaps),
    verb(Verb, infinitive).

% Seen 76 times: fand … statt
verb_group(vg(Verb, Particle), Gaps, 75/84) -->
    verb(Verb, tensed),
    gap([], Gaps),
    particle(Particle).

% Seen 46 times: zu besuchen
verb_group(vg(Zu, Verb), [], 52/54) -->
    zu(Zu),
    verb(Verb, infinitive).

% Seen 45 times: wurden … beraten
verb_group(vg(Werden, Verb), Gaps, 45/47) -->
    werden(Werden, tensed),
    gap([], Gaps),
    verb(Verb, participle).

% Seen 28 times: haben muss
verb_group(vg(Verb, Modal), [], 29/34) -->
    verb(Verb, infinitive),
    modal(Modal, tensed).

% Seen 22 times: wird … bleiben
verb_group(vg(Werden, Verb), Gaps, 23/24) -->
    werden(Werden, tensed),
    gap([], Gaps),
    verb(Verb, infinitive).

% Seen 22 times: sagen
verb_group(vg(Verb), [], 225/225) -->
    verb(Verb, infinitive).

% Seen 19 times: bestellt hatten
verb_group(vg(Verb, Aux), [], 20/22) -->
    verb(Verb, participle),
    aux(Aux, tensed).

% Seen 19 times: aufzustellen
verb_group(vg(Verb), [], 19/19) -->
    verb(Verb, zu_infinitive).

% Seen 16 times: geliefert wird
verb_group(vg(Verb, Werden), Gaps, 16/17) -->
    verb(Verb, participle),
    gap([], Gaps),
    werden(Werden, tensed).

% Seen 14 times: erhalten
verb_group(vg(Verb), [], 245/245) -->
    verb(Verb, participle).

% Seen 10 times: konnte … storniert werden
verb_group(vg(Modal, Verb, Werden), Gaps, 10/11) -->
    modal(Modal, tensed),
    gap([], Gaps),
    verb(Verb, participle),
    werden(Werden, infinitive).

% Seen 8 times: umgeht
verb_group(vg(Verb), [], 16/16) -->
    verb(Verb, unknown).

% Seen 6 times: abkassiert werden müssen
verb_group(vg(Verb, Werden, Modal), [], 6/6) -->
    verb(Verb, participle),
    werden(Werden, infinitive),
    modal(Modal, tensed).

% Seen 5 times: Habe … lassen
verb_group(vg(Aux, Verb), Gaps, 14/28) -->
    aux(Aux, tensed),
    gap([], Gaps),
    verb(Verb, infinitive).

% Seen 5 times: Habe … zu berichten
verb_group(vg(Aux, Zu, Verb), Gaps, 5/13) -->
    aux(Aux, tensed),
    gap([], Gaps),
    zu(Zu),
    verb(Verb, infinitive).

% Seen 4 times: hat … umsetzen können
verb_group(vg(Aux, Verb, Modal), Gaps, 4/5) -->
    aux(Aux, tensed),
    gap([], Gaps),
    verb(Verb, infinitive),
    modal(Modal, infinitive).

% Seen 4 times: wären … vorhanden
verb_group(vg(Aux, Verb), Gaps, 5/5) -->
    aux(Aux, tensed),
    gap([], Gaps),
    verb(Verb, unknown).

% Seen 3 times: präsentieren werden
verb_group(vg(Verb, Werden), [], 3/3) -->
    verb(Verb, infinitive),
    werden(Werden, tensed).

% Seen 2 times: heraus stellte
verb_group(vg(Particle, Verb), [], 2/4) -->
    particle(Particle),
    verb(Verb, tensed).

% Seen 2 times: wurde
verb_group(vg(Werden), [], 93/93) -->
    werden(Werden, tensed).

% Seen 2 times: vergriffen ist
verb_group(vg(Verb, Aux), [], 2/3) -->
    verb(Verb, unknown),
    aux(Aux, tensed).

% Seen 2 times: gebracht werden
verb_group(vg(Verb, Werden), [], 19/19) -->
    verb(Verb, participle),
    werden(Werden, infinitive).

% Seen 2 times: bin … bedient worden
verb_group(vg(Aux, Verb, Werden), Gaps, 2/2) -->
    aux(Aux, tensed),
    gap([], Gaps),
    verb(Verb, participle),
    werden(Werden, participle).

% Seen 2 times: werden … sein
verb_group(vg(Werden, Aux), Gaps, 2/2) -->
    werden(Werden, tensed),
    gap([], Gaps),
    aux(Aux, infinitive).

% Seen 2 times: Laßt … zu
verb_group(vg(Verb, Particle), Gaps, 2/2) -->
    verb(Verb, imperative),
    gap([], Gaps),
    particle(Particle).

% Seen 2 times: soll aufgefordert worden sein
verb_group(vg(Modal, Verb, Werden, Aux), Gaps, 2/2) -->
    modal(Modal, tensed),
    gap([], Gaps),
    verb(Verb, participle),
    werden(Werden, participle),
    aux(Aux, infinitive).

% Seen once: würden … nutzen wollen
verb_group(vg(Werden, Verb, Modal), Gaps, 1/1) -->
    werden(Werden, tensed),
    gap([], Gaps),
    verb(Verb, infinitive),
    modal(Modal, tensed).

% Seen once: solle … vorbeikommen
verb_group(vg(Modal, Verb), Gaps, 1/1) -->
    modal(Modal, tensed),
    gap([], Gaps),
    verb(Verb, unknown).

% Seen once: ist … geworden
verb_group(vg(Verb, Werden), Gaps, 1/1) -->
    verb(Verb, tensed),
    gap([], Gaps),
    werden(Werden, participle).

% Seen once: bin … zufrieden gewesen
verb_group(vg(Aux1, Verb, Aux3), Gaps, 1/1) -->
    aux(Aux1, tensed),
    gap([], Gaps),
    verb(Verb, unknown),
    aux(Aux3, participle).

% Seen once: empfehlen können
verb_group(vg(Verb, Modal), [], 5/6) -->
    verb(Verb, infinitive),
    modal(Modal, infinitive).

% Seen once: sein muss
verb_group(vg(Aux, Verb), [], 1/1) -->
    aux(Aux, infinitive),
    verb(Verb, tensed).

% Seen once: Kenne
verb_group(vg(Verb), [], 3/3) -->
    verb(Verb, imperative).

% Seen once: getroffen zu haben
verb_group(vg(Verb, Zu, Aux), [], 1/1) -->
    verb(Verb, participle),
    zu(Zu),
    aux(Aux, infinitive).

% Seen once: hatten … ausprobiert
verb_group(vg(Aux, Verb), Gaps, 1/9) -->
    aux(Aux, tensed),
    gap([], Gaps),
    verb(Verb, tensed).

% Seen once: werde … verzerrt
verb_group(vg(Werden, Verb), Gaps, 1/4) -->
    werden(Werden, tensed),
    gap([], Gaps),
    verb(Verb, tensed).

% Seen once: zu können
verb_group(vg(Zu, Modal), [], 1/1) -->
    zu(Zu),
    modal(Modal, infinitive).

% Seen once: sei … gewesen
verb_group(vg(Aux1, Aux2), Gaps, 2/2) -->
    aux(Aux1, tensed),
    gap([], Gaps),
    aux(Aux2, participle).

% Seen once: getötet werden würde
verb_group(vg(Verb, Werden2, Werden3), [], 1/1) -->
    verb(Verb, participle),
    werden(Werden2, infinitive),
    werden(Werden3, tensed).

% Seen once: zu erreichen ist
verb_group(vg(Zu, Verb, Aux), [], 1/1) -->
    zu(Zu),
    verb(Verb, infinitive),
    aux(Aux, tensed).

% Seen once: verübt worden sind
verb_group(vg(Verb, Werden, Aux), [], 1/1) -->
    verb(Verb, participle),
    werden(Werden, participle),
    aux(Aux, tensed).

% A comma or conjunction divides two clauses if one of these holds.

% Right in 278 of 282.
boundary(_, Left, Right) :-
    p(Right, somewhere, somewhere([verb])),
    p(Left, somewhere, somewhere([verb])),
    p(Right, somewhere, somewhere([finite])),
    p(Left, somewhere, n_times(0, lemma(haben))).

% Right in 69 of 69.
boundary(_, Left, Right) :-
    p(Left, first(1), somewhere([verb])),
    p(Right, somewhere, somewhere([verb])),
    p(Left, first(4), n_times(0, lemma(','))).

% Right in 73 of 91.
boundary(Word, _, Right) :-
    p(Word, first(1), somewhere([lemma(',')])),
    p(Word, first(1), somewhere([verb_after])),
    p(Right, first(2), n_times(0, noun)),
    p(Right, first(4), n_times(0, adjective)).

% Right in 21 of 21.
boundary(_, Left, Right) :-
    p(Right, first(4), n_times(0, separator)),
    p(Left, first(2), always([lemma(',')])),
    p(Right, first(4), somewhere([verb])).

% Right in 20 of 26.
boundary(Word, Left, Right) :-
    p(Right, first(2), somewhere([lemma(der)])),
    p(Word, first(1), somewhere([verb_after])),
    p(Left, first(4), n_times(0, lemma(der))),
    p(Right, somewhere, somewhere([adjective])).

% Right in 9 of 9.
boundary(_, Left, Right) :-
    p(Left, first(2), somewhere([verb])),
    p(Right, first(2), somewhere([noun])),
    p(Left, first(1), somewhere([verb])),
    p(Left, first(4), n_times(0, lemma(groß))).

% Right in 14 of 14.
boundary(Word, Left, Right) :-
    p(Right, first(1), somewhere([finite])),
    p(Word, first(1), somewhere([verb_before])),
    p(Right, first(4), n_times(0, lemma(','))),
    p(Left, first(2), n_times(0, lemma('('))).

% Right in 5 of 5.
boundary(_, Left, Right) :-
    p(Left, first(2), somewhere([verb])),
    p(Right, somewhere, somewhere([lemma(und)])),
    p(Left, first(2), n_times(0, aux)),
    p(Left, first(4), somewhere([noun])).

% Right in 7 of 7.
boundary(_, Left, Right) :-
    p(Right, first(2), always([lemma('\'\'')])),
    p(Left, first(4), n_times(0, aux)),
    p(Left, first(1), n_times(0, particle)).

% Right in 5 of 6.
boundary(Word, _, Right) :-
    p(Right, somewhere, somewhere([verb])),
    p(Right, first(2), somewhere([lemma(der)])),
    p(Right, somewhere, somewhere([lemma(',')])),
    p(Word, first(1), n_times(0, lemma(und))).

% Right in 6 of 6.
boundary(Word, Left, Right) :-
    p(Right, somewhere, somewhere([pronoun])),
    p(Left, first(4), somewhere([lemma(',')])),
    p(Right, first(2), n_times(0, verb)),
    p(Word, first(1), somewhere([verb_after])).

% A word does not belong with the finite verb beside it if one of these holds.

% Right in 18 of 18.
apart(Word, Left, _) :-
    p(Word, first(1), n_times(0, participle)),
    p(Word, first(1), n_times(0, infinitive)),
    p(Left, somewhere, somewhere([pronoun])),
    p(Left, first(1), n_times(0, lemma(gut))).

% Right in 14 of 14.
apart(_, Left, _) :-
    p(Left, first(1), somewhere([zu])),
    p(Left, first(4), n_times(0, adjective)),
    p(Left, first(2), n_times(0, lemma(gut))).

% Right in 5 of 5.
apart(Word, Left, _) :-
    p(Left, somewhere, somewhere([lemma(sein)])),
    p(Word, first(1), n_times(0, participle)),
    p(Left, somewhere, n_times(1, pronoun)).

% Right in 5 of 5.
apart(_, Left, Right) :-
    p(Right, somewhere, somewhere([infinitive])),
    p(Left, first(4), somewhere([lemma(der)])),
    p(Left, first(2), n_times(0, lemma(der))).

% Right in 4 of 4.
apart(_, Left, Right) :-
    p(Left, somewhere, n_times(1, relative)),
    p(Right, first(1), n_times(0, finite)),
    p(Left, first(4), somewhere([noun])),
    p(Left, somewhere, n_times(0, lemma(in))).

% A word with several readings is no part of a group if one of these holds.

% Right in 475 of 475.
outsider(Word, _, Right) :-
    p(Right, first(4), somewhere([noun])),
    p(Word, first(1), somewhere([particle])),
    p(Right, first(1), n_times(0, infinitive)).

% Right in 28 of 30.
outsider(Word, Left, Right) :-
    p(Left, first(1), n_times(0, noun)),
    p(Word, first(1), n_times(0, aux)),
    p(Right, first(2), n_times(0, punctuation)),
    p(Left, first(2), somewhere([ambiguous])).

% Right in 15 of 15.
outsider(_, Left, _) :-
    p(Left, first(4), somewhere([tensed])),
    p(Left, first(4), somewhere([lemma(sein)])),
    p(Left, somewhere, n_times(0, conjunction)).

% Right in 12 of 12.
outsider(Word, Left, Right) :-
    p(Left, first(1), n_times(0, noun)),
    p(Right, first(4), somewhere([adjective])),
    p(Word, first(1), n_times(0, aux)).

% Right in 8 of 8.
outsider(_, Left, Right) :-
    p(Left, somewhere, n_times(1, verb)),
    p(Right, somewhere, somewhere([article])).

% Right in 6 of 6.
outsider(Word, Left, _) :-
    p(Word, first(1), somewhere([adjective])),
    p(Left, somewhere, n_times(1, punctuation)),
    p(Left, first(4), n_times(0, zu)).

% Right in 8 of 9.
outsider(Word, Left, _) :-
    p(Word, first(1), somewhere([infinitive])),
    p(Word, first(1), somewhere([verb_after])),
    p(Left, first(1), n_times(0, noun)),
    p(Left, first(1), n_times(0, verb)).

% Right in 6 of 6.
outsider(Word, Left, Right) :-
    p(Word, first(1), n_times(0, aux)),
    p(Left, first(2), n_times(0, ambiguous)),
    p(Right, first(4), somewhere([pronoun])),
    p(Word, first(1), n_times(0, verb)).

% What speaks for or against two words being in one group; see links.pl.

weight(apart, -1.0).
weight(beside(after,aux/tensed-aux/participle,[mark]), 0.2).
weight(beside(after,aux/tensed-modal/infinitive,[mark]), 0.06).
weight(beside(after,aux/tensed-particle/none,[comma]), -0.07).
weight(beside(after,aux/tensed-particle/none,[conjunction,finite]), -0.09).
weight(beside(after,aux/tensed-particle/none,[conjunction]), -0.09).
weight(beside(after,aux/tensed-particle/none,[mark]), -0.18).
weight(beside(after,aux/tensed-verb/infinitive,[comma,mark]), 0.18).
weight(beside(after,aux/tensed-verb/infinitive,[comma,opener]), 0.09).
weight(beside(after,aux/tensed-verb/infinitive,[comma]), 0.2).
weight(beside(after,aux/tensed-verb/infinitive,[conjunction,verb]), 0.28).
weight(beside(after,aux/tensed-verb/infinitive,[conjunction]), 0.36).
weight(beside(after,aux/tensed-verb/infinitive,[finite,comma]), -0.1).
weight(beside(after,aux/tensed-verb/infinitive,[finite,mark]), -0.17).
weight(beside(after,aux/tensed-verb/infinitive,[finite]), -0.21).
weight(beside(after,aux/tensed-verb/infinitive,[mark]), -0.25).
weight(beside(after,aux/tensed-verb/infinitive,[verb,comma]), -0.18).
weight(beside(after,aux/tensed-verb/infinitive,[verb]), -0.35).
weight(beside(after,aux/tensed-verb/infinitive,[zu,verb]), 0.27).
weight(beside(after,aux/tensed-verb/infinitive,[zu]), 0.27).
weight(beside(after,aux/tensed-verb/participle,[comma,conjunction]), -0.17).
weight(beside(after,aux/tensed-verb/participle,[comma,finite]), 0.07).
weight(beside(after,aux/tensed-verb/participle,[comma,mark]), 0.07).
weight(beside(after,aux/tensed-verb/participle,[comma,opener]), 0.28).
weight(beside(after,aux/tensed-verb/participle,[comma,verb]), 0.05).
weight(beside(after,aux/tensed-verb/participle,[comma,zu]), 0.09).
weight(beside(after,aux/tensed-verb/participle,[comma]), 0.1).
weight(beside(after,aux/tensed-verb/participle,[conjunction,finite]), -0.05).
weight(beside(after,aux/tensed-verb/participle,[conjunction,verb]), 0.15).
weight(beside(after,aux/tensed-verb/participle,[finite,mark]), -0.19).
weight(beside(after,aux/tensed-verb/participle,[finite]), -0.21).
weight(beside(after,aux/tensed-verb/participle,[mark,mark]), -0.08).
weight(beside(after,aux/tensed-verb/participle,[mark]), 0.24).
weight(beside(after,aux/tensed-verb/participle,[opener,finite]), 0.23).
weight(beside(after,aux/tensed-verb/participle,[opener]), 0.27).
weight(beside(after,aux/tensed-verb/participle,[verb,finite]), -0.18).
weight(beside(after,aux/tensed-verb/participle,[verb,mark]), 0.24).
weight(beside(after,aux/tensed-verb/participle,[verb]), 0.1).
weight(beside(after,aux/tensed-verb/unknown,[comma]), 0.2).
weight(beside(after,aux/tensed-verb/unknown,[conjunction,finite]), -0.27).
weight(beside(after,aux/tensed-verb/unknown,[conjunction]), -0.27).
weight(beside(after,aux/tensed-verb/unknown,[mark]), 0.14).
weight(beside(after,aux/tensed-verb/zu_infinitive,[mark]), -0.24).
weight(beside(after,aux/tensed-werden/infinitive,[finite,mark]), -0.08).
weight(beside(after,aux/tensed-werden/infinitive,[finite]), -0.08).
weight(beside(after,aux/tensed-werden/infinitive,[mark]), -0.18).
weight(beside(after,aux/tensed-werden/participle,[mark]), 0.26).
weight(beside(after,aux/tensed-werden/tensed,[mark]), -0.07).
weight(beside(after,aux/tensed-werden/tensed,[verb,comma]), -0.08).
weight(beside(after,aux/tensed-werden/tensed,[verb,mark]), -0.09).
weight(beside(after,aux/tensed-werden/tensed,[verb]), -0.15).
weight(beside(after,aux/tensed-zu/none,[verb,comma]), 0.08).
weight(beside(after,aux/tensed-zu/none,[verb,conjunction]), 0.23).
weight(beside(after,aux/tensed-zu/none,[verb,mark]), -0.17).
weight(beside(after,finite-finite,[comma,opener,verb],[mark]), -0.07).
weight(beside(after,finite-finite,[comma],[comma]), -0.08).
weight(beside(after,finite-finite,[comma],[conjunction]), -0.06).
weight(beside(after,finite-finite,[comma],[mark]), -0.07).
weight(beside(after,finite-finite,[comma],[verb,comma]), -0.06).
weight(beside(after,finite-finite,[comma],[verb]), -0.06).
weight(beside(after,finite-finite,[conjunction],[verb,mark]), -0.12).
weight(beside(after,finite-finite,[conjunction],[verb]), -0.12).
weight(beside(after,finite-finite,[verb,comma,opener,verb],[mark]), -0.13).
weight(beside(after,finite-finite,[verb,comma,opener],[mark]), -0.08).
weight(beside(after,finite-finite,[verb,comma],[conjunction]), -0.08).
weight(beside(after,finite-finite,[verb,comma],[particle,mark]), -0.05).
weight(beside(after,finite-finite,[verb,comma],[particle]), -0.05).
weight(beside(after,finite-finite,[verb,conjunction],[verb,mark]), -0.1).
weight(beside(after,finite-finite,[verb,conjunction],[verb]), -0.11).
weight(beside(after,finite-finite,[verb],[opener]), 0.14).
weight(beside(after,finite-particle,[],[comma,conjunction]), 0.18).
weight(beside(after,finite-particle,[],[comma,finite]), 0.32).
weight(beside(after,finite-particle,[],[comma,opener]), 0.27).
weight(beside(after,finite-particle,[],[comma,verb]), 0.12).
weight(beside(after,finite-particle,[],[comma,zu]), 0.13).
weight(beside(after,finite-particle,[],[comma]), 0.53).
weight(beside(after,finite-particle,[],[conjunction,finite]), 0.58).
weight(beside(after,finite-particle,[],[conjunction]), -0.1).
weight(beside(after,finite-particle,[],[mark,mark]), 0.25).
weight(beside(after,finite-particle,[],[mark]), 0.07).
weight(beside(after,finite-particle,[comma,conjunction,finite],[mark]), -0.17).
weight(beside(after,finite-particle,[comma,finite],[comma]), -0.05).
weight(beside(after,finite-particle,[comma,finite],[mark]), -0.37).
weight(beside(after,finite-particle,[conjunction,conjunction],[mark]), 0.31).
weight(beside(after,finite-particle,[conjunction,finite],[mark]), -0.22).
weight(beside(after,finite-particle,[conjunction],[comma,opener]), 0.24).
weight(beside(after,finite-particle,[conjunction],[comma]), 0.24).
weight(beside(after,finite-particle,[conjunction],[mark]), 0.21).
weight(beside(after,finite-particle,[mark],[mark]), 0.31).
weight(beside(after,finite-particle,[verb,comma,finite],[mark]), -0.07).
weight(beside(after,finite-verb,[],[]), 0.2).
weight(beside(after,finite-verb,[],[comma,conjunction]), 0.22).
weight(beside(after,finite-verb,[],[comma,finite]), 0.23).
weight(beside(after,finite-verb,[],[comma,mark]), 0.11).
weight(beside(after,finite-verb,[],[comma,opener]), 0.4).
weight(beside(after,finite-verb,[],[comma,verb]), 0.13).
weight(beside(after,finite-verb,[],[comma,zu]), 0.18).
weight(beside(after,finite-verb,[],[comma]), 0.34).
weight(beside(after,finite-verb,[],[conjunction,conjunction]), 0.09).
weight(beside(after,finite-verb,[],[conjunction,finite]), 0.52).
weight(beside(after,finite-verb,[],[conjunction,verb]), 0.28).
weight(beside(after,finite-verb,[],[conjunction]), 0.65).
weight(beside(after,finite-verb,[],[finite]), 0.24).
weight(beside(after,finite-verb,[],[mark,mark]), 0.13).
weight(beside(after,finite-verb,[],[mark]), 0.8).
weight(beside(after,finite-verb,[],[opener,finite]), 0.23).
weight(beside(after,finite-verb,[],[opener]), 0.25).
weight(beside(after,finite-verb,[],[verb,comma]), -0.07).
weight(beside(after,finite-verb,[],[verb,conjunction]), -0.23).
weight(beside(after,finite-verb,[],[verb,mark]), 0.25).
weight(beside(after,finite-verb,[],[verb,verb]), 0.11).
weight(beside(after,finite-verb,[],[verb]), -0.07).
weight(beside(after,finite-verb,[],[zu,verb]), -0.16).
weight(beside(after,finite-verb,[],[zu]), -0.16).
weight(beside(after,finite-verb,[comma,comma,conjunction],[mark]), 0.24).
weight(beside(after,finite-verb,[comma,conjunction],[comma,finite]), 0.22).
weight(beside(after,finite-verb,[comma,conjunction],[comma]), 0.22).
weight(beside(after,finite-verb,[comma,conjunction],[mark]), 0.3).
weight(beside(after,finite-verb,[comma,finite],[comma,finite]), -0.21).
weight(beside(after,finite-verb,[comma,finite],[comma]), -0.21).
weight(beside(after,finite-verb,[comma,finite],[mark]), -0.1).
weight(beside(after,finite-verb,[comma,opener],[finite,mark]), -0.19).
weight(beside(after,finite-verb,[comma,opener],[finite]), -0.19).
weight(beside(after,finite-verb,[comma,zu],[mark]), -0.25).
weight(beside(after,finite-verb,[comma],[mark]), 0.09).
weight(beside(after,finite-verb,[conjunction,finite],[mark]), -0.19).
weight(beside(after,finite-verb,[conjunction,verb,conjunction],[mark]), -0.24).
weight(beside(after,finite-verb,[conjunction],[comma]), -0.17).
weight(beside(after,finite-verb,[conjunction],[conjunction,verb]), 0.25).
weight(beside(after,finite-verb,[conjunction],[conjunction]), 0.25).
weight(beside(after,finite-verb,[conjunction],[finite,comma]), -0.16).
weight(beside(after,finite-verb,[conjunction],[finite]), -0.16).
weight(beside(after,finite-verb,[conjunction],[mark]), 0.26).
weight(beside(after,finite-verb,[mark,mark],[mark]), 0.21).
weight(beside(after,finite-verb,[mark],[mark]), 0.24).
weight(beside(after,finite-verb,[verb,comma,more,conjunction,finite],[comma]), -0.12).
weight(beside(after,finite-verb,[verb,comma,more,conjunction,zu],[mark]), -0.13).
weight(beside(after,finite-verb,[verb,comma,opener,conjunction],[finite,mark]), -0.09).
weight(beside(after,finite-verb,[verb,comma,opener,conjunction],[finite]), -0.09).
weight(beside(after,finite-verb,[verb,comma,opener],[finite,mark]), -0.15).
weight(beside(after,finite-verb,[verb,comma,opener],[finite]), -0.19).
weight(beside(after,finite-verb,[verb,comma,zu],[mark]), -0.2).
weight(beside(after,finite-verb,[verb,comma],[mark]), -0.22).
weight(beside(after,finite-verb,[verb,conjunction,finite],[mark]), -0.22).
weight(beside(after,finite-verb,[verb,conjunction],[mark]), -0.46).
weight(beside(after,finite-verb,[verb],[comma]), 0.25).
weight(beside(after,finite-verb,[verb],[conjunction,finite]), -0.19).
weight(beside(after,finite-verb,[verb],[conjunction]), -0.19).
weight(beside(after,finite-verb,[verb],[mark]), 0.08).
weight(beside(after,finite-verb,[verb],[verb]), 0.18).
weight(beside(after,finite-verb,[zu,verb],[comma]), 0.33).
weight(beside(after,finite-verb,[zu],[comma]), 0.04).
weight(beside(after,finite-verb,[zu],[mark]), 0.08).
weight(beside(after,finite-verb,[zu],[verb,comma]), -0.28).
weight(beside(after,finite-verb,[zu],[verb]), -0.28).
weight(beside(after,finite-zu,[],[verb,comma]), 0.11).
weight(beside(after,finite-zu,[],[verb,verb]), -0.36).
weight(beside(after,finite-zu,[comma,opener],[verb]), -0.12).
weight(beside(after,finite-zu,[comma],[verb,mark]), -0.37).
weight(beside(after,finite-zu,[comma],[verb]), 0.05).
weight(beside(after,finite-zu,[verb,comma],[verb,mark]), -0.16).
weight(beside(after,finite-zu,[verb,comma],[verb]), -0.19).
weight(beside(after,finite-zu,[verb],[verb]), -0.24).
weight(beside(after,modal/tensed-verb/infinitive,[]), 0.14).
weight(beside(after,modal/tensed-verb/infinitive,[comma,conjunction]), 0.11).
weight(beside(after,modal/tensed-verb/infinitive,[comma,finite]), 0.11).
weight(beside(after,modal/tensed-verb/infinitive,[comma,opener]), 0.07).
weight(beside(after,modal/tensed-verb/infinitive,[comma]), 0.15).
weight(beside(after,modal/tensed-verb/infinitive,[conjunction,finite]), -0.21).
weight(beside(after,modal/tensed-verb/infinitive,[conjunction,verb]), 0.11).
weight(beside(after,modal/tensed-verb/infinitive,[conjunction]), -0.14).
weight(beside(after,modal/tensed-verb/infinitive,[finite,comma]), -0.17).
weight(beside(after,modal/tensed-verb/infinitive,[finite,mark]), -0.04).
weight(beside(after,modal/tensed-verb/infinitive,[finite]), -0.11).
weight(beside(after,modal/tensed-verb/infinitive,[mark,mark]), 0.09).
weight(beside(after,modal/tensed-verb/infinitive,[mark]), 0.12).
weight(beside(after,modal/tensed-verb/infinitive,[opener]), 0.11).
weight(beside(after,modal/tensed-verb/infinitive,[verb]), -0.09).
weight(beside(after,modal/tensed-verb/participle,[verb,comma]), 0.2).
weight(beside(after,modal/tensed-verb/participle,[verb,mark]), 0.33).
weight(beside(after,modal/tensed-verb/participle,[verb,verb]), 0.11).
weight(beside(after,modal/tensed-verb/participle,[verb]), 0.29).
weight(beside(after,modal/tensed-werden/infinitive,[comma]), 0.19).
weight(beside(after,modal/tensed-werden/infinitive,[mark]), 0.3).
weight(beside(after,modal/tensed-werden/participle,[verb]), 0.18).
weight(beside(after,modal/tensed-werden/tensed,[verb,mark]), -0.09).
weight(beside(after,modal/tensed-werden/tensed,[verb]), -0.14).
weight(beside(after,modal/tensed-zu/none,[verb,comma]), -0.05).
weight(beside(after,modal/tensed-zu/none,[verb,mark]), -0.11).
weight(beside(after,modal/tensed-zu/none,[verb]), -0.27).
weight(beside(after,particle-finite,[comma,opener],[comma]), -0.04).
weight(beside(after,particle-finite,[comma,opener],[conjunction]), -0.07).
weight(beside(after,particle-finite,[comma],[mark]), -0.15).
weight(beside(after,particle-finite,[comma],[verb]), -0.08).
weight(beside(after,particle-finite,[conjunction],[mark]), -0.11).
weight(beside(after,particle-finite,[conjunction],[verb,mark]), -0.12).
weight(beside(after,particle-finite,[conjunction],[verb]), -0.15).
weight(beside(after,particle-verb,[comma,opener],[finite]), -0.07).
weight(beside(after,particle-verb,[conjunction,finite],[mark]), -0.07).
weight(beside(after,particle/none-aux/tensed,[comma]), -0.05).
weight(beside(after,particle/none-aux/tensed,[mark]), -0.05).
weight(beside(after,particle/none-aux/tensed,[verb,mark]), -0.08).
weight(beside(after,particle/none-aux/tensed,[verb]), -0.08).
weight(beside(after,particle/none-modal/tensed,[mark]), -0.06).
weight(beside(after,particle/none-modal/tensed,[verb,mark]), -0.08).
weight(beside(after,particle/none-modal/tensed,[verb]), -0.09).
weight(beside(after,particle/none-verb/infinitive,[mark]), -0.1).
weight(beside(after,particle/none-verb/participle,[finite]), -0.08).
weight(beside(after,particle/none-verb/tensed,[comma]), 0.19).
weight(beside(after,particle/none-verb/tensed,[conjunction]), -0.18).
weight(beside(after,particle/none-verb/tensed,[mark]), 0.09).
weight(beside(after,particle/none-verb/tensed,[particle,mark]), -0.07).
weight(beside(after,particle/none-verb/tensed,[particle]), -0.07).
weight(beside(after,particle/none-werden/tensed,[verb,comma]), -0.05).
weight(beside(after,particle/none-werden/tensed,[verb]), -0.09).
weight(beside(after,verb-finite,[],[comma,finite]), 0.38).
weight(beside(after,verb-finite,[],[comma,opener]), 0.26).
weight(beside(after,verb-finite,[],[comma]), 0.47).
weight(beside(after,verb-finite,[],[conjunction,verb]), 0.11).
weight(beside(after,verb-finite,[],[conjunction]), 0.16).
weight(beside(after,verb-finite,[],[mark]), 0.31).
weight(beside(after,verb-finite,[],[opener,conjunction]), 0.22).
weight(beside(after,verb-finite,[],[opener]), 0.4).
weight(beside(after,verb-finite,[],[verb,mark]), -0.41).
weight(beside(after,verb-finite,[],[verb]), -0.41).
weight(beside(after,verb-finite,[comma,conjunction],[verb]), -0.09).
weight(beside(after,verb-finite,[comma,opener,conjunction,verb],[mark]), -0.14).
weight(beside(after,verb-finite,[comma,opener,verb,verb],[mark]), -0.08).
weight(beside(after,verb-finite,[comma,opener,verb],[mark]), -0.13).
weight(beside(after,verb-finite,[comma,opener],[mark]), -0.15).
weight(beside(after,verb-finite,[comma],[comma]), -0.08).
weight(beside(after,verb-finite,[comma],[mark]), -0.12).
weight(beside(after,verb-finite,[comma],[verb]), -0.17).
weight(beside(after,verb-finite,[conjunction,finite,more,opener,verb],[mark]), -0.04).
weight(beside(after,verb-finite,[conjunction],[mark]), -0.22).
weight(beside(after,verb-finite,[conjunction],[verb,mark]), -0.21).
weight(beside(after,verb-finite,[conjunction],[verb]), -0.24).
weight(beside(after,verb-finite,[finite,comma,opener,verb],[mark]), -0.07).
weight(beside(after,verb-finite,[verb],[mark]), 0.3).
weight(beside(after,verb-particle,[],[mark]), -0.29).
weight(beside(after,verb-particle,[comma,finite],[mark]), -0.07).
weight(beside(after,verb-verb,[],[comma]), 0.16).
weight(beside(after,verb-verb,[],[finite,mark]), 0.25).
weight(beside(after,verb-verb,[],[finite]), 0.25).
weight(beside(after,verb-verb,[],[mark]), 0.45).
weight(beside(after,verb-verb,[],[verb]), 0.11).
weight(beside(after,verb-verb,[comma,opener,verb],[finite,mark]), -0.13).
weight(beside(after,verb-verb,[comma,opener,verb],[finite]), -0.13).
weight(beside(after,verb-verb,[zu],[mark]), -0.11).
weight(beside(after,verb-zu,[],[verb]), -0.12).
weight(beside(after,verb-zu,[comma],[verb,conjunction]), -0.1).
weight(beside(after,verb-zu,[comma],[verb]), -0.14).
weight(beside(after,verb/imperative-particle/none,[comma]), 0.16).
weight(beside(after,verb/infinitive-aux/tensed,[comma]), 0.14).
weight(beside(after,verb/infinitive-aux/tensed,[mark]), -0.15).
weight(beside(after,verb/infinitive-modal/infinitive,[mark]), -0.1).
weight(beside(after,verb/infinitive-modal/tensed,[comma,finite]), 0.25).
weight(beside(after,verb/infinitive-modal/tensed,[comma]), 0.26).
weight(beside(after,verb/infinitive-modal/tensed,[conjunction,verb]), 0.06).
weight(beside(after,verb/infinitive-modal/tensed,[conjunction]), 0.16).
weight(beside(after,verb/infinitive-modal/tensed,[mark]), 0.09).
weight(beside(after,verb/infinitive-modal/tensed,[opener]), 0.24).
weight(beside(after,verb/infinitive-modal/tensed,[verb,comma]), -0.07).
weight(beside(after,verb/infinitive-modal/tensed,[verb,mark]), -0.35).
weight(beside(after,verb/infinitive-modal/tensed,[verb]), -0.37).
weight(beside(after,verb/infinitive-particle/none,[mark]), -0.21).
weight(beside(after,verb/infinitive-werden/infinitive,[finite,mark]), -0.13).
weight(beside(after,verb/infinitive-werden/infinitive,[finite]), -0.13).
weight(beside(after,verb/infinitive-werden/tensed,[mark]), 0.16).
weight(beside(after,verb/infinitive-werden/tensed,[verb,mark]), -0.14).
weight(beside(after,verb/infinitive-werden/tensed,[verb]), -0.17).
weight(beside(after,verb/infinitive-zu/none,[verb,comma]), -0.19).
weight(beside(after,verb/infinitive-zu/none,[verb,mark]), -0.34).
weight(beside(after,verb/infinitive-zu/none,[verb]), -0.42).
weight(beside(after,verb/participle-aux/infinitive,[mark]), 0.26).
weight(beside(after,verb/participle-aux/tensed,[comma,finite]), 0.13).
weight(beside(after,verb/participle-aux/tensed,[comma]), 0.06).
weight(beside(after,verb/participle-aux/tensed,[mark]), 0.07).
weight(beside(after,verb/participle-aux/tensed,[opener]), 0.11).
weight(beside(after,verb/participle-aux/tensed,[verb,mark]), -0.16).
weight(beside(after,verb/participle-aux/tensed,[verb]), -0.23).
weight(beside(after,verb/participle-aux/tensed,[zu,verb]), -0.08).
weight(beside(after,verb/participle-aux/tensed,[zu]), -0.08).
weight(beside(after,verb/participle-modal/tensed,[mark]), 0.24).
weight(beside(after,verb/participle-particle/none,[mark]), -0.19).
weight(beside(after,verb/participle-werden/infinitive,[comma]), 0.06).
weight(beside(after,verb/participle-werden/infinitive,[finite,mark]), 0.21).
weight(beside(after,verb/participle-werden/infinitive,[finite]), 0.21).
weight(beside(after,verb/participle-werden/infinitive,[mark]), 0.18).
weight(beside(after,verb/participle-werden/participle,[finite,mark]), -0.05).
weight(beside(after,verb/participle-werden/participle,[finite]), -0.05).
weight(beside(after,verb/participle-werden/participle,[mark]), 0.09).
weight(beside(after,verb/participle-werden/participle,[verb]), 0.11).
weight(beside(after,verb/participle-werden/tensed,[comma,finite]), 0.04).
weight(beside(after,verb/participle-werden/tensed,[comma,opener]), 0.1).
weight(beside(after,verb/participle-werden/tensed,[comma]), 0.09).
weight(beside(after,verb/participle-werden/tensed,[verb,mark]), -0.13).
weight(beside(after,verb/participle-werden/tensed,[verb]), -0.16).
weight(beside(after,verb/participle-zu/none,[verb]), 0.21).
weight(beside(after,verb/tensed-particle/none,[comma,conjunction]), 0.18).
weight(beside(after,verb/tensed-particle/none,[comma,finite]), 0.24).
weight(beside(after,verb/tensed-particle/none,[comma,verb]), 0.12).
weight(beside(after,verb/tensed-particle/none,[comma,zu]), 0.13).
weight(beside(after,verb/tensed-particle/none,[comma]), 0.28).
weight(beside(after,verb/tensed-particle/none,[conjunction,finite]), 0.29).
weight(beside(after,verb/tensed-particle/none,[conjunction]), -0.09).
weight(beside(after,verb/tensed-particle/none,[mark,mark]), 0.25).
weight(beside(after,verb/tensed-particle/none,[mark]), 0.07).
weight(beside(after,verb/tensed-werden/tensed,[comma]), -0.08).
weight(beside(after,verb/tensed-werden/tensed,[mark]), -0.07).
weight(beside(after,verb/tensed-werden/tensed,[verb,comma]), -0.05).
weight(beside(after,verb/tensed-werden/tensed,[verb,mark]), -0.09).
weight(beside(after,verb/tensed-werden/tensed,[verb]), -0.12).
weight(beside(after,verb/unknown-aux/tensed,[mark]), 0.08).
weight(beside(after,verb/unknown-aux/tensed,[verb,mark]), -0.22).
weight(beside(after,verb/unknown-aux/tensed,[verb]), -0.22).
weight(beside(after,verb/zu_infinitive-aux/tensed,[mark]), -0.09).
weight(beside(after,werden/infinitive-modal/tensed,[mark]), 0.19).
weight(beside(after,werden/participle-modal/tensed,[mark]), -0.14).
weight(beside(after,werden/participle-verb/infinitive,[finite,mark]), -0.1).
weight(beside(after,werden/participle-verb/infinitive,[finite]), -0.1).
weight(beside(after,werden/tensed-aux/infinitive,[mark]), 0.18).
weight(beside(after,werden/tensed-aux/tensed,[conjunction]), -0.1).
weight(beside(after,werden/tensed-aux/tensed,[mark]), -0.07).
weight(beside(after,werden/tensed-aux/tensed,[verb,mark]), -0.07).
weight(beside(after,werden/tensed-aux/tensed,[verb]), -0.08).
weight(beside(after,werden/tensed-modal/tensed,[mark]), -0.12).
weight(beside(after,werden/tensed-particle/none,[mark]), -0.22).
weight(beside(after,werden/tensed-verb/infinitive,[comma,finite]), 0.08).
weight(beside(after,werden/tensed-verb/infinitive,[comma,opener]), 0.05).
weight(beside(after,werden/tensed-verb/infinitive,[comma]), 0.2).
weight(beside(after,werden/tensed-verb/infinitive,[conjunction]), -0.05).
weight(beside(after,werden/tensed-verb/infinitive,[finite,mark]), -0.09).
weight(beside(after,werden/tensed-verb/infinitive,[mark]), 0.08).
weight(beside(after,werden/tensed-verb/participle,[comma,conjunction]), 0.05).
weight(beside(after,werden/tensed-verb/participle,[comma,finite]), 0.19).
weight(beside(after,werden/tensed-verb/participle,[comma,verb]), 0.08).
weight(beside(after,werden/tensed-verb/participle,[comma]), 0.26).
weight(beside(after,werden/tensed-verb/participle,[conjunction,finite]), 0.18).
weight(beside(after,werden/tensed-verb/participle,[conjunction]), 0.24).
weight(beside(after,werden/tensed-verb/participle,[finite,mark]), -0.09).
weight(beside(after,werden/tensed-verb/participle,[finite]), -0.09).
weight(beside(after,werden/tensed-verb/tensed,[comma,finite]), -0.05).
weight(beside(after,werden/tensed-verb/tensed,[comma,opener]), -0.1).
weight(beside(after,werden/tensed-verb/tensed,[comma]), -0.14).
weight(beside(after,werden/tensed-verb/tensed,[conjunction]), -0.08).
weight(beside(after,werden/tensed-verb/tensed,[particle,mark]), -0.16).
weight(beside(after,werden/tensed-verb/tensed,[particle]), -0.16).
weight(beside(after,werden/tensed-werden/tensed,[verb,mark]), -0.1).
weight(beside(after,werden/tensed-werden/tensed,[verb]), -0.1).
weight(beside(after,werden/tensed-zu/none,[verb,mark]), -0.11).
weight(beside(after,werden/tensed-zu/none,[verb]), -0.16).
weight(beside(after,zu-verb,[],[]), 0.11).
weight(beside(after,zu-verb,[],[comma,finite]), 0.1).
weight(beside(after,zu-verb,[],[comma,mark]), 0.09).
weight(beside(after,zu-verb,[],[comma,opener]), 0.16).
weight(beside(after,zu-verb,[],[comma]), 0.29).
weight(beside(after,zu-verb,[],[conjunction,verb]), 0.13).
weight(beside(after,zu-verb,[],[conjunction]), 0.2).
weight(beside(after,zu-verb,[],[finite,comma]), 0.13).
weight(beside(after,zu-verb,[],[finite]), 0.17).
weight(beside(after,zu-verb,[],[mark]), 0.44).
weight(beside(after,zu-verb,[],[verb,comma]), 0.12).
weight(beside(after,zu-verb,[],[verb]), 0.12).
weight(beside(after,zu-verb,[verb],[comma]), -0.23).
weight(beside(after,zu/none-aux/tensed,[comma]), 0.16).
weight(beside(after,zu/none-aux/tensed,[mark]), -0.15).
weight(beside(after,zu/none-aux/tensed,[verb,mark]), -0.13).
weight(beside(after,zu/none-aux/tensed,[verb]), -0.13).
weight(beside(after,zu/none-modal/tensed,[mark]), -0.08).
weight(beside(after,zu/none-particle/none,[mark]), -0.18).
weight(beside(after,zu/none-verb/infinitive,[]), 0.11).
weight(beside(after,zu/none-verb/infinitive,[comma,conjunction]), -0.14).
weight(beside(after,zu/none-verb/infinitive,[comma,finite]), -0.16).
weight(beside(after,zu/none-verb/infinitive,[comma,mark]), 0.09).
weight(beside(after,zu/none-verb/infinitive,[comma,opener]), 0.16).
weight(beside(after,zu/none-verb/infinitive,[comma]), -0.11).
weight(beside(after,zu/none-verb/infinitive,[conjunction,verb]), 0.07).
weight(beside(after,zu/none-verb/infinitive,[conjunction]), 0.15).
weight(beside(after,zu/none-verb/infinitive,[finite,comma]), 0.13).
weight(beside(after,zu/none-verb/infinitive,[finite]), 0.09).
weight(beside(after,zu/none-verb/infinitive,[mark]), 0.2).
weight(beside(after,zu/none-verb/infinitive,[verb,comma]), 0.12).
weight(beside(after,zu/none-verb/infinitive,[verb]), 0.12).
weight(beside(after,zu/none-verb/infinitive,[zu,verb]), -0.07).
weight(beside(after,zu/none-verb/infinitive,[zu]), -0.07).
weight(beside(before,aux/infinitive-verb/infinitive,[verb,verb]), -0.1).
weight(beside(before,aux/infinitive-verb/infinitive,[verb]), -0.1).
weight(beside(before,aux/tensed-modal/infinitive,[]), 0.05).
weight(beside(before,aux/tensed-particle/none,[]), -0.25).
weight(beside(before,aux/tensed-particle/none,[conjunction]), -0.08).
weight(beside(before,aux/tensed-verb/infinitive,[conjunction,comma]), -0.33).
weight(beside(before,aux/tensed-verb/infinitive,[conjunction]), -0.16).
weight(beside(before,aux/tensed-verb/infinitive,[mark]), -0.06).
weight(beside(before,aux/tensed-verb/infinitive,[verb,opener]), -0.1).
weight(beside(before,aux/tensed-verb/infinitive,[verb]), -0.1).
weight(beside(before,aux/tensed-verb/participle,[comma,finite]), 0.22).
weight(beside(before,aux/tensed-verb/participle,[comma]), 0.2).
weight(beside(before,aux/tensed-verb/participle,[conjunction,comma]), -0.06).
weight(beside(before,aux/tensed-verb/participle,[conjunction,finite]), 0.16).
weight(beside(before,aux/tensed-verb/participle,[conjunction,verb]), 0.14).
weight(beside(before,aux/tensed-verb/participle,[conjunction]), 0.35).
weight(beside(before,aux/tensed-verb/participle,[mark,mark]), -0.23).
weight(beside(before,aux/tensed-verb/participle,[mark]), -0.25).
weight(beside(before,aux/tensed-verb/participle,[opener,comma]), -0.24).
weight(beside(before,aux/tensed-verb/participle,[opener]), -0.12).
weight(beside(before,aux/tensed-verb/participle,[verb]), 0.09).
weight(beside(before,aux/tensed-verb/unknown,[]), -0.14).
weight(beside(before,aux/tensed-verb/unknown,[conjunction]), 0.19).
weight(beside(before,aux/tensed-verb/zu_infinitive,[]), -0.12).
weight(beside(before,aux/tensed-werden/infinitive,[]), -0.08).
weight(beside(before,aux/tensed-werden/tensed,[]), -0.16).
weight(beside(before,aux/tensed-zu/none,[]), 0.13).
weight(beside(before,aux/tensed-zu/none,[conjunction,comma]), -0.29).
weight(beside(before,aux/tensed-zu/none,[conjunction]), -0.29).
weight(beside(before,finite-finite,[comma,opener,verb],[]), -0.07).
weight(beside(before,finite-finite,[comma,opener],[verb]), -0.05).
weight(beside(before,finite-finite,[comma],[]), -0.08).
weight(beside(before,finite-finite,[comma],[verb,opener]), -0.13).
weight(beside(before,finite-finite,[comma],[verb]), -0.13).
weight(beside(before,finite-finite,[conjunction],[]), -0.12).
weight(beside(before,finite-finite,[verb,comma,opener,verb],[]), -0.12).
weight(beside(before,finite-finite,[verb,comma,opener],[]), -0.06).
weight(beside(before,finite-finite,[verb,comma],[]), -0.05).
weight(beside(before,finite-finite,[verb,comma],[comma,finite]), -0.08).
weight(beside(before,finite-finite,[verb,comma],[comma]), -0.1).
weight(beside(before,finite-finite,[verb,conjunction],[]), -0.13).
weight(beside(before,finite-finite,[verb],[]), 0.14).
weight(beside(before,finite-particle,[],[]), 0.12).
weight(beside(before,finite-particle,[],[comma,finite]), 0.5).
weight(beside(before,finite-particle,[],[comma,verb]), -0.21).
weight(beside(before,finite-particle,[],[conjunction,comma]), 0.45).
weight(beside(before,finite-particle,[],[conjunction,finite]), -0.28).
weight(beside(before,finite-particle,[],[conjunction]), 0.08).
weight(beside(before,finite-particle,[],[mark,mark]), 0.11).
weight(beside(before,finite-particle,[],[mark]), 0.28).
weight(beside(before,finite-particle,[comma,conjunction,finite],[]), -0.17).
weight(beside(before,finite-particle,[comma,finite],[]), -0.26).
weight(beside(before,finite-particle,[comma,finite],[conjunction,comma]), -0.17).
weight(beside(before,finite-particle,[comma,finite],[conjunction]), -0.17).
weight(beside(before,finite-particle,[conjunction],[comma,finite]), 0.18).
weight(beside(before,finite-particle,[conjunction],[comma]), 0.18).
weight(beside(before,finite-particle,[conjunction],[mark]), 0.2).
weight(beside(before,finite-particle,[mark],[]), 0.24).
weight(beside(before,finite-particle,[verb,comma,conjunction,finite],[]), -0.07).
weight(beside(before,finite-verb,[],[]), 0.29).
weight(beside(before,finite-verb,[],[comma,finite]), 0.38).
weight(beside(before,finite-verb,[],[comma,particle]), 0.06).
weight(beside(before,finite-verb,[],[comma,verb]), 0.1).
weight(beside(before,finite-verb,[],[comma]), 0.52).
weight(beside(before,finite-verb,[],[conjunction,comma]), 0.17).
weight(beside(before,finite-verb,[],[conjunction,conjunction]), 0.08).
weight(beside(before,finite-verb,[],[conjunction,finite]), 0.27).
weight(beside(before,finite-verb,[],[conjunction,mark]), 0.08).
weight(beside(before,finite-verb,[],[conjunction,particle]), 0.1).
weight(beside(before,finite-verb,[],[conjunction,verb]), 0.41).
weight(beside(before,finite-verb,[],[conjunction]), 0.51).
weight(beside(before,finite-verb,[],[mark,mark]), 0.12).
weight(beside(before,finite-verb,[],[mark]), 0.3).
weight(beside(before,finite-verb,[],[opener,comma]), 0.07).
weight(beside(before,finite-verb,[],[opener]), 0.21).
weight(beside(before,finite-verb,[],[verb,conjunction]), 0.17).
weight(beside(before,finite-verb,[],[verb]), 0.17).
weight(beside(before,finite-verb,[comma,comma,conjunction],[comma]), 0.24).
weight(beside(before,finite-verb,[comma,conjunction],[]), 0.31).
weight(beside(before,finite-verb,[comma,finite,more,conjunction,finite],[]), -0.11).
weight(beside(before,finite-verb,[comma,finite],[]), -0.21).
weight(beside(before,finite-verb,[comma,finite],[verb,opener]), -0.1).
weight(beside(before,finite-verb,[comma,finite],[verb]), -0.1).
weight(beside(before,finite-verb,[comma,opener],[]), -0.16).
weight(beside(before,finite-verb,[comma,opener],[verb]), -0.09).
weight(beside(before,finite-verb,[comma,zu],[]), 0.09).
weight(beside(before,finite-verb,[comma],[opener]), 0.07).
weight(beside(before,finite-verb,[conjunction,finite],[]), -0.19).
weight(beside(before,finite-verb,[conjunction,verb,conjunction],[]), -0.24).
weight(beside(before,finite-verb,[conjunction],[]), 0.64).
weight(beside(before,finite-verb,[conjunction],[comma,finite]), 0.2).
weight(beside(before,finite-verb,[conjunction],[comma]), 0.2).
weight(beside(before,finite-verb,[conjunction],[conjunction]), 0.26).
weight(beside(before,finite-verb,[conjunction],[opener]), -0.1).
weight(beside(before,finite-verb,[conjunction],[verb,opener]), -0.16).
weight(beside(before,finite-verb,[conjunction],[verb]), -0.16).
weight(beside(before,finite-verb,[mark],[]), 0.21).
weight(beside(before,finite-verb,[verb,comma,more,conjunction,finite],[]), -0.1).
weight(beside(before,finite-verb,[verb,comma,opener],[]), -0.19).
weight(beside(before,finite-verb,[verb,comma,zu],[]), -0.24).
weight(beside(before,finite-verb,[verb,comma],[]), -0.21).
weight(beside(before,finite-verb,[verb,conjunction,finite],[]), -0.21).
weight(beside(before,finite-verb,[verb,conjunction,finite],[comma]), -0.11).
weight(beside(before,finite-verb,[verb,conjunction],[]), -0.41).
weight(beside(before,finite-verb,[verb,conjunction],[conjunction]), -0.2).
weight(beside(before,finite-verb,[verb,zu],[]), -0.33).
weight(beside(before,finite-verb,[verb],[]), 0.09).
weight(beside(before,finite-verb,[verb],[comma,finite]), 0.1).
weight(beside(before,finite-verb,[verb],[comma]), 0.1).
weight(beside(before,finite-verb,[verb],[conjunction]), 0.23).
weight(beside(before,finite-verb,[zu,verb],[]), 0.33).
weight(beside(before,finite-verb,[zu],[]), 0.15).
weight(beside(before,finite-zu,[],[]), 0.11).
weight(beside(before,finite-zu,[comma],[]), 0.1).
weight(beside(before,finite-zu,[verb,comma],[]), -0.15).
weight(beside(before,finite-zu,[verb],[]), -0.24).
weight(beside(before,modal/tensed-verb/infinitive,[]), 0.06).
weight(beside(before,modal/tensed-verb/infinitive,[comma,finite]), 0.13).
weight(beside(before,modal/tensed-verb/infinitive,[comma]), 0.24).
weight(beside(before,modal/tensed-verb/infinitive,[conjunction,comma]), 0.09).
weight(beside(before,modal/tensed-verb/infinitive,[conjunction,finite]), 0.07).
weight(beside(before,modal/tensed-verb/infinitive,[conjunction,particle]), -0.08).
weight(beside(before,modal/tensed-verb/infinitive,[conjunction,verb]), 0.21).
weight(beside(before,modal/tensed-verb/infinitive,[conjunction]), 0.21).
weight(beside(before,modal/tensed-verb/infinitive,[verb,opener]), -0.21).
weight(beside(before,modal/tensed-verb/infinitive,[verb]), -0.26).
weight(beside(before,modal/tensed-verb/participle,[]), 0.16).
weight(beside(before,modal/tensed-verb/participle,[comma,finite]), 0.17).
weight(beside(before,modal/tensed-verb/participle,[comma]), 0.17).
weight(beside(before,modal/tensed-werden/infinitive,[]), 0.32).
weight(beside(before,modal/tensed-werden/infinitive,[comma,finite]), 0.19).
weight(beside(before,modal/tensed-werden/infinitive,[comma]), 0.19).
weight(beside(before,modal/tensed-werden/tensed,[]), -0.14).
weight(beside(before,modal/tensed-zu/none,[]), -0.2).
weight(beside(before,modal/tensed-zu/none,[verb]), -0.1).
weight(beside(before,particle-finite,[comma,conjunction],[finite]), -0.09).
weight(beside(before,particle-finite,[comma,opener],[finite]), -0.1).
weight(beside(before,particle-finite,[comma],[finite]), -0.17).
weight(beside(before,particle-finite,[conjunction],[finite,comma]), -0.05).
weight(beside(before,particle-finite,[conjunction],[finite]), -0.21).
weight(beside(before,particle-verb,[comma,finite],[finite]), -0.06).
weight(beside(before,particle-verb,[conjunction,finite],[finite,comma]), -0.07).
weight(beside(before,particle-verb,[conjunction,finite],[finite]), -0.13).
weight(beside(before,particle/none-aux/tensed,[finite]), -0.12).
weight(beside(before,particle/none-modal/tensed,[finite,mark]), -0.05).
weight(beside(before,particle/none-modal/tensed,[finite]), -0.12).
weight(beside(before,particle/none-verb/infinitive,[finite,mark]), -0.06).
weight(beside(before,particle/none-verb/infinitive,[finite]), -0.15).
weight(beside(before,particle/none-verb/participle,[finite,comma]), -0.06).
weight(beside(before,particle/none-verb/participle,[finite]), -0.08).
weight(beside(before,particle/none-verb/tensed,[conjunction,finite]), -0.15).
weight(beside(before,particle/none-verb/tensed,[conjunction]), -0.15).
weight(beside(before,particle/none-verb/tensed,[finite,comma]), -0.08).
weight(beside(before,particle/none-verb/tensed,[finite]), -0.33).
weight(beside(before,particle/none-werden/tensed,[finite]), -0.09).
weight(beside(before,verb-finite,[],[]), 0.21).
weight(beside(before,verb-finite,[],[comma]), 0.27).
weight(beside(before,verb-finite,[],[conjunction,comma]), -0.26).
weight(beside(before,verb-finite,[],[conjunction,finite]), 0.2).
weight(beside(before,verb-finite,[],[conjunction,opener]), -0.21).
weight(beside(before,verb-finite,[],[conjunction]), -0.34).
weight(beside(before,verb-finite,[],[finite]), 0.1).
weight(beside(before,verb-finite,[],[mark]), 0.2).
weight(beside(before,verb-finite,[],[opener,comma]), 0.67).
weight(beside(before,verb-finite,[],[opener,finite]), 0.15).
weight(beside(before,verb-finite,[],[opener]), 0.72).
weight(beside(before,verb-finite,[],[verb,conjunction]), 0.12).
weight(beside(before,verb-finite,[],[verb,opener]), 0.28).
weight(beside(before,verb-finite,[],[verb]), 0.35).
weight(beside(before,verb-finite,[comma,conjunction],[finite]), -0.08).
weight(beside(before,verb-finite,[comma,opener,conjunction,verb],[finite]), -0.12).
weight(beside(before,verb-finite,[comma,opener,verb],[finite]), -0.13).
weight(beside(before,verb-finite,[comma,opener],[finite]), -0.09).
weight(beside(before,verb-finite,[comma],[finite]), -0.21).
weight(beside(before,verb-finite,[conjunction],[finite,comma]), -0.12).
weight(beside(before,verb-finite,[conjunction],[finite]), -0.32).
weight(beside(before,verb-finite,[opener],[finite]), -0.23).
weight(beside(before,verb-finite,[verb],[conjunction,opener]), 0.11).
weight(beside(before,verb-finite,[verb],[conjunction]), 0.15).
weight(beside(before,verb-finite,[verb],[opener,comma]), 0.21).
weight(beside(before,verb-finite,[verb],[opener]), 0.25).
weight(beside(before,verb-particle,[comma,conjunction,finite],[finite]), -0.06).
weight(beside(before,verb-particle,[comma,finite],[finite]), -0.07).
weight(beside(before,verb-verb,[],[conjunction,finite]), 0.08).
weight(beside(before,verb-verb,[],[conjunction,opener]), 0.09).
weight(beside(before,verb-verb,[],[conjunction]), 0.15).
weight(beside(before,verb-verb,[],[finite,comma]), 0.07).
weight(beside(before,verb-verb,[],[finite,conjunction]), 0.21).
weight(beside(before,verb-verb,[],[finite]), 0.42).
weight(beside(before,verb-verb,[],[opener,comma]), 0.23).
weight(beside(before,verb-verb,[],[opener,finite]), 0.07).
weight(beside(before,verb-verb,[],[opener]), 0.28).
weight(beside(before,verb-verb,[],[verb,finite]), 0.1).
weight(beside(before,verb-verb,[],[verb]), 0.1).
weight(beside(before,verb-verb,[verb],[finite]), 0.14).
weight(beside(before,verb-zu,[],[comma]), -0.21).
weight(beside(before,verb-zu,[],[finite]), 0.11).
weight(beside(before,verb-zu,[comma],[finite]), -0.06).
weight(beside(before,verb/imperative-particle/none,[]), 0.16).
weight(beside(before,verb/infinitive-aux/tensed,[finite]), -0.15).
weight(beside(before,verb/infinitive-aux/tensed,[zu,finite]), -0.05).
weight(beside(before,verb/infinitive-aux/tensed,[zu,opener]), 0.16).
weight(beside(before,verb/infinitive-aux/tensed,[zu]), 0.1).
weight(beside(before,verb/infinitive-modal/infinitive,[finite]), 0.33).
weight(beside(before,verb/infinitive-modal/tensed,[conjunction,finite]), 0.2).
weight(beside(before,verb/infinitive-modal/tensed,[conjunction,opener]), -0.19).
weight(beside(before,verb/infinitive-modal/tensed,[conjunction]), -0.12).
weight(beside(before,verb/infinitive-modal/tensed,[finite]), -0.17).
weight(beside(before,verb/infinitive-modal/tensed,[opener,comma]), 0.34).
weight(beside(before,verb/infinitive-modal/tensed,[opener]), 0.35).
weight(beside(before,verb/infinitive-modal/tensed,[verb,finite]), -0.14).
weight(beside(before,verb/infinitive-modal/tensed,[verb]), -0.14).
weight(beside(before,verb/infinitive-modal/tensed,[zu,comma]), -0.07).
weight(beside(before,verb/infinitive-modal/tensed,[zu]), -0.08).
weight(beside(before,verb/infinitive-particle/none,[zu,finite]), -0.18).
weight(beside(before,verb/infinitive-particle/none,[zu]), -0.18).
weight(beside(before,verb/infinitive-werden/tensed,[finite]), -0.17).
weight(beside(before,verb/infinitive-werden/tensed,[opener,comma]), 0.21).
weight(beside(before,verb/infinitive-werden/tensed,[opener]), 0.21).
weight(beside(before,verb/infinitive-zu/none,[comma]), -0.21).
weight(beside(before,verb/infinitive-zu/none,[finite]), -0.21).
weight(beside(before,verb/infinitive-zu/none,[zu,mark]), -0.05).
weight(beside(before,verb/infinitive-zu/none,[zu,opener]), -0.05).
weight(beside(before,verb/infinitive-zu/none,[zu]), -0.12).
weight(beside(before,verb/participle-aux/infinitive,[finite]), 0.3).
weight(beside(before,verb/participle-aux/tensed,[conjunction,opener]), 0.16).
weight(beside(before,verb/participle-aux/tensed,[conjunction]), 0.19).
weight(beside(before,verb/participle-aux/tensed,[finite,comma]), -0.16).
weight(beside(before,verb/participle-aux/tensed,[finite,conjunction]), -0.05).
weight(beside(before,verb/participle-aux/tensed,[finite]), -0.48).
weight(beside(before,verb/participle-aux/tensed,[mark]), 0.2).
weight(beside(before,verb/participle-aux/tensed,[opener,comma]), 0.22).
weight(beside(before,verb/participle-aux/tensed,[opener]), 0.22).
weight(beside(before,verb/participle-modal/tensed,[conjunction,opener]), 0.11).
weight(beside(before,verb/participle-modal/tensed,[conjunction]), 0.15).
weight(beside(before,verb/participle-modal/tensed,[opener,comma]), 0.14).
weight(beside(before,verb/participle-modal/tensed,[opener]), 0.18).
weight(beside(before,verb/participle-particle/none,[finite]), -0.1).
weight(beside(before,verb/participle-particle/none,[opener]), -0.06).
weight(beside(before,verb/participle-werden/infinitive,[conjunction,finite]), 0.08).
weight(beside(before,verb/participle-werden/infinitive,[conjunction,opener]), 0.09).
weight(beside(before,verb/participle-werden/infinitive,[conjunction]), 0.15).
weight(beside(before,verb/participle-werden/infinitive,[finite,comma]), 0.07).
weight(beside(before,verb/participle-werden/infinitive,[finite]), 0.12).
weight(beside(before,verb/participle-werden/infinitive,[opener,comma]), 0.13).
weight(beside(before,verb/participle-werden/infinitive,[opener,finite]), 0.07).
weight(beside(before,verb/participle-werden/infinitive,[opener]), 0.17).
weight(beside(before,verb/participle-werden/participle,[opener]), 0.12).
weight(beside(before,verb/participle-werden/tensed,[]), 0.11).
weight(beside(before,verb/participle-werden/tensed,[finite]), -0.17).
weight(beside(before,verb/participle-werden/tensed,[opener,comma]), 0.25).
weight(beside(before,verb/participle-werden/tensed,[opener]), 0.27).
weight(beside(before,verb/participle-zu/none,[finite]), 0.21).
weight(beside(before,verb/tensed-particle/none,[]), 0.19).
weight(beside(before,verb/tensed-particle/none,[comma,finite]), 0.28).
weight(beside(before,verb/tensed-particle/none,[comma,verb]), -0.21).
weight(beside(before,verb/tensed-particle/none,[conjunction,comma]), 0.47).
weight(beside(before,verb/tensed-particle/none,[conjunction,finite]), -0.38).
weight(beside(before,verb/tensed-particle/none,[finite,opener]), 0.27).
weight(beside(before,verb/tensed-particle/none,[finite]), 0.27).
weight(beside(before,verb/tensed-particle/none,[mark,mark]), 0.19).
weight(beside(before,verb/tensed-particle/none,[mark]), 0.31).
weight(beside(before,verb/tensed-particle/none,[opener,comma]), -0.36).
weight(beside(before,verb/tensed-particle/none,[opener]), -0.35).
weight(beside(before,verb/tensed-werden/tensed,[]), -0.18).
weight(beside(before,verb/tensed-werden/tensed,[comma]), -0.05).
weight(beside(before,verb/tensed-werden/tensed,[conjunction,finite]), -0.05).
weight(beside(before,verb/tensed-werden/tensed,[conjunction]), -0.08).
weight(beside(before,verb/tensed-werden/tensed,[opener]), -0.06).
weight(beside(before,verb/unknown-aux/tensed,[opener,comma]), -0.06).
weight(beside(before,verb/unknown-aux/tensed,[opener]), -0.06).
weight(beside(before,verb/unknown-particle/none,[finite]), -0.21).
weight(beside(before,werden/infinitive-modal/tensed,[verb,conjunction]), 0.12).
weight(beside(before,werden/infinitive-modal/tensed,[verb,opener]), 0.1).
weight(beside(before,werden/infinitive-modal/tensed,[verb]), 0.19).
weight(beside(before,werden/participle-aux/infinitive,[verb,finite]), 0.1).
weight(beside(before,werden/participle-aux/infinitive,[verb]), 0.1).
weight(beside(before,werden/participle-verb/infinitive,[verb,finite]), -0.1).
weight(beside(before,werden/participle-verb/infinitive,[verb]), -0.1).
weight(beside(before,werden/tensed-aux/tensed,[]), -0.13).
weight(beside(before,werden/tensed-aux/tensed,[comma,finite]), -0.07).
weight(beside(before,werden/tensed-aux/tensed,[comma]), -0.07).
weight(beside(before,werden/tensed-modal/tensed,[]), 0.16).
weight(beside(before,werden/tensed-particle/none,[]), -0.08).
weight(beside(before,werden/tensed-particle/none,[verb]), -0.15).
weight(beside(before,werden/tensed-verb/infinitive,[]), 0.22).
weight(beside(before,werden/tensed-verb/infinitive,[conjunction,comma]), -0.06).
weight(beside(before,werden/tensed-verb/participle,[]), -0.1).
weight(beside(before,werden/tensed-verb/participle,[comma,finite]), 0.19).
weight(beside(before,werden/tensed-verb/participle,[comma,verb]), 0.06).
weight(beside(before,werden/tensed-verb/participle,[comma]), 0.25).
weight(beside(before,werden/tensed-verb/participle,[conjunction,finite]), 0.12).
weight(beside(before,werden/tensed-verb/participle,[conjunction]), 0.26).
weight(beside(before,werden/tensed-verb/tensed,[]), -0.17).
weight(beside(before,werden/tensed-verb/tensed,[comma,finite]), 0.1).
weight(beside(before,werden/tensed-verb/tensed,[comma]), 0.09).
weight(beside(before,werden/tensed-verb/tensed,[verb,opener]), -0.15).
weight(beside(before,werden/tensed-verb/tensed,[verb]), -0.3).
weight(beside(before,werden/tensed-werden/tensed,[]), -0.1).
weight(beside(before,werden/tensed-zu/none,[]), -0.14).
weight(beside(before,zu-verb,[],[]), 0.18).
weight(beside(before,zu-verb,[],[comma,finite]), 0.13).
weight(beside(before,zu-verb,[],[comma,particle]), 0.07).
weight(beside(before,zu-verb,[],[comma,verb]), 0.23).
weight(beside(before,zu-verb,[],[comma]), 0.35).
weight(beside(before,zu-verb,[],[conjunction,verb]), 0.08).
weight(beside(before,zu-verb,[],[conjunction]), 0.11).
weight(beside(before,zu-verb,[],[finite,conjunction]), 0.15).
weight(beside(before,zu-verb,[],[finite]), 0.28).
weight(beside(before,zu-verb,[],[mark,comma]), 0.11).
weight(beside(before,zu-verb,[],[mark]), 0.17).
weight(beside(before,zu-verb,[],[opener,comma]), 0.16).
weight(beside(before,zu-verb,[],[opener]), 0.22).
weight(beside(before,zu-verb,[],[verb,comma]), 0.12).
weight(beside(before,zu-verb,[],[verb,finite]), 0.13).
weight(beside(before,zu-verb,[],[verb]), 0.25).
weight(beside(before,zu-verb,[verb,conjunction],[comma,verb]), -0.15).
weight(beside(before,zu-verb,[verb,conjunction],[comma]), -0.15).
weight(beside(before,zu-verb,[verb],[finite]), -0.23).
weight(beside(before,zu/none-aux/tensed,[finite]), -0.13).
weight(beside(before,zu/none-aux/tensed,[opener,comma]), 0.17).
weight(beside(before,zu/none-aux/tensed,[opener]), 0.17).
weight(beside(before,zu/none-modal/tensed,[comma,verb]), -0.11).
weight(beside(before,zu/none-modal/tensed,[comma]), -0.11).
weight(beside(before,zu/none-particle/none,[finite]), -0.18).
weight(beside(before,zu/none-verb/infinitive,[]), 0.18).
weight(beside(before,zu/none-verb/infinitive,[comma,finite]), 0.13).
weight(beside(before,zu/none-verb/infinitive,[comma,particle]), 0.07).
weight(beside(before,zu/none-verb/infinitive,[comma]), 0.12).
weight(beside(before,zu/none-verb/infinitive,[conjunction,verb]), 0.08).
weight(beside(before,zu/none-verb/infinitive,[conjunction]), 0.11).
weight(beside(before,zu/none-verb/infinitive,[finite,conjunction]), 0.15).
weight(beside(before,zu/none-verb/infinitive,[opener]), 0.08).
weight(beside(before,zu/none-verb/infinitive,[verb]), 0.12).
weight(boundary, -0.87).
weight(crosses(comma), -0.28).
weight(crosses(conjunction), -0.28).
weight(crosses(finite), -0.98).
weight(crosses(finite-finite,comma), -0.39).
weight(crosses(finite-finite,comma,conjunction), -0.09).
weight(crosses(finite-finite,comma,finite), -0.11).
weight(crosses(finite-finite,comma,opener), -0.26).
weight(crosses(finite-finite,conjunction), -0.27).
weight(crosses(finite-finite,conjunction,verb), -0.11).
weight(crosses(finite-finite,finite), -0.14).
weight(crosses(finite-finite,finite,comma), -0.1).
weight(crosses(finite-finite,mark), -0.1).
weight(crosses(finite-finite,opener), -0.34).
weight(crosses(finite-finite,opener,verb), -0.21).
weight(crosses(finite-finite,particle), -0.1).
weight(crosses(finite-finite,particle,comma), -0.08).
weight(crosses(finite-finite,verb), -0.27).
weight(crosses(finite-finite,verb,comma), -0.26).
weight(crosses(finite-finite,verb,conjunction), -0.15).
weight(crosses(finite-finite,verb,mark), -0.09).
weight(crosses(finite-finite,verb,opener), -0.09).
weight(crosses(finite-finite,verb,verb), -0.07).
weight(crosses(finite-particle,comma), -0.2).
weight(crosses(finite-particle,comma,comma), 0.07).
weight(crosses(finite-particle,comma,finite), -0.11).
weight(crosses(finite-particle,comma,opener), -0.15).
weight(crosses(finite-particle,conjunction), 0.11).
weight(crosses(finite-particle,conjunction,comma), 0.23).
weight(crosses(finite-particle,conjunction,conjunction), 0.06).
weight(crosses(finite-particle,conjunction,finite), -0.15).
weight(crosses(finite-particle,finite), -0.59).
weight(crosses(finite-particle,finite,comma), -0.26).
weight(crosses(finite-particle,finite,mark), -0.29).
weight(crosses(finite-particle,finite,particle), -0.06).
weight(crosses(finite-particle,finite,verb), -0.2).
weight(crosses(finite-particle,mark,conjunction), -0.11).
weight(crosses(finite-particle,mark,finite), -0.32).
weight(crosses(finite-particle,mark,mark), 0.19).
weight(crosses(finite-particle,opener), -0.22).
weight(crosses(finite-particle,opener,finite), -0.16).
weight(crosses(finite-particle,particle), -0.34).
weight(crosses(finite-particle,particle,comma), -0.08).
weight(crosses(finite-particle,particle,conjunction), -0.21).
weight(crosses(finite-particle,verb), -0.21).
weight(crosses(finite-particle,verb,comma), -0.18).
weight(crosses(finite-particle,zu), -0.23).
weight(crosses(finite-particle,zu,verb), -0.23).
weight(crosses(finite-verb,comma), -0.07).
weight(crosses(finite-verb,comma,comma), 0.32).
weight(crosses(finite-verb,comma,conjunction), 0.48).
weight(crosses(finite-verb,comma,finite), -0.62).
weight(crosses(finite-verb,comma,mark), 0.29).
weight(crosses(finite-verb,comma,opener), -0.49).
weight(crosses(finite-verb,comma,verb), 0.3).
weight(crosses(finite-verb,comma,zu), -0.12).
weight(crosses(finite-verb,conjunction), -0.19).
weight(crosses(finite-verb,conjunction,conjunction), -0.42).
weight(crosses(finite-verb,conjunction,finite), -0.5).
weight(crosses(finite-verb,conjunction,opener), 0.4).
weight(crosses(finite-verb,conjunction,verb), -0.25).
weight(crosses(finite-verb,conjunction,zu), -0.13).
weight(crosses(finite-verb,finite), -0.82).
weight(crosses(finite-verb,finite,comma), -0.26).
weight(crosses(finite-verb,finite,conjunction), -0.21).
weight(crosses(finite-verb,finite,opener), -0.17).
weight(crosses(finite-verb,finite,particle), -0.21).
weight(crosses(finite-verb,finite,verb), -0.35).
weight(crosses(finite-verb,finite,zu), -0.2).
weight(crosses(finite-verb,mark), 0.29).
weight(crosses(finite-verb,mark,conjunction), 0.25).
weight(crosses(finite-verb,mark,mark), 0.29).
weight(crosses(finite-verb,mark,zu), 0.21).
weight(crosses(finite-verb,opener), -0.39).
weight(crosses(finite-verb,opener,conjunction), -0.36).
weight(crosses(finite-verb,opener,finite), -0.12).
weight(crosses(finite-verb,opener,verb), 0.11).
weight(crosses(finite-verb,opener,zu), -0.33).
weight(crosses(finite-verb,particle), -0.21).
weight(crosses(finite-verb,particle,conjunction), -0.1).
weight(crosses(finite-verb,verb), -0.63).
weight(crosses(finite-verb,verb,comma), -0.78).
weight(crosses(finite-verb,verb,conjunction), -0.84).
weight(crosses(finite-verb,verb,finite), -0.34).
weight(crosses(finite-verb,verb,mark), -0.24).
weight(crosses(finite-verb,verb,opener), -0.21).
weight(crosses(finite-verb,verb,verb), -0.36).
weight(crosses(finite-verb,verb,zu), -0.37).
weight(crosses(finite-verb,zu), -0.09).
weight(crosses(finite-verb,zu,verb), 0.12).
weight(crosses(finite-zu,comma,mark), 0.14).
weight(crosses(finite-zu,comma,opener), -0.12).
weight(crosses(finite-zu,conjunction), -0.18).
weight(crosses(finite-zu,conjunction,finite), -0.07).
weight(crosses(finite-zu,finite), -0.15).
weight(crosses(finite-zu,mark), 0.14).
weight(crosses(finite-zu,mark,conjunction), -0.15).
weight(crosses(finite-zu,mark,zu), -0.13).
weight(crosses(finite-zu,opener), -0.16).
weight(crosses(finite-zu,opener,zu), -0.09).
weight(crosses(finite-zu,verb), -0.47).
weight(crosses(finite-zu,verb,comma), -0.31).
weight(crosses(finite-zu,verb,conjunction), -0.09).
weight(crosses(finite-zu,verb,finite), -0.08).
weight(crosses(finite-zu,zu), -0.15).
weight(crosses(finite-zu,zu,verb), -0.15).
weight(crosses(mark), 0.12).
weight(crosses(opener), -0.57).
weight(crosses(particle), -0.46).
weight(crosses(particle-finite,comma), -0.31).
weight(crosses(particle-finite,comma,conjunction), -0.09).
weight(crosses(particle-finite,comma,opener), -0.17).
weight(crosses(particle-finite,conjunction), -0.33).
weight(crosses(particle-finite,finite), -0.11).
weight(crosses(particle-finite,finite,conjunction), -0.06).
weight(crosses(particle-finite,mark), -0.11).
weight(crosses(particle-finite,opener), -0.17).
weight(crosses(particle-finite,opener,mark), -0.09).
weight(crosses(particle-finite,verb), -0.08).
weight(crosses(particle-verb,comma), -0.19).
weight(crosses(particle-verb,comma,conjunction), -0.05).
weight(crosses(particle-verb,comma,finite), -0.08).
weight(crosses(particle-verb,comma,opener), -0.12).
weight(crosses(particle-verb,conjunction), -0.17).
weight(crosses(particle-verb,conjunction,finite), -0.16).
weight(crosses(particle-verb,finite), -0.22).
weight(crosses(particle-verb,finite,comma), -0.06).
weight(crosses(particle-verb,mark), -0.07).
weight(crosses(particle-verb,opener), -0.12).
weight(crosses(particle-verb,verb), -0.06).
weight(crosses(verb), -0.58).
weight(crosses(verb-finite,comma), -0.14).
weight(crosses(verb-finite,comma,conjunction), 0.18).
weight(crosses(verb-finite,comma,finite), -0.06).
weight(crosses(verb-finite,comma,opener), -0.46).
weight(crosses(verb-finite,comma,verb), -0.13).
weight(crosses(verb-finite,comma,zu), -0.13).
weight(crosses(verb-finite,conjunction), -0.15).
weight(crosses(verb-finite,conjunction,comma), -0.11).
weight(crosses(verb-finite,conjunction,finite), -0.13).
weight(crosses(verb-finite,conjunction,verb), 0.16).
weight(crosses(verb-finite,finite), -0.29).
weight(crosses(verb-finite,finite,comma), -0.15).
weight(crosses(verb-finite,finite,conjunction), -0.14).
weight(crosses(verb-finite,finite,verb), -0.06).
weight(crosses(verb-finite,mark), -0.25).
weight(crosses(verb-finite,mark,comma), -0.09).
weight(crosses(verb-finite,opener), -0.64).
weight(crosses(verb-finite,opener,conjunction), -0.24).
weight(crosses(verb-finite,opener,verb), -0.44).
weight(crosses(verb-finite,verb,comma), -0.17).
weight(crosses(verb-finite,verb,conjunction), -0.16).
weight(crosses(verb-finite,verb,verb), -0.18).
weight(crosses(verb-finite,zu), -0.17).
weight(crosses(verb-finite,zu,verb), -0.17).
weight(crosses(verb-particle,comma), -0.15).
weight(crosses(verb-particle,comma,conjunction), -0.08).
weight(crosses(verb-particle,comma,finite), -0.12).
weight(crosses(verb-particle,conjunction), -0.14).
weight(crosses(verb-particle,conjunction,finite), -0.12).
weight(crosses(verb-particle,finite), -0.22).
weight(crosses(verb-particle,finite,comma), -0.08).
weight(crosses(verb-verb,comma), -0.32).
weight(crosses(verb-verb,comma,opener), -0.19).
weight(crosses(verb-verb,comma,zu), -0.22).
weight(crosses(verb-verb,conjunction), -0.17).
weight(crosses(verb-verb,conjunction,verb), -0.13).
weight(crosses(verb-verb,finite), -0.21).
weight(crosses(verb-verb,opener), -0.22).
weight(crosses(verb-verb,opener,verb), -0.15).
weight(crosses(verb-verb,verb), -0.11).
weight(crosses(verb-verb,verb,comma), -0.14).
weight(crosses(verb-verb,verb,conjunction), -0.1).
weight(crosses(verb-verb,zu), -0.22).
weight(crosses(verb-verb,zu,verb), -0.12).
weight(crosses(verb-zu,comma), -0.28).
weight(crosses(verb-zu,comma,opener), -0.05).
weight(crosses(verb-zu,conjunction), -0.08).
weight(crosses(verb-zu,finite), -0.09).
weight(crosses(verb-zu,finite,comma), -0.05).
weight(crosses(verb-zu,opener), -0.06).
weight(crosses(verb-zu,verb), -0.15).
weight(crosses(verb-zu,verb,comma), -0.12).
weight(crosses(zu), -0.31).
weight(crosses(zu-finite,comma), -0.27).
weight(crosses(zu-finite,comma,opener), -0.23).
weight(crosses(zu-finite,conjunction), -0.19).
weight(crosses(zu-finite,conjunction,verb), -0.11).
weight(crosses(zu-finite,opener), -0.23).
weight(crosses(zu-finite,opener,verb), -0.16).
weight(crosses(zu-finite,verb,comma), -0.24).
weight(crosses(zu-finite,verb,conjunction), -0.14).
weight(crosses(zu-particle,verb), -0.18).
weight(crosses(zu-verb,comma), -0.3).
weight(crosses(zu-verb,comma,opener), -0.18).
weight(crosses(zu-verb,comma,zu), -0.14).
weight(crosses(zu-verb,conjunction), -0.33).
weight(crosses(zu-verb,conjunction,verb), -0.14).
weight(crosses(zu-verb,finite), -0.1).
weight(crosses(zu-verb,opener), -0.18).
weight(crosses(zu-verb,verb), -0.43).
weight(crosses(zu-verb,verb,comma), -0.28).
weight(crosses(zu-verb,verb,conjunction), -0.26).
weight(crosses(zu-verb,verb,zu), -0.12).
weight(crosses(zu-verb,zu), -0.29).
weight(crosses(zu-verb,zu,verb), -0.09).
weight(distance(0), 0.52).
weight(distance(2), 0.07).
weight(distance(3), 0.39).
weight(distance(4), -0.08).
weight(distance(6), -0.16).
weight(distance(7), -0.22).
weight(distance(8), -0.19).
weight(distance(9), -0.32).
weight(distance(finite-finite,2), -0.08).
weight(distance(finite-finite,3), 0.14).
weight(distance(finite-finite,4), -0.23).
weight(distance(finite-finite,5), -0.25).
weight(distance(finite-finite,6), -0.12).
weight(distance(finite-finite,7), -0.21).
weight(distance(finite-finite,8), -0.17).
weight(distance(finite-finite,9), -0.07).
weight(distance(finite-particle,3), 0.15).
weight(distance(finite-particle,4), -0.17).
weight(distance(finite-particle,5), 0.13).
weight(distance(finite-particle,6), 0.31).
weight(distance(finite-particle,7), 0.31).
weight(distance(finite-particle,8), -0.05).
weight(distance(finite-particle,9), -0.3).
weight(distance(finite-verb,2), 0.24).
weight(distance(finite-verb,3), 0.53).
weight(distance(finite-verb,4), 0.19).
weight(distance(finite-verb,5), 0.07).
weight(distance(finite-verb,7), -0.05).
weight(distance(finite-verb,8), -0.07).
weight(distance(finite-zu,0), -0.33).
weight(distance(finite-zu,4), 0.21).
weight(distance(finite-zu,6), -0.05).
weight(distance(finite-zu,8), -0.17).
weight(distance(finite-zu,9), -0.13).
weight(distance(particle-finite,0), 0.32).
weight(distance(particle-finite,2), -0.24).
weight(distance(particle-finite,3), -0.14).
weight(distance(particle-finite,4), -0.12).
weight(distance(particle-finite,5), -0.12).
weight(distance(particle-finite,6), -0.05).
weight(distance(particle-finite,7), -0.24).
weight(distance(particle-verb,5), -0.12).
weight(distance(particle-verb,6), -0.23).
weight(distance(particle-verb,8), -0.12).
weight(distance(verb-finite,0), 0.34).
weight(distance(verb-finite,2), 0.06).
weight(distance(verb-finite,3), -0.31).
weight(distance(verb-finite,4), -0.37).
weight(distance(verb-finite,5), 0.05).
weight(distance(verb-finite,6), -0.4).
weight(distance(verb-finite,7), -0.3).
weight(distance(verb-finite,8), -0.21).
weight(distance(verb-particle,0), -0.29).
weight(distance(verb-particle,5), -0.07).
weight(distance(verb-particle,7), -0.08).
weight(distance(verb-particle,8), -0.12).
weight(distance(verb-verb,0), 0.51).
weight(distance(verb-verb,5), -0.1).
weight(distance(verb-verb,6), -0.24).
weight(distance(verb-verb,8), -0.06).
weight(distance(verb-zu,0), -0.12).
weight(distance(verb-zu,4), -0.07).
weight(distance(verb-zu,5), -0.13).
weight(distance(verb-zu,6), -0.19).
weight(distance(zu-finite,5), -0.13).
weight(distance(zu-finite,6), -0.12).
weight(distance(zu-finite,7), -0.11).
weight(distance(zu-verb,0), 0.69).
weight(distance(zu-verb,2), -0.23).
weight(distance(zu-verb,5), -0.16).
weight(distance(zu-verb,6), -0.13).
weight(distance(zu-verb,7), -0.17).
weight(embedded, -0.48).
weight(embedded(aux), -0.23).
weight(embedded(finite-finite), -0.13).
weight(embedded(finite-particle), -0.17).
weight(embedded(finite-verb), -0.24).
weight(embedded(modal), -0.07).
weight(embedded(particle), -0.3).
weight(embedded(particle-finite), -0.16).
weight(embedded(particle-verb), -0.2).
weight(embedded(verb), -0.22).
weight(embedded(werden), -0.2).
weight(first(aux,aux/participle), 0.2).
weight(first(aux,modal/infinitive), 0.13).
weight(first(aux,particle/none), -0.3).
weight(first(aux,verb/infinitive), -0.16).
weight(first(aux,verb/participle), 0.09).
weight(first(aux,verb/zu_infinitive), -0.24).
weight(first(aux,werden/infinitive), -0.22).
weight(first(aux,werden/participle), 0.26).
weight(first(aux,werden/tensed), -0.17).
weight(first(finite,aux/infinitive), 0.15).
weight(first(finite,aux/participle), 0.2).
weight(first(finite,aux/tensed), -0.2).
weight(first(finite,modal/infinitive), 0.13).
weight(first(finite,modal/tensed), 0.12).
weight(first(finite,particle/none), 0.04).
weight(first(finite,verb/participle), 0.13).
weight(first(finite,verb/tensed), -0.09).
weight(first(finite,verb/zu_infinitive), -0.24).
weight(first(finite,werden/infinitive), 0.14).
weight(first(finite,werden/participle), 0.34).
weight(first(finite,werden/tensed), -0.29).
weight(first(finite,zu/none), -0.08).
weight(first(imperative,particle/none), 0.16).
weight(first(infinitive,aux/tensed), -0.13).
weight(first(infinitive,modal/infinitive), -0.05).
weight(first(infinitive,particle/none), -0.21).
weight(first(infinitive,verb/infinitive), -0.1).
weight(first(infinitive,werden/infinitive), -0.13).
weight(first(infinitive,zu/none), -0.44).
weight(first(lemma(ab),aux/tensed), -0.05).
weight(first(lemma(ab),verb/tensed), -0.12).
weight(first(lemma(an),modal/tensed), -0.05).
weight(first(lemma(an),verb/tensed), -0.1).
weight(first(lemma(bestellen),aux/tensed), -0.04).
weight(first(lemma(bezahlen),aux/tensed), 0.11).
weight(first(lemma(bieten),particle/none), 0.23).
weight(first(lemma(brechen),particle/none), 0.17).
weight(first(lemma(ein),verb/tensed), -0.05).
weight(first(lemma(einhalten),aux/tensed), -0.08).
weight(first(lemma(entscheiden),modal/tensed), -0.07).
weight(first(lemma(erreichen),aux/tensed), 0.16).
weight(first(lemma(finden),particle/none), 0.2).
weight(first(lemma(fordern),particle/none), -0.19).
weight(first(lemma(fragen),aux/tensed), -0.14).
weight(first(lemma(geben),aux/tensed), -0.09).
weight(first(lemma(geben),particle/none), 0.05).
weight(first(lemma(gehen),modal/tensed), 0.05).
weight(first(lemma(gehen),particle/none), -0.1).
weight(first(lemma(haben),modal/infinitive), 0.13).
weight(first(lemma(haben),modal/tensed), 0.06).
weight(first(lemma(haben),particle/none), -0.12).
weight(first(lemma(haben),verb/infinitive), -0.06).
weight(first(lemma(haben),verb/participle), 0.61).
weight(first(lemma(haben),verb/unknown), -0.06).
weight(first(lemma(haben),verb/zu_infinitive), -0.1).
weight(first(lemma(haben),werden/infinitive), -0.11).
weight(first(lemma(haben),werden/tensed), -0.09).
weight(first(lemma(haben),zu/none), -0.09).
weight(first(lemma(heben),particle/none), 0.08).
weight(first(lemma(hängen),particle/none), -0.27).
weight(first(lemma(hören),aux/tensed), -0.07).
weight(first(lemma(kaufen),particle/none), 0.06).
weight(first(lemma(kommen),particle/none), 0.15).
weight(first(lemma(können),verb/infinitive), 0.19).
weight(first(lemma(können),verb/participle), 0.28).
weight(first(lemma(können),werden/infinitive), 0.22).
weight(first(lemma(können),werden/tensed), -0.11).
weight(first(lemma(kündigen),particle/none), 0.28).
weight(first(lemma(laden),particle/none), 0.29).
weight(first(lemma(lassen),modal/tensed), -0.14).
weight(first(lemma(lassen),particle/none), -0.11).
weight(first(lemma(legen),werden/tensed), 0.06).
weight(first(lemma(liegen),particle/none), 0.1).
weight(first(lemma(müssen),verb/infinitive), 0.06).
weight(first(lemma(müssen),verb/participle), -0.17).
weight(first(lemma(müssen),werden/infinitive), -0.05).
weight(first(lemma(müssen),zu/none), -0.15).
weight(first(lemma(räumen),particle/none), 0.21).
weight(first(lemma(sagen),particle/none), 0.15).
weight(first(lemma(sagen),werden/tensed), 0.07).
weight(first(lemma(sehen),particle/none), 0.33).
weight(first(lemma(sein),aux/participle), 0.2).
weight(first(lemma(sein),particle/none), -0.38).
weight(first(lemma(sein),verb/infinitive), -0.17).
weight(first(lemma(sein),verb/participle), -0.43).
weight(first(lemma(sein),verb/unknown), 0.06).
weight(first(lemma(sein),verb/zu_infinitive), -0.24).
weight(first(lemma(sein),werden/infinitive), -0.21).
weight(first(lemma(sein),werden/participle), 0.29).
weight(first(lemma(sein),werden/tensed), -0.14).
weight(first(lemma(setzen),particle/none), 0.1).
weight(first(lemma(sollen),aux/infinitive), 0.19).
weight(first(lemma(sollen),verb/infinitive), 0.25).
weight(first(lemma(sollen),verb/participle), 0.13).
weight(first(lemma(sollen),werden/infinitive), 0.26).
weight(first(lemma(sollen),werden/participle), 0.18).
weight(first(lemma(sollen),zu/none), -0.07).
weight(first(lemma(statt),verb/tensed), -0.11).
weight(first(lemma(stehen),particle/none), 0.19).
weight(first(lemma(stellen),particle/none), 0.31).
weight(first(lemma(teilen),particle/none), 0.24).
weight(first(lemma(treffen),zu/none), 0.24).
weight(first(lemma(warten),aux/tensed), -0.07).
weight(first(lemma(werden),aux/infinitive), 0.21).
weight(first(lemma(werden),aux/tensed), -0.09).
weight(first(lemma(werden),modal/tensed), 0.18).
weight(first(lemma(werden),particle/none), -0.22).
weight(first(lemma(werden),verb/infinitive), 0.11).
weight(first(lemma(werden),verb/participle), 0.07).
weight(first(lemma(werden),verb/tensed), -0.09).
weight(first(lemma(werden),werden/tensed), -0.1).
weight(first(lemma(werden),zu/none), -0.2).
weight(first(lemma(wissen),particle/none), -0.15).
weight(first(lemma(wollen),verb/infinitive), -0.16).
weight(first(lemma(zu),aux/tensed), 0.05).
weight(first(lemma(zu),modal/tensed), -0.12).
weight(first(lemma(zu),particle/none), -0.18).
weight(first(lemma(zu),verb/infinitive), 0.21).
weight(first(modal,aux/infinitive), 0.19).
weight(first(modal,verb/infinitive), 0.08).
weight(first(modal,verb/participle), 0.21).
weight(first(modal,werden/infinitive), 0.31).
weight(first(modal,werden/participle), 0.18).
weight(first(modal,werden/tensed), -0.15).
weight(first(modal,zu/none), -0.27).
weight(first(participle,aux/infinitive), 0.33).
weight(first(participle,modal/tensed), 0.19).
weight(first(participle,particle/none), -0.19).
weight(first(participle,verb/infinitive), -0.13).
weight(first(participle,werden/infinitive), 0.29).
weight(first(participle,werden/participle), 0.1).
weight(first(participle,zu/none), 0.18).
weight(first(particle,aux/tensed), -0.14).
weight(first(particle,modal/tensed), -0.13).
weight(first(particle,verb/infinitive), -0.15).
weight(first(particle,verb/participle), -0.12).
weight(first(particle,verb/tensed), 0.05).
weight(first(particle,werden/tensed), -0.1).
weight(first(tensed,aux/infinitive), 0.15).
weight(first(tensed,aux/participle), 0.2).
weight(first(tensed,aux/tensed), -0.2).
weight(first(tensed,modal/infinitive), 0.13).
weight(first(tensed,modal/tensed), 0.12).
weight(first(tensed,verb/participle), 0.13).
weight(first(tensed,verb/tensed), -0.09).
weight(first(tensed,verb/zu_infinitive), -0.24).
weight(first(tensed,werden/infinitive), 0.14).
weight(first(tensed,werden/participle), 0.34).
weight(first(tensed,werden/tensed), -0.29).
weight(first(tensed,zu/none), -0.08).
weight(first(unknown,aux/tensed), -0.16).
weight(first(unknown,particle/none), -0.21).
weight(first(verb,aux/infinitive), 0.37).
weight(first(verb,aux/participle), 0.27).
weight(first(verb,aux/tensed), -0.26).
weight(first(verb,modal/tensed), 0.18).
weight(first(verb,particle/none), -0.06).
weight(first(verb,verb/participle), 0.12).
weight(first(verb,verb/tensed), -0.06).
weight(first(verb,verb/zu_infinitive), -0.26).
weight(first(verb,werden/infinitive), 0.25).
weight(first(verb,werden/participle), 0.36).
weight(first(verb,werden/tensed), -0.2).
weight(first(verb,zu/none), -0.14).
weight(first(verb_particle,aux/tensed), -0.14).
weight(first(verb_particle,modal/tensed), -0.13).
weight(first(verb_particle,verb/infinitive), -0.15).
weight(first(verb_particle,verb/participle), -0.12).
weight(first(verb_particle,verb/tensed), 0.05).
weight(first(verb_particle,werden/tensed), -0.1).
weight(first(werden,aux/infinitive), 0.21).
weight(first(werden,aux/tensed), -0.09).
weight(first(werden,modal/tensed), 0.14).
weight(first(werden,particle/none), -0.22).
weight(first(werden,verb/infinitive), 0.11).
weight(first(werden,verb/participle), 0.07).
weight(first(werden,verb/tensed), -0.09).
weight(first(werden,werden/tensed), -0.1).
weight(first(werden,zu/none), -0.2).
weight(first(zu,aux/tensed), 0.05).
weight(first(zu,modal/tensed), -0.12).
weight(first(zu,particle/none), -0.18).
weight(first(zu,verb/infinitive), 0.21).
weight(first(zu_infinitive,aux/tensed), -0.09).
weight(next_to(after,finite-finite,adjective), -0.14).
weight(next_to(after,finite-finite,adverb), -0.21).
weight(next_to(after,finite-finite,article), -0.16).
weight(next_to(after,finite-finite,conjunction), -0.05).
weight(next_to(after,finite-finite,lemma(',')), -0.09).
weight(next_to(after,finite-finite,lemma('\'\'')), -0.11).
weight(next_to(after,finite-finite,lemma(aber)), -0.05).
weight(next_to(after,finite-finite,lemma(auch)), -0.11).
weight(next_to(after,finite-finite,lemma(ausführlich)), -0.06).
weight(next_to(after,finite-finite,lemma(der)), -0.12).
weight(next_to(after,finite-finite,lemma(es)), -0.17).
weight(next_to(after,finite-finite,lemma(ich)), -0.12).
weight(next_to(after,finite-finite,lemma(wir)), -0.06).
weight(next_to(after,finite-finite,noun), -0.09).
weight(next_to(after,finite-finite,preposition), -0.09).
weight(next_to(after,finite-finite,pronoun), -0.32).
weight(next_to(after,finite-finite,punctuation), -0.1).
weight(next_to(after,finite-finite,separator), -0.06).
weight(next_to(after,finite-finite,subordinator), 0.14).
weight(next_to(after,finite-particle,conjunction), -0.1).
weight(next_to(after,finite-particle,lemma(!)), 0.11).
weight(next_to(after,finite-particle,lemma(',')), 0.33).
weight(next_to(after,finite-particle,lemma('.')), -0.11).
weight(next_to(after,finite-particle,lemma('\'\'')), -0.05).
weight(next_to(after,finite-particle,lemma(...)), 0.1).
weight(next_to(after,finite-particle,lemma(:)), 0.29).
weight(next_to(after,finite-particle,lemma(und)), 0.27).
weight(next_to(after,finite-particle,punctuation), 0.11).
weight(next_to(after,finite-particle,separator), 0.04).
weight(next_to(after,finite-verb,conjunction), 0.06).
weight(next_to(after,finite-verb,finite), -0.46).
weight(next_to(after,finite-verb,lemma(',')), 0.35).
weight(next_to(after,finite-verb,lemma('.')), 0.07).
weight(next_to(after,finite-verb,lemma('\'\'')), 0.21).
weight(next_to(after,finite-verb,lemma(--)), 0.06).
weight(next_to(after,finite-verb,lemma(...)), 0.11).
weight(next_to(after,finite-verb,lemma(?)), 0.13).
weight(next_to(after,finite-verb,lemma(bis)), 0.26).
weight(next_to(after,finite-verb,lemma(dass)), 0.11).
weight(next_to(after,finite-verb,lemma(haben)), -0.12).
weight(next_to(after,finite-verb,lemma(können)), 0.11).
weight(next_to(after,finite-verb,lemma(lassen)), -0.39).
weight(next_to(after,finite-verb,lemma(müssen)), 0.23).
weight(next_to(after,finite-verb,lemma(sein)), 0.19).
weight(next_to(after,finite-verb,lemma(werden)), 0.16).
weight(next_to(after,finite-verb,lemma(wollen)), -0.08).
weight(next_to(after,finite-verb,lemma(zu)), -0.16).
weight(next_to(after,finite-verb,modal), 0.19).
weight(next_to(after,finite-verb,participle), -0.1).
weight(next_to(after,finite-verb,particle), -0.05).
weight(next_to(after,finite-verb,preposition), 0.12).
weight(next_to(after,finite-verb,punctuation), 0.35).
weight(next_to(after,finite-verb,separator), 0.31).
weight(next_to(after,finite-verb,subordinator), 0.36).
weight(next_to(after,finite-verb,tensed), -0.46).
weight(next_to(after,finite-verb,verb), -0.35).
weight(next_to(after,finite-verb,verb_particle), -0.05).
weight(next_to(after,finite-verb,werden), 0.16).
weight(next_to(after,finite-verb,zu), -0.16).
weight(next_to(after,finite-zu,infinitive), -0.08).
weight(next_to(after,finite-zu,lemma(bekämpfen)), -0.06).
weight(next_to(after,finite-zu,lemma(besuchen)), -0.1).
weight(next_to(after,finite-zu,lemma(kandidieren)), -0.26).
weight(next_to(after,finite-zu,lemma(machen)), -0.3).
weight(next_to(after,finite-zu,verb), -0.08).
weight(next_to(after,particle-finite,adverb), 0.12).
weight(next_to(after,particle-finite,article), -0.28).
weight(next_to(after,particle-finite,conjunction), -0.09).
weight(next_to(after,particle-finite,lemma(',')), -0.07).
weight(next_to(after,particle-finite,lemma('.')), 0.14).
weight(next_to(after,particle-finite,lemma(der)), -0.13).
weight(next_to(after,particle-finite,lemma(ein)), -0.17).
weight(next_to(after,particle-finite,lemma(ich)), -0.07).
weight(next_to(after,particle-finite,lemma(in)), -0.06).
weight(next_to(after,particle-finite,lemma(und)), -0.09).
weight(next_to(after,particle-finite,preposition), -0.12).
weight(next_to(after,particle-finite,pronoun), -0.07).
weight(next_to(after,particle-finite,punctuation), 0.09).
weight(next_to(after,particle-finite,separator), 0.05).
weight(next_to(after,particle-verb,finite), -0.12).
weight(next_to(after,particle-verb,lemma('.')), -0.26).
weight(next_to(after,particle-verb,modal), -0.07).
weight(next_to(after,particle-verb,punctuation), -0.26).
weight(next_to(after,particle-verb,separator), -0.25).
weight(next_to(after,particle-verb,tensed), -0.12).
weight(next_to(after,particle-verb,verb), -0.12).
weight(next_to(after,verb-finite,adjective), -0.18).
weight(next_to(after,verb-finite,adverb), -0.38).
weight(next_to(after,verb-finite,article), -0.22).
weight(next_to(after,verb-finite,conjunction), 0.15).
weight(next_to(after,verb-finite,lemma(!)), 0.1).
weight(next_to(after,verb-finite,lemma(',')), 0.34).
weight(next_to(after,verb-finite,lemma('.')), 0.19).
weight(next_to(after,verb-finite,lemma('\'\'')), 0.13).
weight(next_to(after,verb-finite,lemma(auch)), -0.06).
weight(next_to(after,verb-finite,lemma(dann)), -0.09).
weight(next_to(after,verb-finite,lemma(der)), -0.14).
weight(next_to(after,verb-finite,lemma(es)), -0.28).
weight(next_to(after,verb-finite,lemma(freundlich)), -0.1).
weight(next_to(after,verb-finite,lemma(immer)), -0.16).
weight(next_to(after,verb-finite,lemma(jetzt)), -0.06).
weight(next_to(after,verb-finite,lemma(nicht)), -0.16).
weight(next_to(after,verb-finite,lemma(oder)), 0.06).
weight(next_to(after,verb-finite,lemma(und)), 0.13).
weight(next_to(after,verb-finite,lemma(wir)), -0.2).
weight(next_to(after,verb-finite,particle), -0.16).
weight(next_to(after,verb-finite,preposition), 0.04).
weight(next_to(after,verb-finite,pronoun), -0.47).
weight(next_to(after,verb-finite,punctuation), 0.37).
weight(next_to(after,verb-finite,separator), 0.4).
weight(next_to(after,verb-finite,subordinator), 0.33).
weight(next_to(after,verb-particle,lemma('.')), -0.41).
weight(next_to(after,verb-particle,punctuation), -0.43).
weight(next_to(after,verb-particle,separator), -0.42).
weight(next_to(after,verb-verb,aux), 0.06).
weight(next_to(after,verb-verb,conjunction), -0.14).
weight(next_to(after,verb-verb,finite), -0.07).
weight(next_to(after,verb-verb,infinitive), 0.11).
weight(next_to(after,verb-verb,lemma(!)), 0.13).
weight(next_to(after,verb-verb,lemma(',')), 0.08).
weight(next_to(after,verb-verb,lemma('.')), 0.19).
weight(next_to(after,verb-verb,lemma(sein)), 0.06).
weight(next_to(after,verb-verb,lemma(und)), -0.14).
weight(next_to(after,verb-verb,lemma(wollen)), -0.06).
weight(next_to(after,verb-verb,modal), -0.06).
weight(next_to(after,verb-verb,punctuation), 0.26).
weight(next_to(after,verb-verb,separator), 0.23).
weight(next_to(after,verb-verb,tensed), -0.07).
weight(next_to(after,verb-zu,infinitive), -0.23).
weight(next_to(after,verb-zu,lemma(lassen)), -0.28).
weight(next_to(after,verb-zu,lemma(überprüfen)), -0.18).
weight(next_to(after,verb-zu,verb), -0.23).
weight(next_to(after,zu-finite,adverb), -0.19).
weight(next_to(after,zu-finite,lemma('.')), -0.17).
weight(next_to(after,zu-finite,lemma(immer)), -0.19).
weight(next_to(after,zu-finite,punctuation), 0.11).
weight(next_to(after,zu-finite,separator), 0.11).
weight(next_to(after,zu-particle,lemma('.')), -0.18).
weight(next_to(after,zu-particle,punctuation), -0.18).
weight(next_to(after,zu-particle,separator), -0.18).
weight(next_to(after,zu-verb,conjunction), 0.15).
weight(next_to(after,zu-verb,finite), 0.07).
weight(next_to(after,zu-verb,lemma(!)), 0.12).
weight(next_to(after,zu-verb,lemma('.')), 0.22).
weight(next_to(after,zu-verb,lemma('\'\'')), -0.18).
weight(next_to(after,zu-verb,lemma(haben)), 0.09).
weight(next_to(after,zu-verb,lemma(und)), 0.14).
weight(next_to(after,zu-verb,lemma(zu)), -0.07).
weight(next_to(after,zu-verb,modal), -0.05).
weight(next_to(after,zu-verb,punctuation), 0.11).
weight(next_to(after,zu-verb,separator), 0.24).
weight(next_to(after,zu-verb,tensed), 0.07).
weight(next_to(after,zu-verb,verb), 0.09).
weight(next_to(after,zu-verb,zu), -0.07).
weight(next_to(before,finite-finite,adjective), -0.11).
weight(next_to(before,finite-finite,adverb), 0.09).
weight(next_to(before,finite-finite,lemma(',')), 0.2).
weight(next_to(before,finite-finite,lemma('Lieferzeit')), -0.06).
weight(next_to(before,finite-finite,lemma(abweisen)), -0.08).
weight(next_to(before,finite-finite,lemma(danach)), -0.09).
weight(next_to(before,finite-finite,lemma(ich)), -0.12).
weight(next_to(before,finite-finite,lemma(man)), -0.04).
weight(next_to(before,finite-finite,lemma(sagen)), -0.12).
weight(next_to(before,finite-finite,lemma(sie)), -0.12).
weight(next_to(before,finite-finite,lemma(wir)), -0.07).
weight(next_to(before,finite-finite,noun), -0.39).
weight(next_to(before,finite-finite,participle), -0.28).
weight(next_to(before,finite-finite,pronoun), -0.23).
weight(next_to(before,finite-finite,punctuation), 0.2).
weight(next_to(before,finite-finite,separator), 0.19).
weight(next_to(before,finite-finite,verb), -0.29).
weight(next_to(before,finite-particle,adjective), 0.2).
weight(next_to(before,finite-particle,adverb), -0.23).
weight(next_to(before,finite-particle,conjunction), -0.21).
weight(next_to(before,finite-particle,finite), 0.27).
weight(next_to(before,finite-particle,lemma(')')), 0.19).
weight(next_to(before,finite-particle,lemma(',')), 0.38).
weight(next_to(before,finite-particle,lemma('Israel')), -0.04).
weight(next_to(before,finite-particle,lemma('Sonntag')), -0.07).
weight(next_to(before,finite-particle,lemma('Trägerrakete')), 0.08).
weight(next_to(before,finite-particle,lemma(er)), -0.17).
weight(next_to(before,finite-particle,lemma(es)), 0.3).
weight(next_to(before,finite-particle,lemma(ich)), -0.06).
weight(next_to(before,finite-particle,lemma(sie)), -0.29).
weight(next_to(before,finite-particle,lemma(und)), -0.25).
weight(next_to(before,finite-particle,lemma(wir)), -0.2).
weight(next_to(before,finite-particle,noun), 0.34).
weight(next_to(before,finite-particle,numeral), -0.25).
weight(next_to(before,finite-particle,participle), -0.18).
weight(next_to(before,finite-particle,pronoun), -0.05).
weight(next_to(before,finite-particle,separator), 0.1).
weight(next_to(before,finite-particle,tensed), 0.27).
weight(next_to(before,finite-particle,verb), 0.15).
weight(next_to(before,finite-verb,adjective), -0.2).
weight(next_to(before,finite-verb,adverb), 0.34).
weight(next_to(before,finite-verb,article), 0.09).
weight(next_to(before,finite-verb,conjunction), 0.11).
weight(next_to(before,finite-verb,infinitive), -0.43).
weight(next_to(before,finite-verb,lemma(')')), -0.3).
weight(next_to(before,finite-verb,lemma(',')), 0.32).
weight(next_to(before,finite-verb,lemma('Arbeit')), 0.24).
weight(next_to(before,finite-verb,lemma('Arbeitsplatz')), -0.22).
weight(next_to(before,finite-verb,lemma('Beanstandung')), -0.06).
weight(next_to(before,finite-verb,lemma('Beschluß')), 0.1).
weight(next_to(before,finite-verb,lemma('Bischof')), 0.12).
weight(next_to(before,finite-verb,lemma('Bruder')), -0.04).
weight(next_to(before,finite-verb,lemma('Bundesrepublik')), 0.16).
weight(next_to(before,finite-verb,lemma('Choclet')), -0.11).
weight(next_to(before,finite-verb,lemma('Christ')), -0.17).
weight(next_to(before,finite-verb,lemma('Export')), -0.11).
weight(next_to(before,finite-verb,lemma('Fehler')), -0.11).
weight(next_to(before,finite-verb,lemma('Frühlingsrolle')), -0.2).
weight(next_to(before,finite-verb,lemma('Gläubige')), -0.12).
weight(next_to(before,finite-verb,lemma('Gruppe')), -0.17).
weight(next_to(before,finite-verb,lemma('Hilfe')), -0.06).
weight(next_to(before,finite-verb,lemma('Hinweis')), -0.37).
weight(next_to(before,finite-verb,lemma('Hundeschule')), 0.23).
weight(next_to(before,finite-verb,lemma('Konzernsprecher')), 0.06).
weight(next_to(before,finite-verb,lemma('Küchenmonteure')), -0.11).
weight(next_to(before,finite-verb,lemma('Mails')), -0.05).
weight(next_to(before,finite-verb,lemma('Mensch')), 0.15).
weight(next_to(before,finite-verb,lemma('Mitarbeiter')), -0.1).
weight(next_to(before,finite-verb,lemma('Organisation')), -0.04).
weight(next_to(before,finite-verb,lemma('Preis')), -0.09).
weight(next_to(before,finite-verb,lemma('Problem')), 0.26).
weight(next_to(before,finite-verb,lemma('Qualität')), -0.11).
weight(next_to(before,finite-verb,lemma('Service')), -0.05).
weight(next_to(before,finite-verb,lemma('Soldat')), 0.2).
weight(next_to(before,finite-verb,lemma('Tagung')), -0.15).
weight(next_to(before,finite-verb,lemma('Urteil')), -0.11).
weight(next_to(before,finite-verb,lemma('Vater')), 0.21).
weight(next_to(before,finite-verb,lemma('Video')), 0.11).
weight(next_to(before,finite-verb,lemma('Wahlergebnis')), 0.17).
weight(next_to(before,finite-verb,lemma('Ziel')), 0.26).
weight(next_to(before,finite-verb,lemma('\'\'')), 0.07).
weight(next_to(before,finite-verb,lemma(abends)), -0.12).
weight(next_to(before,finite-verb,lemma(allerdings)), 0.06).
weight(next_to(before,finite-verb,lemma(auch)), 0.07).
weight(next_to(before,finite-verb,lemma(bald)), -0.04).
weight(next_to(before,finite-verb,lemma(beide)), 0.13).
weight(next_to(before,finite-verb,lemma(bereit)), -0.3).
weight(next_to(before,finite-verb,lemma(da)), 0.12).
weight(next_to(before,finite-verb,lemma(der)), 0.29).
weight(next_to(before,finite-verb,lemma(eigentlich)), -0.2).
weight(next_to(before,finite-verb,lemma(er)), 0.19).
weight(next_to(before,finite-verb,lemma(es)), -0.18).
weight(next_to(before,finite-verb,lemma(gehen)), -0.1).
weight(next_to(before,finite-verb,lemma(haben)), -0.25).
weight(next_to(before,finite-verb,lemma(heute)), 0.1).
weight(next_to(before,finite-verb,lemma(hier)), 0.18).
weight(next_to(before,finite-verb,lemma(hinaus)), -0.08).
weight(next_to(before,finite-verb,lemma(ich)), -0.07).
weight(next_to(before,finite-verb,lemma(leider)), -0.06).
weight(next_to(before,finite-verb,lemma(man)), 0.06).
weight(next_to(before,finite-verb,lemma(nie)), 0.4).
weight(next_to(before,finite-verb,lemma(unangemeldet)), -0.04).
weight(next_to(before,finite-verb,lemma(und)), 0.1).
weight(next_to(before,finite-verb,lemma(verjähren)), -0.25).
weight(next_to(before,finite-verb,lemma(was)), -0.07).
weight(next_to(before,finite-verb,lemma(wie)), 0.23).
weight(next_to(before,finite-verb,lemma(wir)), -0.06).
weight(next_to(before,finite-verb,lemma(zumindest)), 0.07).
weight(next_to(before,finite-verb,noun), 0.3).
weight(next_to(before,finite-verb,numeral), 0.13).
weight(next_to(before,finite-verb,participle), -0.16).
weight(next_to(before,finite-verb,pronoun), -0.14).
weight(next_to(before,finite-verb,punctuation), 0.05).
weight(next_to(before,finite-verb,relative), 0.25).
weight(next_to(before,finite-verb,separator), 0.05).
weight(next_to(before,finite-verb,verb), -0.44).
weight(next_to(before,finite-zu,adjective), -0.32).
weight(next_to(before,finite-zu,adverb), -0.06).
weight(next_to(before,finite-zu,infinitive), -0.1).
weight(next_to(before,finite-zu,lemma('Choclet')), -0.1).
weight(next_to(before,finite-zu,lemma('Gläubige')), -0.1).
weight(next_to(before,finite-zu,lemma('Problem')), 0.22).
weight(next_to(before,finite-zu,lemma(es)), -0.36).
weight(next_to(before,finite-zu,noun), 0.16).
weight(next_to(before,finite-zu,pronoun), -0.51).
weight(next_to(before,finite-zu,verb), -0.1).
weight(next_to(before,particle-finite,adverb), -0.15).
weight(next_to(before,particle-finite,lemma('Arbeit')), -0.05).
weight(next_to(before,particle-finite,lemma('Natal')), -0.09).
weight(next_to(before,particle-finite,lemma('Rabin')), -0.15).
weight(next_to(before,particle-finite,lemma('Ton')), -0.05).
weight(next_to(before,particle-finite,lemma('\'\'')), -0.06).
weight(next_to(before,particle-finite,lemma(kaum)), -0.05).
weight(next_to(before,particle-finite,noun), -0.12).
weight(next_to(before,particle-finite,pronoun), -0.06).
weight(next_to(before,particle-finite,punctuation), -0.08).
weight(next_to(before,particle-verb,adverb), -0.08).
weight(next_to(before,particle-verb,noun), -0.28).
weight(next_to(before,verb-finite,adjective), -0.22).
weight(next_to(before,verb-finite,adverb), 0.08).
weight(next_to(before,verb-finite,aux), -0.12).
weight(next_to(before,verb-finite,finite), -0.14).
weight(next_to(before,verb-finite,infinitive), -0.16).
weight(next_to(before,verb-finite,lemma('Fertigsauce')), -0.05).
weight(next_to(before,verb-finite,lemma('Firma')), -0.06).
weight(next_to(before,verb-finite,lemma(auch)), 0.17).
weight(next_to(before,verb-finite,lemma(der)), 0.16).
weight(next_to(before,verb-finite,lemma(er)), 0.16).
weight(next_to(before,verb-finite,lemma(exakt)), -0.08).
weight(next_to(before,verb-finite,lemma(ich)), -0.07).
weight(next_to(before,verb-finite,lemma(man)), -0.1).
weight(next_to(before,verb-finite,lemma(mehr)), 0.08).
weight(next_to(before,verb-finite,lemma(nicht)), 0.24).
weight(next_to(before,verb-finite,lemma(nötig)), -0.07).
weight(next_to(before,verb-finite,lemma(sich)), -0.05).
weight(next_to(before,verb-finite,lemma(werden)), -0.06).
weight(next_to(before,verb-finite,noun), -0.2).
weight(next_to(before,verb-finite,participle), 0.17).
weight(next_to(before,verb-finite,particle), 0.24).
weight(next_to(before,verb-finite,pronoun), 0.12).
weight(next_to(before,verb-finite,punctuation), 0.04).
weight(next_to(before,verb-finite,tensed), -0.14).
weight(next_to(before,verb-finite,verb), -0.06).
weight(next_to(before,verb-finite,werden), -0.06).
weight(next_to(before,verb-particle,adjective), -0.26).
weight(next_to(before,verb-particle,lemma(zu)), -0.18).
weight(next_to(before,verb-particle,noun), -0.13).
weight(next_to(before,verb-particle,zu), -0.18).
weight(next_to(before,verb-verb,adjective), -0.11).
weight(next_to(before,verb-verb,adverb), 0.27).
weight(next_to(before,verb-verb,finite), 0.17).
weight(next_to(before,verb-verb,lemma('Armeesprecher')), 0.14).
weight(next_to(before,verb-verb,lemma(nicht)), 0.15).
weight(next_to(before,verb-verb,lemma(sollen)), 0.15).
weight(next_to(before,verb-verb,lemma(werden)), -0.14).
weight(next_to(before,verb-verb,modal), 0.17).
weight(next_to(before,verb-verb,noun), 0.05).
weight(next_to(before,verb-verb,participle), -0.1).
weight(next_to(before,verb-verb,particle), 0.15).
weight(next_to(before,verb-verb,pronoun), 0.04).
weight(next_to(before,verb-verb,tensed), 0.17).
weight(next_to(before,verb-verb,werden), -0.14).
weight(next_to(before,verb-zu,lemma(ich)), -0.18).
weight(next_to(before,verb-zu,lemma(zu)), -0.12).
weight(next_to(before,verb-zu,participle), -0.13).
weight(next_to(before,verb-zu,pronoun), -0.18).
weight(next_to(before,verb-zu,verb), -0.18).
weight(next_to(before,verb-zu,zu), -0.12).
weight(next_to(before,zu-finite,adjective), 0.17).
weight(next_to(before,zu-finite,lemma(schnell)), 0.17).
weight(next_to(before,zu-finite,noun), -0.26).
weight(next_to(before,zu-particle,finite), -0.18).
weight(next_to(before,zu-particle,tensed), -0.18).
weight(next_to(before,zu-particle,verb), -0.18).
weight(next_to(before,zu-verb,adjective), 0.16).
weight(next_to(before,zu-verb,adverb), 0.08).
weight(next_to(before,zu-verb,infinitive), 0.09).
weight(next_to(before,zu-verb,lemma('Diözese')), -0.08).
weight(next_to(before,zu-verb,lemma('Nacht')), -0.09).
weight(next_to(before,zu-verb,lemma('Rechte')), -0.11).
weight(next_to(before,zu-verb,lemma(daran)), -0.04).
weight(next_to(before,zu-verb,lemma(müssen)), -0.13).
weight(next_to(before,zu-verb,lemma(nur)), 0.11).
weight(next_to(before,zu-verb,lemma(vergessen)), -0.05).
weight(next_to(before,zu-verb,modal), -0.13).
weight(next_to(before,zu-verb,noun), 0.06).
weight(next_to(before,zu-verb,numeral), 0.08).
weight(next_to(before,zu-verb,pronoun), 0.12).
weight(next_to(last,finite-finite,adjective), -0.04).
weight(next_to(last,finite-finite,adverb), -0.08).
weight(next_to(last,finite-finite,conjunction), -0.19).
weight(next_to(last,finite-finite,infinitive), 0.11).
weight(next_to(last,finite-finite,lemma(',')), -0.22).
weight(next_to(last,finite-finite,lemma('Frage')), -0.06).
weight(next_to(last,finite-finite,lemma(und)), -0.18).
weight(next_to(last,finite-finite,participle), -0.2).
weight(next_to(last,finite-finite,pronoun), -0.15).
weight(next_to(last,finite-finite,punctuation), -0.24).
weight(next_to(last,finite-finite,separator), -0.32).
weight(next_to(last,finite-finite,verb), -0.1).
weight(next_to(last,finite-particle,adjective), 0.06).
weight(next_to(last,finite-particle,adverb), 0.22).
weight(next_to(last,finite-particle,article), 0.19).
weight(next_to(last,finite-particle,infinitive), -0.22).
weight(next_to(last,finite-particle,lemma('Augenblick')), -0.37).
weight(next_to(last,finite-particle,lemma('Betreiber')), -0.09).
weight(next_to(last,finite-particle,lemma('Farbe')), 0.07).
weight(next_to(last,finite-particle,lemma('Freund')), -0.08).
weight(next_to(last,finite-particle,lemma('Gutachten')), -0.1).
weight(next_to(last,finite-particle,lemma('Hund')), 0.07).
weight(next_to(last,finite-particle,lemma('Institut')), 0.11).
weight(next_to(last,finite-particle,lemma('Israeli')), -0.2).
weight(next_to(last,finite-particle,lemma('Koalition')), 0.06).
weight(next_to(last,finite-particle,lemma('Körper')), 0.18).
weight(next_to(last,finite-particle,lemma('Linksruck')), -0.05).
weight(next_to(last,finite-particle,lemma('Mann')), -0.16).
weight(next_to(last,finite-particle,lemma('Pressesprecherin')), 0.09).
weight(next_to(last,finite-particle,lemma('Rau')), -0.05).
weight(next_to(last,finite-particle,lemma('Rauschgold')), -0.22).
weight(next_to(last,finite-particle,lemma('Salbe')), 0.13).
weight(next_to(last,finite-particle,lemma('Schwierigkeit')), 0.1).
weight(next_to(last,finite-particle,lemma('Ton')), 0.05).
weight(next_to(last,finite-particle,lemma('Wein')), -0.1).
weight(next_to(last,finite-particle,lemma(aber)), -0.07).
weight(next_to(last,finite-particle,lemma(dort)), 0.1).
weight(next_to(last,finite-particle,lemma(fassen)), 0.1).
weight(next_to(last,finite-particle,lemma(kaum)), -0.11).
weight(next_to(last,finite-particle,lemma(nicht)), -0.23).
weight(next_to(last,finite-particle,lemma(verweilen)), 0.08).
weight(next_to(last,finite-particle,lemma(was)), -0.16).
weight(next_to(last,finite-particle,lemma(wünschen)), -0.22).
weight(next_to(last,finite-particle,noun), 0.07).
weight(next_to(last,finite-particle,numeral), 0.22).
weight(next_to(last,finite-particle,particle), -0.23).
weight(next_to(last,finite-particle,punctuation), 0.39).
weight(next_to(last,finite-particle,unknown), 0.1).
weight(next_to(last,finite-particle,verb), -0.14).
weight(next_to(last,finite-verb,adjective), 0.08).
weight(next_to(last,finite-verb,adverb), 0.04).
weight(next_to(last,finite-verb,article), 0.29).
weight(next_to(last,finite-verb,finite), -0.18).
weight(next_to(last,finite-verb,infinitive), 0.42).
weight(next_to(last,finite-verb,lemma('Abend')), 0.05).
weight(next_to(last,finite-verb,lemma('Arbeitsplatz')), 0.19).
weight(next_to(last,finite-verb,lemma('Armee')), -0.04).
weight(next_to(last,finite-verb,lemma('Dienstag')), 0.05).
weight(next_to(last,finite-verb,lemma('Donnerstag')), 0.08).
weight(next_to(last,finite-verb,lemma('Erinnerung')), -0.11).
weight(next_to(last,finite-verb,lemma('Gast')), -0.08).
weight(next_to(last,finite-verb,lemma('Hund')), 0.16).
weight(next_to(last,finite-verb,lemma('Hundeschulen')), 0.08).
weight(next_to(last,finite-verb,lemma('Hälfte')), -0.05).
weight(next_to(last,finite-verb,lemma('Jahr')), 0.07).
weight(next_to(last,finite-verb,lemma('Küche')), 0.05).
weight(next_to(last,finite-verb,lemma('Minute')), -0.06).
weight(next_to(last,finite-verb,lemma('Prozent')), 0.21).
weight(next_to(last,finite-verb,lemma('Stellungnahme')), 0.04).
weight(next_to(last,finite-verb,lemma('Stunde')), -0.07).
weight(next_to(last,finite-verb,lemma('Termin')), -0.06).
weight(next_to(last,finite-verb,lemma('Ungleichheit')), -0.15).
weight(next_to(last,finite-verb,lemma('Weg')), -0.08).
weight(next_to(last,finite-verb,lemma('\'\'')), 0.28).
weight(next_to(last,finite-verb,lemma(alle)), 0.06).
weight(next_to(last,finite-verb,lemma(anderer)), 0.08).
weight(next_to(last,finite-verb,lemma(ausführlich)), -0.09).
weight(next_to(last,finite-verb,lemma(bestätigen)), 0.12).
weight(next_to(last,finite-verb,lemma(darüber)), 0.16).
weight(next_to(last,finite-verb,lemma(dort)), 0.06).
weight(next_to(last,finite-verb,lemma(einschränken)), -0.14).
weight(next_to(last,finite-verb,lemma(er)), -0.11).
weight(next_to(last,finite-verb,lemma(exakt)), -0.07).
weight(next_to(last,finite-verb,lemma(gut)), -0.09).
weight(next_to(last,finite-verb,lemma(hundertprozentig)), 0.05).
weight(next_to(last,finite-verb,lemma(ich)), -0.08).
weight(next_to(last,finite-verb,lemma(lang)), -0.05).
weight(next_to(last,finite-verb,lemma(lange)), -0.27).
weight(next_to(last,finite-verb,lemma(man)), -0.15).
weight(next_to(last,finite-verb,lemma(mehr)), 0.29).
weight(next_to(last,finite-verb,lemma(müssen)), -0.18).
weight(next_to(last,finite-verb,lemma(nachts)), -0.11).
weight(next_to(last,finite-verb,lemma(neu)), -0.05).
weight(next_to(last,finite-verb,lemma(nicht)), -0.14).
weight(next_to(last,finite-verb,lemma(nur)), 0.15).
weight(next_to(last,finite-verb,lemma(offiziell)), 0.21).
weight(next_to(last,finite-verb,lemma(original)), 0.07).
weight(next_to(last,finite-verb,lemma(planen)), -0.05).
weight(next_to(last,finite-verb,lemma(reibungslos)), -0.05).
weight(next_to(last,finite-verb,lemma(schon)), 0.28).
weight(next_to(last,finite-verb,lemma(schwer)), 0.18).
weight(next_to(last,finite-verb,lemma(sehr)), 0.18).
weight(next_to(last,finite-verb,lemma(sich)), 0.1).
weight(next_to(last,finite-verb,lemma(so)), 0.21).
weight(next_to(last,finite-verb,lemma(ständig)), -0.07).
weight(next_to(last,finite-verb,lemma(töten)), 0.06).
weight(next_to(last,finite-verb,lemma(umgehend)), -0.06).
weight(next_to(last,finite-verb,lemma(und)), -0.16).
weight(next_to(last,finite-verb,lemma(werden)), 0.19).
weight(next_to(last,finite-verb,lemma(wir)), 0.15).
weight(next_to(last,finite-verb,lemma(zu)), -0.17).
weight(next_to(last,finite-verb,lemma(€)), 0.08).
weight(next_to(last,finite-verb,modal), -0.18).
weight(next_to(last,finite-verb,noun), 0.14).
weight(next_to(last,finite-verb,numeral), 0.12).
weight(next_to(last,finite-verb,participle), 0.23).
weight(next_to(last,finite-verb,particle), -0.14).
weight(next_to(last,finite-verb,pronoun), -0.14).
weight(next_to(last,finite-verb,punctuation), 0.05).
weight(next_to(last,finite-verb,separator), -0.13).
weight(next_to(last,finite-verb,tensed), -0.18).
weight(next_to(last,finite-verb,verb), 0.41).
weight(next_to(last,finite-verb,werden), 0.19).
weight(next_to(last,finite-verb,zu), -0.17).
weight(next_to(last,finite-zu,adjective), -0.24).
weight(next_to(last,finite-zu,finite), -0.06).
weight(next_to(last,finite-zu,infinitive), -0.14).
weight(next_to(last,finite-zu,lemma('Seite')), -0.1).
weight(next_to(last,finite-zu,lemma(nachhaltig)), -0.06).
weight(next_to(last,finite-zu,lemma(nichts)), -0.19).
weight(next_to(last,finite-zu,noun), 0.1).
weight(next_to(last,finite-zu,numeral), -0.07).
weight(next_to(last,finite-zu,pronoun), -0.23).
weight(next_to(last,finite-zu,tensed), -0.06).
weight(next_to(last,finite-zu,verb), -0.22).
weight(next_to(last,particle-finite,adjective), -0.11).
weight(next_to(last,particle-finite,conjunction), -0.24).
weight(next_to(last,particle-finite,lemma(',')), -0.15).
weight(next_to(last,particle-finite,lemma(er)), -0.09).
weight(next_to(last,particle-finite,lemma(und)), -0.24).
weight(next_to(last,particle-finite,noun), -0.16).
weight(next_to(last,particle-finite,pronoun), -0.16).
weight(next_to(last,particle-finite,punctuation), -0.17).
weight(next_to(last,particle-finite,separator), -0.33).
weight(next_to(last,particle-finite,verb), -0.06).
weight(next_to(last,particle-verb,adjective), -0.11).
weight(next_to(last,particle-verb,noun), -0.29).
weight(next_to(last,verb-finite,adjective), -0.25).
weight(next_to(last,verb-finite,conjunction), -0.3).
weight(next_to(last,verb-finite,infinitive), -0.09).
weight(next_to(last,verb-finite,lemma(',')), -0.2).
weight(next_to(last,verb-finite,lemma('Preis')), -0.12).
weight(next_to(last,verb-finite,lemma('`')), -0.07).
weight(next_to(last,verb-finite,lemma(augeben)), -0.23).
weight(next_to(last,verb-finite,lemma(dauern)), -0.05).
weight(next_to(last,verb-finite,lemma(der)), -0.16).
weight(next_to(last,verb-finite,lemma(es)), -0.1).
weight(next_to(last,verb-finite,lemma(haben)), -0.07).
weight(next_to(last,verb-finite,lemma(ich)), -0.23).
weight(next_to(last,verb-finite,lemma(landespolitisch)), -0.1).
weight(next_to(last,verb-finite,lemma(möglich)), -0.07).
weight(next_to(last,verb-finite,lemma(und)), -0.3).
weight(next_to(last,verb-finite,lemma(werden)), 0.18).
weight(next_to(last,verb-finite,noun), -0.28).
weight(next_to(last,verb-finite,participle), 0.17).
weight(next_to(last,verb-finite,pronoun), -0.36).
weight(next_to(last,verb-finite,punctuation), -0.24).
weight(next_to(last,verb-finite,separator), -0.39).
weight(next_to(last,verb-finite,verb), 0.08).
weight(next_to(last,verb-finite,werden), 0.21).
weight(next_to(last,verb-particle,adverb), -0.1).
weight(next_to(last,verb-particle,noun), -0.17).
weight(next_to(last,verb-verb,lemma('Ordensbruder')), -0.06).
weight(next_to(last,verb-verb,lemma(einstellen)), -0.07).
weight(next_to(last,verb-verb,lemma(werden)), 0.14).
weight(next_to(last,verb-verb,lemma(zu)), -0.15).
weight(next_to(last,verb-verb,noun), -0.06).
weight(next_to(last,verb-verb,werden), 0.14).
weight(next_to(last,verb-verb,zu), -0.15).
weight(next_to(last,verb-zu,lemma('Diözese')), -0.18).
weight(next_to(last,verb-zu,noun), -0.29).
weight(next_to(last,zu-finite,infinitive), 0.18).
weight(next_to(last,zu-finite,lemma(werden)), -0.08).
weight(next_to(last,zu-finite,noun), -0.13).
weight(next_to(last,zu-finite,participle), -0.15).
weight(next_to(last,zu-finite,punctuation), -0.15).
weight(next_to(last,zu-finite,verb), 0.11).
weight(next_to(last,zu-verb,infinitive), -0.23).
weight(next_to(last,zu-verb,lemma('Abend')), -0.07).
weight(next_to(last,zu-verb,lemma(zu)), -0.28).
weight(next_to(last,zu-verb,noun), -0.11).
weight(next_to(last,zu-verb,verb), -0.24).
weight(next_to(last,zu-verb,zu), -0.28).
weight(next_to(second,finite-finite,adjective), -0.14).
weight(next_to(second,finite-finite,adverb), -0.06).
weight(next_to(second,finite-finite,article), 0.09).
weight(next_to(second,finite-finite,lemma(',')), -0.24).
weight(next_to(second,finite-finite,lemma(aber)), -0.06).
weight(next_to(second,finite-finite,lemma(damit)), -0.14).
weight(next_to(second,finite-finite,lemma(der)), 0.07).
weight(next_to(second,finite-finite,lemma(es)), -0.13).
weight(next_to(second,finite-finite,lemma(exakt)), -0.06).
weight(next_to(second,finite-finite,lemma(für)), -0.07).
weight(next_to(second,finite-finite,lemma(gerne)), 0.19).
weight(next_to(second,finite-finite,lemma(ich)), -0.04).
weight(next_to(second,finite-finite,lemma(in)), -0.08).
weight(next_to(second,finite-finite,lemma(nicht)), -0.04).
weight(next_to(second,finite-finite,lemma(sehr)), -0.07).
weight(next_to(second,finite-finite,lemma(sich)), -0.1).
weight(next_to(second,finite-finite,participle), -0.08).
weight(next_to(second,finite-finite,particle), -0.04).
weight(next_to(second,finite-finite,preposition), -0.16).
weight(next_to(second,finite-finite,pronoun), -0.29).
weight(next_to(second,finite-finite,punctuation), -0.25).
weight(next_to(second,finite-finite,separator), -0.25).
weight(next_to(second,finite-finite,verb), -0.08).
weight(next_to(second,finite-particle,adjective), -0.2).
weight(next_to(second,finite-particle,adverb), 0.14).
weight(next_to(second,finite-particle,article), 0.14).
weight(next_to(second,finite-particle,finite), -0.29).
weight(next_to(second,finite-particle,lemma('Lafontaine')), 0.12).
weight(next_to(second,finite-particle,lemma('\'\'')), -0.18).
weight(next_to(second,finite-particle,lemma(an)), 0.28).
weight(next_to(second,finite-particle,lemma(auch)), -0.17).
weight(next_to(second,finite-particle,lemma(dann)), 0.17).
weight(next_to(second,finite-particle,lemma(ein)), 0.38).
weight(next_to(second,finite-particle,lemma(ich)), -0.13).
weight(next_to(second,finite-particle,lemma(ihr)), 0.23).
weight(next_to(second,finite-particle,lemma(in)), 0.18).
weight(next_to(second,finite-particle,lemma(nicht)), 0.11).
weight(next_to(second,finite-particle,lemma(planmäßig)), 0.08).
weight(next_to(second,finite-particle,lemma(sehr)), -0.08).
weight(next_to(second,finite-particle,lemma(sich)), 0.39).
weight(next_to(second,finite-particle,lemma(von)), 0.3).
weight(next_to(second,finite-particle,lemma(wir)), -0.16).
weight(next_to(second,finite-particle,lemma(zu)), -0.38).
weight(next_to(second,finite-particle,lemma(zwar)), -0.17).
weight(next_to(second,finite-particle,noun), 0.18).
weight(next_to(second,finite-particle,particle), 0.11).
weight(next_to(second,finite-particle,preposition), 0.07).
weight(next_to(second,finite-particle,pronoun), 0.12).
weight(next_to(second,finite-particle,tensed), -0.29).
weight(next_to(second,finite-particle,verb), -0.29).
weight(next_to(second,finite-particle,zu), -0.23).
weight(next_to(second,finite-verb,adjective), -0.05).
weight(next_to(second,finite-verb,adverb), 0.25).
weight(next_to(second,finite-verb,article), 0.31).
weight(next_to(second,finite-verb,conjunction), -0.08).
weight(next_to(second,finite-verb,infinitive), 0.15).
weight(next_to(second,finite-verb,lemma('60qm')), -0.1).
weight(next_to(second,finite-verb,lemma('Handwerker')), -0.15).
weight(next_to(second,finite-verb,lemma('\'')), -0.23).
weight(next_to(second,finite-verb,lemma(aber)), 0.36).
weight(next_to(second,finite-verb,lemma(alle)), 0.1).
weight(next_to(second,finite-verb,lemma(an)), 0.09).
weight(next_to(second,finite-verb,lemma(angeblich)), 0.11).
weight(next_to(second,finite-verb,lemma(auffordern)), 0.07).
weight(next_to(second,finite-verb,lemma(aufrufen)), -0.18).
weight(next_to(second,finite-verb,lemma(ausführlich)), 0.07).
weight(next_to(second,finite-verb,lemma(bei)), 0.11).
weight(next_to(second,finite-verb,lemma(dann)), 0.11).
weight(next_to(second,finite-verb,lemma(dieser)), 0.12).
weight(next_to(second,finite-verb,lemma(ein)), 0.15).
weight(next_to(second,finite-verb,lemma(er)), 0.15).
weight(next_to(second,finite-verb,lemma(es)), 0.39).
weight(next_to(second,finite-verb,lemma(europaweit)), 0.23).
weight(next_to(second,finite-verb,lemma(freundlich)), -0.11).
weight(next_to(second,finite-verb,lemma(für)), -0.1).
weight(next_to(second,finite-verb,lemma(gegen)), -0.11).
weight(next_to(second,finite-verb,lemma(genug)), 0.15).
weight(next_to(second,finite-verb,lemma(gerne)), 0.05).
weight(next_to(second,finite-verb,lemma(heute)), 0.18).
weight(next_to(second,finite-verb,lemma(hier)), -0.15).
weight(next_to(second,finite-verb,lemma(ich)), 0.09).
weight(next_to(second,finite-verb,lemma(ihr)), 0.18).
weight(next_to(second,finite-verb,lemma(immer)), 0.21).
weight(next_to(second,finite-verb,lemma(in)), 0.09).
weight(next_to(second,finite-verb,lemma(klar)), -0.09).
weight(next_to(second,finite-verb,lemma(leider)), 0.26).
weight(next_to(second,finite-verb,lemma(man)), 0.06).
weight(next_to(second,finite-verb,lemma(mein)), 0.13).
weight(next_to(second,finite-verb,lemma(mit)), -0.16).
weight(next_to(second,finite-verb,lemma(moderat)), -0.12).
weight(next_to(second,finite-verb,lemma(nach)), 0.23).
weight(next_to(second,finite-verb,lemma(nicht)), 0.07).
weight(next_to(second,finite-verb,lemma(noch)), 0.16).
weight(next_to(second,finite-verb,lemma(offiziell)), 0.17).
weight(next_to(second,finite-verb,lemma(problemlos)), -0.06).
weight(next_to(second,finite-verb,lemma(sehr)), -0.38).
weight(next_to(second,finite-verb,lemma(seit)), -0.04).
weight(next_to(second,finite-verb,lemma(sich)), 0.11).
weight(next_to(second,finite-verb,lemma(sie)), 0.18).
weight(next_to(second,finite-verb,lemma(um)), -0.09).
weight(next_to(second,finite-verb,lemma(und)), -0.28).
weight(next_to(second,finite-verb,lemma(von)), 0.16).
weight(next_to(second,finite-verb,lemma(wenn)), -0.29).
weight(next_to(second,finite-verb,lemma(wir)), -0.14).
weight(next_to(second,finite-verb,lemma(wirklich)), -0.21).
weight(next_to(second,finite-verb,lemma(wählen)), 0.15).
weight(next_to(second,finite-verb,lemma(zu)), -0.07).
weight(next_to(second,finite-verb,lemma(überhaupt)), -0.05).
weight(next_to(second,finite-verb,numeral), 0.12).
weight(next_to(second,finite-verb,participle), -0.19).
weight(next_to(second,finite-verb,particle), 0.07).
weight(next_to(second,finite-verb,preposition), 0.17).
weight(next_to(second,finite-verb,pronoun), 0.14).
weight(next_to(second,finite-verb,punctuation), -0.13).
weight(next_to(second,finite-verb,subordinator), -0.36).
weight(next_to(second,finite-verb,verb), -0.1).
weight(next_to(second,finite-verb,zu), -0.14).
weight(next_to(second,finite-zu,adjective), -0.35).
weight(next_to(second,finite-zu,adverb), 0.24).
weight(next_to(second,finite-zu,article), -0.14).
weight(next_to(second,finite-zu,lemma(',')), 0.14).
weight(next_to(second,finite-zu,lemma(aufrufen)), -0.1).
weight(next_to(second,finite-zu,lemma(der)), -0.33).
weight(next_to(second,finite-zu,lemma(ich)), -0.17).
weight(next_to(second,finite-zu,lemma(sich)), -0.11).
weight(next_to(second,finite-zu,lemma(wir)), -0.14).
weight(next_to(second,finite-zu,participle), -0.16).
weight(next_to(second,finite-zu,pronoun), 0.05).
weight(next_to(second,finite-zu,punctuation), 0.14).
weight(next_to(second,finite-zu,separator), 0.14).
weight(next_to(second,finite-zu,verb), -0.16).
weight(next_to(second,particle-finite,conjunction), -0.25).
weight(next_to(second,particle-finite,lemma(',')), -0.36).
weight(next_to(second,particle-finite,lemma(und)), -0.25).
weight(next_to(second,particle-finite,punctuation), -0.36).
weight(next_to(second,particle-finite,separator), -0.45).
weight(next_to(second,particle-verb,conjunction), -0.1).
weight(next_to(second,particle-verb,lemma(',')), -0.28).
weight(next_to(second,particle-verb,lemma(und)), -0.1).
weight(next_to(second,particle-verb,punctuation), -0.28).
weight(next_to(second,particle-verb,separator), -0.32).
weight(next_to(second,verb-finite,aux), -0.08).
weight(next_to(second,verb-finite,conjunction), -0.39).
weight(next_to(second,verb-finite,finite), -0.28).
weight(next_to(second,verb-finite,lemma(',')), -0.1).
weight(next_to(second,verb-finite,lemma(--)), -0.14).
weight(next_to(second,verb-finite,lemma(können)), -0.06).
weight(next_to(second,verb-finite,lemma(lassen)), -0.2).
weight(next_to(second,verb-finite,lemma(müssen)), -0.14).
weight(next_to(second,verb-finite,lemma(sein)), -0.08).
weight(next_to(second,verb-finite,lemma(und)), -0.39).
weight(next_to(second,verb-finite,lemma(werden)), 0.16).
weight(next_to(second,verb-finite,lemma(wollen)), -0.1).
weight(next_to(second,verb-finite,modal), -0.22).
weight(next_to(second,verb-finite,participle), 0.07).
weight(next_to(second,verb-finite,preposition), -0.17).
weight(next_to(second,verb-finite,punctuation), -0.14).
weight(next_to(second,verb-finite,separator), -0.27).
weight(next_to(second,verb-finite,subordinator), -0.13).
weight(next_to(second,verb-finite,tensed), -0.28).
weight(next_to(second,verb-finite,verb), -0.06).
weight(next_to(second,verb-finite,werden), 0.16).
weight(next_to(second,verb-particle,finite), -0.12).
weight(next_to(second,verb-particle,lemma(',')), -0.1).
weight(next_to(second,verb-particle,lemma(werden)), -0.1).
weight(next_to(second,verb-particle,punctuation), -0.12).
weight(next_to(second,verb-particle,separator), -0.14).
weight(next_to(second,verb-particle,tensed), -0.12).
weight(next_to(second,verb-particle,verb), -0.13).
weight(next_to(second,verb-particle,werden), -0.1).
weight(next_to(second,verb-verb,aux), -0.1).
weight(next_to(second,verb-verb,infinitive), -0.1).
weight(next_to(second,verb-verb,lemma(',')), -0.28).
weight(next_to(second,verb-verb,lemma(sein)), -0.1).
weight(next_to(second,verb-verb,lemma(werden)), 0.14).
weight(next_to(second,verb-verb,lemma(zu)), -0.16).
weight(next_to(second,verb-verb,participle), 0.14).
weight(next_to(second,verb-verb,punctuation), -0.28).
weight(next_to(second,verb-verb,separator), -0.28).
weight(next_to(second,verb-verb,verb), 0.06).
weight(next_to(second,verb-verb,werden), 0.14).
weight(next_to(second,verb-verb,zu), -0.16).
weight(next_to(second,verb-zu,conjunction), -0.06).
weight(next_to(second,verb-zu,finite), -0.05).
weight(next_to(second,verb-zu,lemma(',')), -0.17).
weight(next_to(second,verb-zu,punctuation), -0.17).
weight(next_to(second,verb-zu,separator), -0.2).
weight(next_to(second,verb-zu,tensed), -0.05).
weight(next_to(second,verb-zu,verb), -0.16).
weight(next_to(second,zu-finite,lemma(erreichen)), 0.17).
weight(next_to(second,zu-particle,infinitive), -0.18).
weight(next_to(second,zu-particle,verb), -0.18).
weight(next_to(second,zu-verb,infinitive), -0.43).
weight(next_to(second,zu-verb,lemma(sagen)), -0.11).
weight(next_to(second,zu-verb,lemma(starten)), -0.1).
weight(next_to(second,zu-verb,lemma(treffen)), -0.14).
weight(next_to(second,zu-verb,lemma(überprüfen)), -0.14).
weight(next_to(second,zu-verb,verb), -0.43).
weight(outline([]), 0.5).
weight(outline([comma,comma,conjunction]), 0.34).
weight(outline([comma,conjunction,finite]), -0.24).
weight(outline([comma,conjunction,more,comma,finite]), -0.06).
weight(outline([comma,conjunction]), 0.3).
weight(outline([comma,finite,conjunction]), -0.15).
weight(outline([comma,finite,more,comma,finite]), -0.15).
weight(outline([comma,finite,more,conjunction,finite]), -0.12).
weight(outline([comma,finite,more,opener,verb]), -0.06).
weight(outline([comma,finite]), -0.52).
weight(outline([comma,opener,conjunction,verb]), -0.16).
weight(outline([comma,opener,more,conjunction,verb]), -0.1).
weight(outline([comma,opener,verb,verb]), -0.09).
weight(outline([comma,opener,verb]), -0.24).
weight(outline([comma,opener,zu]), -0.13).
weight(outline([comma,opener]), -0.28).
weight(outline([comma,zu,verb,conjunction]), -0.11).
weight(outline([comma,zu]), 0.04).
weight(outline([comma]), -0.31).
weight(outline([conjunction,conjunction]), 0.29).
weight(outline([conjunction,finite,more,opener,verb]), -0.04).
weight(outline([conjunction,finite]), -0.37).
weight(outline([conjunction,verb,conjunction]), -0.24).
weight(outline([conjunction,verb]), 0.12).
weight(outline([finite,comma,opener,verb]), -0.07).
weight(outline([finite,comma,opener]), -0.08).
weight(outline([finite,comma]), -0.06).
weight(outline([finite]), -0.23).
weight(outline([mark,conjunction]), 0.24).
weight(outline([mark,mark]), 0.28).
weight(outline([mark]), 0.34).
weight(outline([opener,verb]), -0.14).
weight(outline([opener]), -0.43).
weight(outline([verb,comma,conjunction,finite]), -0.14).
weight(outline([verb,comma,conjunction]), -0.1).
weight(outline([verb,comma,finite]), -0.12).
weight(outline([verb,comma,more,comma,finite]), -0.09).
weight(outline([verb,comma,more,comma,opener]), -0.13).
weight(outline([verb,comma,more,conjunction,finite]), -0.15).
weight(outline([verb,comma,more,conjunction,verb]), -0.08).
weight(outline([verb,comma,more,conjunction,zu]), -0.13).
weight(outline([verb,comma,more,opener,verb]), -0.1).
weight(outline([verb,comma,more,verb,conjunction]), -0.12).
weight(outline([verb,comma,more,verb,verb]), -0.05).
weight(outline([verb,comma,opener,conjunction]), -0.09).
weight(outline([verb,comma,opener,verb]), -0.25).
weight(outline([verb,comma,opener]), -0.27).
weight(outline([verb,comma,zu]), -0.35).
weight(outline([verb,comma]), -0.41).
weight(outline([verb,conjunction,finite]), -0.27).
weight(outline([verb,conjunction,more,comma,opener]), -0.05).
weight(outline([verb,conjunction,more,conjunction,finite]), -0.08).
weight(outline([verb,conjunction,more,opener,verb]), -0.1).
weight(outline([verb,conjunction]), -0.59).
weight(outline([verb,finite]), -0.17).
weight(outline([verb,opener]), -0.12).
weight(outline([verb,verb,comma]), -0.33).
weight(outline([verb,verb]), 0.19).
weight(outline([verb,zu]), -0.33).
weight(outline([verb]), 0.29).
weight(outline([zu,verb]), 0.11).
weight(outline([zu]), -0.08).
weight(outline(aux/tensed-modal/infinitive,[verb]), 0.26).
weight(outline(aux/tensed-particle/none,[comma,conjunction,more,comma,finite]), -0.05).
weight(outline(aux/tensed-particle/none,[comma,finite]), -0.12).
weight(outline(aux/tensed-verb/infinitive,[]), -0.19).
weight(outline(aux/tensed-verb/infinitive,[comma,finite]), -0.12).
weight(outline(aux/tensed-verb/infinitive,[comma,opener]), -0.06).
weight(outline(aux/tensed-verb/infinitive,[comma,zu]), 0.07).
weight(outline(aux/tensed-verb/infinitive,[conjunction,finite]), -0.1).
weight(outline(aux/tensed-verb/infinitive,[verb,comma,opener]), -0.05).
weight(outline(aux/tensed-verb/infinitive,[verb,comma,zu]), -0.08).
weight(outline(aux/tensed-verb/infinitive,[verb,conjunction,finite]), -0.06).
weight(outline(aux/tensed-verb/infinitive,[verb]), 0.04).
weight(outline(aux/tensed-verb/infinitive,[zu]), 0.06).
weight(outline(aux/tensed-verb/participle,[]), 0.36).
weight(outline(aux/tensed-verb/participle,[comma,comma,conjunction]), 0.24).
weight(outline(aux/tensed-verb/participle,[comma,finite,more,conjunction,finite]), -0.11).
weight(outline(aux/tensed-verb/participle,[comma,finite]), -0.19).
weight(outline(aux/tensed-verb/participle,[comma,opener]), -0.15).
weight(outline(aux/tensed-verb/participle,[mark]), 0.16).
weight(outline(aux/tensed-verb/participle,[verb,comma,opener,conjunction]), -0.07).
weight(outline(aux/tensed-verb/participle,[verb,conjunction,finite]), -0.12).
weight(outline(aux/tensed-verb/participle,[verb,conjunction]), -0.32).
weight(outline(aux/tensed-verb/participle,[verb]), 0.29).
weight(outline(aux/tensed-verb/unknown,[]), 0.32).
weight(outline(aux/tensed-verb/zu_infinitive,[verb,comma]), -0.1).
weight(outline(aux/tensed-werden/tensed,[comma]), -0.06).
weight(outline(aux/tensed-werden/tensed,[verb,conjunction]), -0.05).
weight(outline(aux/tensed-zu/none,[comma]), 0.05).
weight(outline(aux/tensed-zu/none,[verb,comma]), -0.14).
weight(outline(aux/tensed-zu/none,[verb]), -0.24).
weight(outline(finite-finite,[]), 0.17).
weight(outline(finite-finite,[comma,finite,more,opener,verb]), -0.06).
weight(outline(finite-finite,[comma,opener,verb]), -0.07).
weight(outline(finite-finite,[comma,opener]), -0.05).
weight(outline(finite-finite,[comma]), -0.23).
weight(outline(finite-finite,[conjunction]), -0.12).
weight(outline(finite-finite,[verb,comma,opener,verb]), -0.13).
weight(outline(finite-finite,[verb,comma,opener]), -0.08).
weight(outline(finite-finite,[verb,comma]), -0.13).
weight(outline(finite-finite,[verb,conjunction]), -0.14).
weight(outline(finite-finite,[verb]), 0.14).
weight(outline(finite-particle,[]), 0.14).
weight(outline(finite-particle,[comma,conjunction,finite]), -0.17).
weight(outline(finite-particle,[comma,conjunction,more,comma,finite]), -0.05).
weight(outline(finite-particle,[comma,finite,conjunction]), -0.1).
weight(outline(finite-particle,[comma,finite]), -0.4).
weight(outline(finite-particle,[conjunction,conjunction]), 0.31).
weight(outline(finite-particle,[conjunction,finite]), -0.22).
weight(outline(finite-particle,[conjunction]), 0.39).
weight(outline(finite-particle,[finite]), -0.24).
weight(outline(finite-particle,[mark]), 0.31).
weight(outline(finite-particle,[verb,comma,conjunction,finite]), -0.07).
weight(outline(finite-particle,[verb,comma,finite]), -0.07).
weight(outline(finite-verb,[]), 0.44).
weight(outline(finite-verb,[comma,comma,conjunction]), 0.24).
weight(outline(finite-verb,[comma,conjunction]), 0.41).
weight(outline(finite-verb,[comma,finite,more,conjunction,finite]), -0.12).
weight(outline(finite-verb,[comma,finite]), -0.27).
weight(outline(finite-verb,[comma,opener,zu]), -0.13).
weight(outline(finite-verb,[comma,opener]), -0.2).
weight(outline(finite-verb,[comma,zu]), 0.07).
weight(outline(finite-verb,[conjunction,finite]), -0.23).
weight(outline(finite-verb,[conjunction,verb,conjunction]), -0.24).
weight(outline(finite-verb,[conjunction]), 0.23).
weight(outline(finite-verb,[mark,mark]), 0.21).
weight(outline(finite-verb,[mark]), 0.21).
weight(outline(finite-verb,[verb,comma,more,conjunction,finite]), -0.15).
weight(outline(finite-verb,[verb,comma,more,conjunction,zu]), -0.13).
weight(outline(finite-verb,[verb,comma,opener,conjunction]), -0.09).
weight(outline(finite-verb,[verb,comma,opener]), -0.23).
weight(outline(finite-verb,[verb,comma,zu]), -0.29).
weight(outline(finite-verb,[verb,comma]), -0.23).
weight(outline(finite-verb,[verb,conjunction,finite]), -0.26).
weight(outline(finite-verb,[verb,conjunction]), -0.46).
weight(outline(finite-verb,[verb,verb]), 0.19).
weight(outline(finite-verb,[verb,zu]), -0.33).
weight(outline(finite-verb,[verb]), 0.13).
weight(outline(finite-verb,[zu,verb]), 0.33).
weight(outline(finite-zu,[comma,opener]), -0.12).
weight(outline(finite-zu,[comma]), 0.05).
weight(outline(finite-zu,[verb,comma]), -0.19).
weight(outline(finite-zu,[verb]), -0.24).
weight(outline(modal/tensed-aux/infinitive,[verb,verb]), 0.19).
weight(outline(modal/tensed-verb/infinitive,[]), 0.73).
weight(outline(modal/tensed-verb/infinitive,[comma,conjunction]), 0.25).
weight(outline(modal/tensed-verb/infinitive,[conjunction,verb,conjunction]), -0.24).
weight(outline(modal/tensed-verb/infinitive,[conjunction]), 0.29).
weight(outline(modal/tensed-verb/infinitive,[mark]), 0.13).
weight(outline(modal/tensed-verb/infinitive,[verb,comma,opener]), -0.09).
weight(outline(modal/tensed-verb/infinitive,[verb,conjunction]), -0.2).
weight(outline(modal/tensed-verb/participle,[]), 0.29).
weight(outline(modal/tensed-werden/infinitive,[verb]), 0.29).
weight(outline(modal/tensed-werden/participle,[verb]), 0.18).
weight(outline(particle-finite,[]), 0.28).
weight(outline(particle-finite,[comma,conjunction]), -0.09).
weight(outline(particle-finite,[comma,opener]), -0.1).
weight(outline(particle-finite,[comma]), -0.17).
weight(outline(particle-finite,[conjunction]), -0.26).
weight(outline(particle-verb,[comma,finite]), -0.06).
weight(outline(particle-verb,[comma,opener]), -0.07).
weight(outline(particle-verb,[conjunction,finite]), -0.13).
weight(outline(particle/none-modal/tensed,[conjunction]), -0.09).
weight(outline(particle/none-verb/infinitive,[conjunction,finite]), -0.06).
weight(outline(particle/none-verb/participle,[comma,finite]), -0.06).
weight(outline(particle/none-verb/tensed,[]), 0.28).
weight(outline(particle/none-verb/tensed,[comma,opener]), -0.08).
weight(outline(particle/none-verb/tensed,[comma]), -0.12).
weight(outline(particle/none-verb/tensed,[conjunction]), -0.2).
weight(outline(verb-finite,[]), 0.31).
weight(outline(verb-finite,[comma,conjunction]), -0.13).
weight(outline(verb-finite,[comma,opener,conjunction,verb]), -0.14).
weight(outline(verb-finite,[comma,opener,verb,verb]), -0.08).
weight(outline(verb-finite,[comma,opener,verb]), -0.15).
weight(outline(verb-finite,[comma,opener]), -0.16).
weight(outline(verb-finite,[comma]), -0.31).
weight(outline(verb-finite,[conjunction,finite,more,opener,verb]), -0.04).
weight(outline(verb-finite,[conjunction]), -0.38).
weight(outline(verb-finite,[finite,comma,opener,verb]), -0.07).
weight(outline(verb-finite,[finite,comma]), -0.06).
weight(outline(verb-finite,[opener]), -0.23).
weight(outline(verb-finite,[verb]), 0.3).
weight(outline(verb-particle,[]), -0.29).
weight(outline(verb-particle,[comma,conjunction,finite]), -0.06).
weight(outline(verb-particle,[comma,finite]), -0.07).
weight(outline(verb-verb,[]), 0.51).
weight(outline(verb-verb,[comma,opener,verb]), -0.13).
weight(outline(verb-verb,[verb]), 0.14).
weight(outline(verb-verb,[zu]), -0.11).
weight(outline(verb-zu,[]), -0.12).
weight(outline(verb-zu,[comma]), -0.14).
weight(outline(verb/imperative-particle/none,[]), 0.16).
weight(outline(verb/infinitive-aux/tensed,[comma]), -0.05).
weight(outline(verb/infinitive-aux/tensed,[conjunction]), -0.04).
weight(outline(verb/infinitive-modal/infinitive,[]), 0.38).
weight(outline(verb/infinitive-modal/tensed,[]), 0.23).
weight(outline(verb/infinitive-modal/tensed,[comma,opener,verb]), -0.07).
weight(outline(verb/infinitive-werden/tensed,[]), 0.21).
weight(outline(verb/infinitive-zu/none,[]), -0.36).
weight(outline(verb/infinitive-zu/none,[comma]), -0.08).
weight(outline(verb/participle-aux/infinitive,[verb]), 0.14).
weight(outline(verb/participle-aux/tensed,[]), 0.44).
weight(outline(verb/participle-aux/tensed,[comma,opener]), -0.12).
weight(outline(verb/participle-aux/tensed,[comma]), -0.21).
weight(outline(verb/participle-aux/tensed,[conjunction]), -0.28).
weight(outline(verb/participle-modal/tensed,[verb]), 0.24).
weight(outline(verb/participle-werden/infinitive,[]), 0.29).
weight(outline(verb/participle-werden/participle,[]), 0.2).
weight(outline(verb/participle-werden/tensed,[]), -0.12).
weight(outline(verb/participle-werden/tensed,[conjunction]), -0.14).
weight(outline(verb/tensed-particle/none,[]), 0.12).
weight(outline(verb/tensed-particle/none,[comma,finite]), -0.35).
weight(outline(verb/tensed-particle/none,[conjunction,conjunction]), 0.31).
weight(outline(verb/tensed-particle/none,[conjunction]), 0.39).
weight(outline(verb/tensed-particle/none,[mark]), 0.31).
weight(outline(verb/tensed-werden/tensed,[comma]), -0.09).
weight(outline(verb/tensed-werden/tensed,[conjunction]), -0.08).
weight(outline(verb/unknown-aux/tensed,[]), -0.05).
weight(outline(werden/infinitive-modal/tensed,[]), 0.19).
weight(outline(werden/participle-aux/infinitive,[]), 0.1).
weight(outline(werden/tensed-aux/tensed,[verb,conjunction]), -0.07).
weight(outline(werden/tensed-modal/tensed,[verb,comma,opener,verb]), -0.12).
weight(outline(werden/tensed-particle/none,[verb,comma,finite]), -0.07).
weight(outline(werden/tensed-verb/infinitive,[]), 0.43).
weight(outline(werden/tensed-verb/infinitive,[verb,comma,opener]), -0.09).
weight(outline(werden/tensed-verb/infinitive,[verb,comma,zu]), -0.14).
weight(outline(werden/tensed-verb/participle,[]), 0.55).
weight(outline(werden/tensed-verb/participle,[conjunction]), 0.29).
weight(outline(werden/tensed-verb/participle,[verb,conjunction,finite]), -0.18).
weight(outline(werden/tensed-verb/tensed,[]), 0.17).
weight(outline(werden/tensed-verb/tensed,[comma]), -0.13).
weight(outline(werden/tensed-verb/tensed,[verb,comma,opener]), -0.08).
weight(outline(werden/tensed-verb/tensed,[verb,comma]), -0.1).
weight(outline(werden/tensed-verb/tensed,[verb,conjunction]), -0.05).
weight(outline(zu-verb,[]), 0.69).
weight(outline(zu-verb,[verb,conjunction]), -0.15).
weight(outline(zu-verb,[verb]), -0.23).
weight(outline(zu/none-verb/infinitive,[]), 0.65).
weight(outline(zu/none-verb/infinitive,[verb]), -0.23).
weight(over(aux/finite-infinitive,adjective), 0.04).
weight(over(aux/finite-infinitive,adverb), 0.17).
weight(over(aux/finite-infinitive,article), 0.2).
weight(over(aux/finite-infinitive,conjunction), -0.16).
weight(over(aux/finite-infinitive,finite), -0.2).
weight(over(aux/finite-infinitive,infinitive), 0.41).
weight(over(aux/finite-infinitive,modal), -0.16).
weight(over(aux/finite-infinitive,noun), 0.16).
weight(over(aux/finite-infinitive,participle), -0.47).
weight(over(aux/finite-infinitive,particle), 0.44).
weight(over(aux/finite-infinitive,preposition), -0.25).
weight(over(aux/finite-infinitive,separator), 0.1).
weight(over(aux/finite-infinitive,subordinator), -0.31).
weight(over(aux/finite-infinitive,tensed), -0.2).
weight(over(aux/finite-infinitive,werden), -0.1).
weight(over(aux/finite-infinitive,zu), 0.19).
weight(over(aux/finite-none,adjective), -0.12).
weight(over(aux/finite-none,adverb), 0.11).
weight(over(aux/finite-none,article), 0.14).
weight(over(aux/finite-none,conjunction), -0.16).
weight(over(aux/finite-none,finite), -0.22).
weight(over(aux/finite-none,infinitive), -0.16).
weight(over(aux/finite-none,noun), 0.27).
weight(over(aux/finite-none,participle), -0.22).
weight(over(aux/finite-none,particle), 0.26).
weight(over(aux/finite-none,preposition), -0.2).
weight(over(aux/finite-none,punctuation), 0.09).
weight(over(aux/finite-none,separator), 0.07).
weight(over(aux/finite-none,subordinator), -0.13).
weight(over(aux/finite-none,tensed), -0.22).
weight(over(aux/finite-none,verb), -0.42).
weight(over(aux/finite-participle,adjective), -0.32).
weight(over(aux/finite-participle,adverb), -0.15).
weight(over(aux/finite-participle,aux), -0.16).
weight(over(aux/finite-participle,conjunction), -0.24).
weight(over(aux/finite-participle,finite), -0.21).
weight(over(aux/finite-participle,infinitive), 0.22).
weight(over(aux/finite-participle,noun), 0.14).
weight(over(aux/finite-participle,numeral), 0.27).
weight(over(aux/finite-participle,participle), -0.12).
weight(over(aux/finite-participle,particle), -0.18).
weight(over(aux/finite-participle,preposition), 0.51).
weight(over(aux/finite-participle,pronoun), 0.04).
weight(over(aux/finite-participle,punctuation), -0.17).
weight(over(aux/finite-participle,separator), -0.37).
weight(over(aux/finite-participle,subordinator), -0.37).
weight(over(aux/finite-participle,tensed), -0.21).
weight(over(aux/finite-participle,verb), -0.06).
weight(over(aux/finite-tensed,adjective), -0.09).
weight(over(aux/finite-tensed,adverb), -0.09).
weight(over(aux/finite-tensed,article), -0.08).
weight(over(aux/finite-tensed,conjunction), -0.1).
weight(over(aux/finite-tensed,noun), -0.13).
weight(over(aux/finite-tensed,participle), -0.06).
weight(over(aux/finite-tensed,preposition), -0.06).
weight(over(aux/finite-tensed,punctuation), -0.07).
weight(over(aux/finite-tensed,separator), -0.15).
weight(over(aux/finite-tensed,verb), -0.06).
weight(over(aux/finite-unknown,adjective), -0.16).
weight(over(aux/finite-unknown,noun), -0.1).
weight(over(aux/finite-unknown,particle), 0.2).
weight(over(aux/finite-unknown,preposition), -0.17).
weight(over(aux/finite-zu_infinitive,article), -0.16).
weight(over(aux/finite-zu_infinitive,noun), -0.18).
weight(over(aux/finite-zu_infinitive,participle), -0.1).
weight(over(aux/finite-zu_infinitive,punctuation), -0.18).
weight(over(aux/finite-zu_infinitive,separator), -0.18).
weight(over(aux/finite-zu_infinitive,verb), -0.1).
weight(over(modal/finite-infinitive,adjective), 0.21).
weight(over(modal/finite-infinitive,adverb), 0.25).
weight(over(modal/finite-infinitive,article), 0.08).
weight(over(modal/finite-infinitive,conjunction), -0.12).
weight(over(modal/finite-infinitive,finite), -0.14).
weight(over(modal/finite-infinitive,infinitive), -0.42).
weight(over(modal/finite-infinitive,modal), -0.1).
weight(over(modal/finite-infinitive,numeral), 0.21).
weight(over(modal/finite-infinitive,participle), 0.3).
weight(over(modal/finite-infinitive,particle), 0.07).
weight(over(modal/finite-infinitive,preposition), 0.23).
weight(over(modal/finite-infinitive,punctuation), -0.07).
weight(over(modal/finite-infinitive,relative), -0.07).
weight(over(modal/finite-infinitive,separator), -0.09).
weight(over(modal/finite-infinitive,subordinator), -0.21).
weight(over(modal/finite-infinitive,tensed), -0.14).
weight(over(modal/finite-infinitive,verb), -0.25).
weight(over(modal/finite-infinitive,werden), -0.05).
weight(over(modal/finite-infinitive,zu), -0.24).
weight(over(modal/finite-none,adjective), -0.13).
weight(over(modal/finite-none,adverb), -0.07).
weight(over(modal/finite-none,article), -0.15).
weight(over(modal/finite-none,infinitive), -0.09).
weight(over(modal/finite-none,noun), -0.17).
weight(over(modal/finite-none,preposition), -0.15).
weight(over(modal/finite-none,pronoun), -0.05).
weight(over(modal/finite-none,punctuation), -0.1).
weight(over(modal/finite-none,separator), -0.1).
weight(over(modal/finite-none,subordinator), -0.1).
weight(over(modal/finite-none,verb), -0.09).
weight(over(modal/finite-participle,adjective), 0.21).
weight(over(modal/finite-participle,adverb), -0.09).
weight(over(modal/finite-participle,article), 0.08).
weight(over(modal/finite-participle,noun), 0.21).
weight(over(modal/finite-participle,particle), -0.05).
weight(over(modal/finite-participle,preposition), 0.19).
weight(over(modal/finite-tensed,adverb), -0.15).
weight(over(modal/finite-tensed,article), -0.11).
weight(over(modal/finite-tensed,conjunction), -0.07).
weight(over(modal/finite-tensed,infinitive), -0.15).
weight(over(modal/finite-tensed,noun), -0.12).
weight(over(modal/finite-tensed,pronoun), -0.15).
weight(over(modal/finite-tensed,punctuation), -0.15).
weight(over(modal/finite-tensed,separator), -0.15).
weight(over(modal/finite-tensed,verb), -0.15).
weight(over(particle/particle-infinitive,adjective), -0.06).
weight(over(particle/particle-infinitive,adverb), -0.08).
weight(over(particle/particle-infinitive,article), -0.08).
weight(over(particle/particle-infinitive,conjunction), -0.1).
weight(over(particle/particle-infinitive,finite), -0.1).
weight(over(particle/particle-infinitive,modal), -0.07).
weight(over(particle/particle-infinitive,noun), -0.1).
weight(over(particle/particle-infinitive,preposition), -0.06).
weight(over(particle/particle-infinitive,pronoun), -0.06).
weight(over(particle/particle-infinitive,punctuation), -0.06).
weight(over(particle/particle-infinitive,separator), -0.12).
weight(over(particle/particle-infinitive,tensed), -0.1).
weight(over(particle/particle-infinitive,verb), -0.1).
weight(over(particle/particle-participle,adjective), -0.06).
weight(over(particle/particle-participle,adverb), -0.07).
weight(over(particle/particle-participle,article), -0.1).
weight(over(particle/particle-participle,finite), -0.08).
weight(over(particle/particle-participle,noun), -0.1).
weight(over(particle/particle-participle,preposition), -0.08).
weight(over(particle/particle-participle,punctuation), -0.09).
weight(over(particle/particle-participle,separator), -0.1).
weight(over(particle/particle-participle,tensed), -0.08).
weight(over(particle/particle-participle,verb), -0.08).
weight(over(particle/particle-participle,werden), -0.06).
weight(over(particle/particle-tensed,adjective), -0.1).
weight(over(particle/particle-tensed,adverb), -0.11).
weight(over(particle/particle-tensed,article), -0.21).
weight(over(particle/particle-tensed,conjunction), -0.3).
weight(over(particle/particle-tensed,noun), -0.15).
weight(over(particle/particle-tensed,preposition), -0.1).
weight(over(particle/particle-tensed,pronoun), -0.16).
weight(over(particle/particle-tensed,punctuation), -0.25).
weight(over(particle/particle-tensed,relative), -0.07).
weight(over(particle/particle-tensed,separator), -0.36).
weight(over(particle/particle-tensed,subordinator), -0.08).
weight(over(verb/finite-none,adjective), 0.19).
weight(over(verb/finite-none,adverb), 0.18).
weight(over(verb/finite-none,article), 0.14).
weight(over(verb/finite-none,conjunction), 0.42).
weight(over(verb/finite-none,finite), -0.11).
weight(over(verb/finite-none,noun), 0.17).
weight(over(verb/finite-none,numeral), 0.35).
weight(over(verb/finite-none,particle), -0.33).
weight(over(verb/finite-none,pronoun), 0.05).
weight(over(verb/finite-none,punctuation), 0.08).
weight(over(verb/finite-none,separator), 0.13).
weight(over(verb/finite-none,tensed), -0.11).
weight(over(verb/finite-none,unknown), 0.21).
weight(over(verb/finite-none,verb), -0.09).
weight(over(verb/finite-tensed,adjective), -0.05).
weight(over(verb/finite-tensed,adverb), -0.12).
weight(over(verb/finite-tensed,article), -0.12).
weight(over(verb/finite-tensed,conjunction), -0.1).
weight(over(verb/finite-tensed,noun), -0.12).
weight(over(verb/finite-tensed,particle), -0.09).
weight(over(verb/finite-tensed,preposition), -0.12).
weight(over(verb/finite-tensed,punctuation), -0.14).
weight(over(verb/finite-tensed,separator), -0.16).
weight(over(verb/finite-tensed,verb), -0.05).
weight(over(verb/finite-tensed,verb_particle), -0.08).
weight(over(verb/verb-infinitive,adjective), -0.07).
weight(over(verb/verb-infinitive,article), -0.07).
weight(over(verb/verb-infinitive,noun), -0.07).
weight(over(verb/verb-infinitive,participle), 0.06).
weight(over(verb/verb-infinitive,punctuation), -0.07).
weight(over(verb/verb-infinitive,separator), -0.07).
weight(over(verb/verb-infinitive,subordinator), -0.07).
weight(over(verb/verb-infinitive,verb), 0.06).
weight(over(verb/verb-infinitive,werden), 0.14).
weight(over(verb/verb-infinitive,zu), -0.16).
weight(over(verb/verb-none,adjective), -0.14).
weight(over(verb/verb-none,article), -0.2).
weight(over(verb/verb-none,aux), -0.09).
weight(over(verb/verb-none,conjunction), -0.1).
weight(over(verb/verb-none,finite), -0.12).
weight(over(verb/verb-none,infinitive), -0.09).
weight(over(verb/verb-none,noun), -0.22).
weight(over(verb/verb-none,preposition), -0.2).
weight(over(verb/verb-none,pronoun), -0.08).
weight(over(verb/verb-none,punctuation), -0.19).
weight(over(verb/verb-none,separator), -0.21).
weight(over(verb/verb-none,tensed), -0.12).
weight(over(verb/verb-none,verb), -0.17).
weight(over(verb/verb-tensed,adjective), -0.37).
weight(over(verb/verb-tensed,adverb), -0.33).
weight(over(verb/verb-tensed,article), -0.32).
weight(over(verb/verb-tensed,finite), -0.23).
weight(over(verb/verb-tensed,infinitive), -0.06).
weight(over(verb/verb-tensed,modal), -0.15).
weight(over(verb/verb-tensed,numeral), -0.08).
weight(over(verb/verb-tensed,participle), 0.19).
weight(over(verb/verb-tensed,particle), -0.12).
weight(over(verb/verb-tensed,preposition), 0.12).
weight(over(verb/verb-tensed,pronoun), -0.45).
weight(over(verb/verb-tensed,punctuation), -0.14).
weight(over(verb/verb-tensed,relative), -0.26).
weight(over(verb/verb-tensed,separator), -0.26).
weight(over(verb/verb-tensed,subordinator), -0.46).
weight(over(verb/verb-tensed,tensed), -0.23).
weight(over(verb/verb-tensed,unknown), -0.08).
weight(over(verb/verb-tensed,verb), 0.08).
weight(over(verb/verb-tensed,werden), 0.13).
weight(over(verb/verb-tensed,zu), -0.05).
weight(over(werden/finite-infinitive,adjective), 0.23).
weight(over(werden/finite-infinitive,adverb), 0.27).
weight(over(werden/finite-infinitive,article), 0.14).
weight(over(werden/finite-infinitive,noun), 0.19).
weight(over(werden/finite-infinitive,numeral), 0.18).
weight(over(werden/finite-infinitive,participle), -0.17).
weight(over(werden/finite-infinitive,particle), 0.12).
weight(over(werden/finite-infinitive,preposition), 0.16).
weight(over(werden/finite-infinitive,pronoun), 0.2).
weight(over(werden/finite-infinitive,punctuation), -0.23).
weight(over(werden/finite-infinitive,separator), -0.23).
weight(over(werden/finite-infinitive,verb), -0.23).
weight(over(werden/finite-infinitive,zu), -0.23).
weight(over(werden/finite-none,adverb), -0.1).
weight(over(werden/finite-none,article), -0.12).
weight(over(werden/finite-none,infinitive), -0.06).
weight(over(werden/finite-none,noun), -0.12).
weight(over(werden/finite-none,participle), -0.08).
weight(over(werden/finite-none,punctuation), -0.12).
weight(over(werden/finite-none,separator), -0.12).
weight(over(werden/finite-none,verb), -0.12).
weight(over(werden/finite-participle,adjective), 0.45).
weight(over(werden/finite-participle,adverb), 0.18).
weight(over(werden/finite-participle,aux), -0.14).
weight(over(werden/finite-participle,conjunction), 0.06).
weight(over(werden/finite-participle,finite), -0.18).
weight(over(werden/finite-participle,noun), 0.16).
weight(over(werden/finite-participle,numeral), 0.06).
weight(over(werden/finite-participle,participle), -0.29).
weight(over(werden/finite-participle,particle), 0.07).
weight(over(werden/finite-participle,preposition), 0.18).
weight(over(werden/finite-participle,pronoun), -0.06).
weight(over(werden/finite-participle,tensed), -0.18).
weight(over(werden/finite-participle,verb), -0.33).
weight(over(werden/finite-tensed,adjective), 0.11).
weight(over(werden/finite-tensed,adverb), 0.14).
weight(over(werden/finite-tensed,article), 0.18).
weight(over(werden/finite-tensed,conjunction), -0.2).
weight(over(werden/finite-tensed,infinitive), 0.16).
weight(over(werden/finite-tensed,noun), 0.17).
weight(over(werden/finite-tensed,numeral), 0.18).
weight(over(werden/finite-tensed,participle), -0.2).
weight(over(werden/finite-tensed,particle), -0.18).
weight(over(werden/finite-tensed,preposition), 0.15).
weight(over(werden/finite-tensed,pronoun), -0.25).
weight(over(werden/finite-tensed,punctuation), -0.29).
weight(over(werden/finite-tensed,relative), -0.08).
weight(over(werden/finite-tensed,separator), -0.39).
weight(over(werden/finite-tensed,subordinator), -0.17).
weight(over(werden/finite-tensed,verb), 0.06).
weight(over(werden/verb-infinitive,punctuation), -0.12).
weight(over(werden/verb-infinitive,separator), -0.12).
weight(over(werden/verb-tensed,pronoun), -0.18).
weight(over(werden/verb-tensed,punctuation), -0.18).
weight(over(werden/verb-tensed,separator), -0.18).
weight(over(zu/zu-infinitive,adjective), -0.09).
weight(over(zu/zu-infinitive,article), -0.22).
weight(over(zu/zu-infinitive,conjunction), -0.18).
weight(over(zu/zu-infinitive,infinitive), -0.34).
weight(over(zu/zu-infinitive,noun), -0.22).
weight(over(zu/zu-infinitive,preposition), -0.14).
weight(over(zu/zu-infinitive,punctuation), -0.13).
weight(over(zu/zu-infinitive,separator), -0.22).
weight(over(zu/zu-infinitive,subordinator), -0.05).
weight(over(zu/zu-infinitive,verb), -0.34).
weight(over(zu/zu-infinitive,zu), -0.16).
weight(over(zu/zu-tensed,adverb), -0.06).
weight(over(zu/zu-tensed,article), -0.06).
weight(over(zu/zu-tensed,conjunction), -0.13).
weight(over(zu/zu-tensed,noun), -0.22).
weight(over(zu/zu-tensed,numeral), -0.15).
weight(over(zu/zu-tensed,participle), -0.12).
weight(over(zu/zu-tensed,preposition), -0.17).
weight(over(zu/zu-tensed,punctuation), -0.22).
weight(over(zu/zu-tensed,separator), -0.27).
weight(over(zu/zu-tensed,subordinator), -0.13).
weight(resumed, -0.22).
weight(second(aux/infinitive,finite), 0.07).
weight(second(aux/infinitive,infinitive), -0.1).
weight(second(aux/infinitive,tensed), 0.07).
weight(second(aux/infinitive,verb), -0.08).
weight(second(aux/tensed,finite), -0.17).
weight(second(aux/tensed,infinitive), -0.16).
weight(second(aux/tensed,lemma(an)), -0.13).
weight(second(aux/tensed,lemma(aussprechen)), 0.13).
weight(second(aux/tensed,lemma(bekommen)), -0.07).
weight(second(aux/tensed,lemma(bestellen)), 0.18).
weight(second(aux/tensed,lemma(bezahlen)), -0.07).
weight(second(aux/tensed,lemma(bleiben)), 0.04).
weight(second(aux/tensed,lemma(dauern)), 0.16).
weight(second(aux/tensed,lemma(demolieren)), -0.07).
weight(second(aux/tensed,lemma(durchführen)), -0.23).
weight(second(aux/tensed,lemma(ein)), -0.07).
weight(second(aux/tensed,lemma(einschränken)), -0.17).
weight(second(aux/tensed,lemma(einstellen)), -0.05).
weight(second(aux/tensed,lemma(entscheiden)), 0.07).
weight(second(aux/tensed,lemma(erwarten)), -0.26).
weight(second(aux/tensed,lemma(funktionieren)), -0.05).
weight(second(aux/tensed,lemma(fühlen)), 0.14).
weight(second(aux/tensed,lemma(geben)), 0.05).
weight(second(aux/tensed,lemma(gehen)), 0.29).
weight(second(aux/tensed,lemma(haben)), -0.15).
weight(second(aux/tensed,lemma(halten)), -0.06).
weight(second(aux/tensed,lemma(hören)), -0.12).
weight(second(aux/tensed,lemma(kandidieren)), -0.23).
weight(second(aux/tensed,lemma(kaufen)), 0.18).
weight(second(aux/tensed,lemma(können)), 0.18).
weight(second(aux/tensed,lemma(kürzen)), 0.07).
weight(second(aux/tensed,lemma(lassen)), 0.32).
weight(second(aux/tensed,lemma(machen)), -0.32).
weight(second(aux/tensed,lemma(mieten)), -0.37).
weight(second(aux/tensed,lemma(murren)), -0.1).
weight(second(aux/tensed,lemma(müssen)), 0.05).
weight(second(aux/tensed,lemma(rauchen)), -0.07).
weight(second(aux/tensed,lemma(schreiben)), 0.16).
weight(second(aux/tensed,lemma(sein)), 0.2).
weight(second(aux/tensed,lemma(treffen)), -0.31).
weight(second(aux/tensed,lemma(umsetzen)), 0.14).
weight(second(aux/tensed,lemma(vergehen)), -0.12).
weight(second(aux/tensed,lemma(vergessen)), 0.3).
weight(second(aux/tensed,lemma(versuchen)), 0.05).
weight(second(aux/tensed,lemma(vorhanden)), 0.08).
weight(second(aux/tensed,lemma(warten)), 0.07).
weight(second(aux/tensed,lemma(wissen)), 0.24).
weight(second(aux/tensed,modal), 0.13).
weight(second(aux/tensed,participle), 0.18).
weight(second(aux/tensed,particle), -0.3).
weight(second(aux/tensed,tensed), -0.17).
weight(second(aux/tensed,verb), -0.07).
weight(second(aux/tensed,verb_particle), -0.3).
weight(second(aux/tensed,zu_infinitive), -0.22).
weight(second(modal/tensed,aux), 0.19).
weight(second(modal/tensed,finite), -0.15).
weight(second(modal/tensed,infinitive), 0.18).
weight(second(modal/tensed,lemma(aufpassen)), 0.1).
weight(second(modal/tensed,lemma(bekommen)), 0.12).
weight(second(modal/tensed,lemma(bekämpfen)), -0.13).
weight(second(modal/tensed,lemma(bestätigen)), -0.12).
weight(second(modal/tensed,lemma(empfehlen)), 0.31).
weight(second(modal/tensed,lemma(entscheiden)), 0.07).
weight(second(modal/tensed,lemma(essen)), 0.21).
weight(second(modal/tensed,lemma(geben)), 0.27).
weight(second(modal/tensed,lemma(gehen)), 0.09).
weight(second(modal/tensed,lemma(helfen)), 0.06).
weight(second(modal/tensed,lemma(investieren)), 0.11).
weight(second(modal/tensed,lemma(landespolitisch)), -0.15).
weight(second(modal/tensed,lemma(lassen)), -0.28).
weight(second(modal/tensed,lemma(löschen)), 0.13).
weight(second(modal/tensed,lemma(mithalten)), 0.1).
weight(second(modal/tensed,lemma(sein)), 0.21).
weight(second(modal/tensed,lemma(umsetzen)), -0.14).
weight(second(modal/tensed,lemma(vorbeischleichen)), -0.04).
weight(second(modal/tensed,lemma(warten)), 0.09).
weight(second(modal/tensed,lemma(weiterempfehlen)), 0.21).
weight(second(modal/tensed,lemma(werden)), 0.32).
weight(second(modal/tensed,lemma(zu)), -0.27).
weight(second(modal/tensed,participle), 0.28).
weight(second(modal/tensed,tensed), -0.15).
weight(second(modal/tensed,verb), 0.22).
weight(second(modal/tensed,werden), 0.31).
weight(second(modal/tensed,zu), -0.27).
weight(second(particle/none,aux), -0.14).
weight(second(particle/none,finite), -0.09).
weight(second(particle/none,infinitive), -0.16).
weight(second(particle/none,lemma(bekommen)), -0.07).
weight(second(particle/none,lemma(fahren)), -0.05).
weight(second(particle/none,lemma(geben)), -0.07).
weight(second(particle/none,lemma(haben)), -0.12).
weight(second(particle/none,lemma(kommen)), 0.2).
weight(second(particle/none,lemma(können)), -0.08).
weight(second(particle/none,lemma(sein)), -0.07).
weight(second(particle/none,lemma(werden)), -0.12).
weight(second(particle/none,modal), -0.13).
weight(second(particle/none,participle), -0.12).
weight(second(particle/none,tensed), -0.09).
weight(second(particle/none,verb), -0.24).
weight(second(particle/none,werden), -0.12).
weight(second(verb/imperative,particle), 0.16).
weight(second(verb/imperative,verb_particle), 0.16).
weight(second(verb/infinitive,aux), -0.13).
weight(second(verb/infinitive,finite), -0.07).
weight(second(verb/infinitive,infinitive), -0.14).
weight(second(verb/infinitive,lemma(haben)), -0.17).
weight(second(verb/infinitive,lemma(können)), -0.1).
weight(second(verb/infinitive,lemma(müssen)), -0.14).
weight(second(verb/infinitive,lemma(sein)), -0.05).
weight(second(verb/infinitive,lemma(sollen)), 0.11).
weight(second(verb/infinitive,lemma(werden)), -0.09).
weight(second(verb/infinitive,lemma(wollen)), 0.17).
weight(second(verb/infinitive,lemma(zu)), -0.42).
weight(second(verb/infinitive,modal), -0.04).
weight(second(verb/infinitive,particle), -0.21).
weight(second(verb/infinitive,tensed), -0.07).
weight(second(verb/infinitive,verb), -0.16).
weight(second(verb/infinitive,verb_particle), -0.21).
weight(second(verb/infinitive,werden), -0.09).
weight(second(verb/infinitive,zu), -0.42).
weight(second(verb/participle,aux), 0.15).
weight(second(verb/participle,finite), 0.08).
weight(second(verb/participle,infinitive), 0.46).
weight(second(verb/participle,lemma(an)), -0.08).
weight(second(verb/participle,lemma(haben)), 0.3).
weight(second(verb/participle,lemma(müssen)), 0.17).
weight(second(verb/participle,lemma(sein)), -0.08).
weight(second(verb/participle,lemma(werden)), 0.17).
weight(second(verb/participle,lemma(zu)), 0.21).
weight(second(verb/participle,modal), 0.24).
weight(second(verb/participle,participle), 0.1).
weight(second(verb/participle,particle), -0.19).
weight(second(verb/participle,tensed), 0.08).
weight(second(verb/participle,verb), 0.3).
weight(second(verb/participle,verb_particle), -0.19).
weight(second(verb/participle,werden), 0.17).
weight(second(verb/participle,zu), 0.21).
weight(second(verb/tensed,finite), -0.25).
weight(second(verb/tensed,lemma(ab)), 0.42).
weight(second(verb/tensed,lemma(an)), -0.13).
weight(second(verb/tensed,lemma(auf)), 0.27).
weight(second(verb/tensed,lemma(aus)), 0.29).
weight(second(verb/tensed,lemma(dar)), -0.05).
weight(second(verb/tensed,lemma(dazu)), -0.16).
weight(second(verb/tensed,lemma(durch)), 0.12).
weight(second(verb/tensed,lemma(ein)), 0.27).
weight(second(verb/tensed,lemma(fern)), -0.22).
weight(second(verb/tensed,lemma(fest)), 0.14).
weight(second(verb/tensed,lemma(hin)), -0.28).
weight(second(verb/tensed,lemma(mit)), -0.05).
weight(second(verb/tensed,lemma(statt)), 0.18).
weight(second(verb/tensed,lemma(vor)), 0.19).
weight(second(verb/tensed,lemma(werden)), -0.2).
weight(second(verb/tensed,lemma(wieder)), -0.19).
weight(second(verb/tensed,lemma(zu)), 0.11).
weight(second(verb/tensed,particle), 0.1).
weight(second(verb/tensed,tensed), -0.25).
weight(second(verb/tensed,verb), -0.2).
weight(second(verb/tensed,verb_particle), 0.1).
weight(second(verb/tensed,werden), -0.2).
weight(second(verb/unknown,aux), -0.13).
weight(second(verb/unknown,finite), -0.16).
weight(second(verb/unknown,particle), -0.21).
weight(second(verb/unknown,tensed), -0.16).
weight(second(verb/unknown,verb), -0.13).
weight(second(verb/unknown,verb_particle), -0.21).
weight(second(verb/zu_infinitive,aux), -0.09).
weight(second(verb/zu_infinitive,finite), -0.1).
weight(second(verb/zu_infinitive,lemma(sein)), -0.09).
weight(second(verb/zu_infinitive,tensed), -0.1).
weight(second(verb/zu_infinitive,verb), -0.1).
weight(second(werden/infinitive,finite), 0.16).
weight(second(werden/infinitive,lemma(müssen)), 0.13).
weight(second(werden/infinitive,modal), 0.19).
weight(second(werden/infinitive,tensed), 0.16).
weight(second(werden/participle,aux), 0.16).
weight(second(werden/participle,lemma(sein)), 0.16).
weight(second(werden/participle,modal), -0.14).
weight(second(werden/tensed,finite), -0.04).
weight(second(werden/tensed,infinitive), 0.27).
weight(second(werden/tensed,lemma(an)), -0.07).
weight(second(werden/tensed,lemma(austauschen)), -0.06).
weight(second(werden/tensed,lemma(beantworten)), 0.08).
weight(second(werden/tensed,lemma(beraten)), 0.1).
weight(second(werden/tensed,lemma(dauern)), -0.1).
weight(second(werden/tensed,lemma(empfehlen)), 0.12).
weight(second(werden/tensed,lemma(erhalten)), -0.05).
weight(second(werden/tensed,lemma(erledigen)), 0.13).
weight(second(werden/tensed,lemma(geben)), -0.24).
weight(second(werden/tensed,lemma(haben)), -0.15).
weight(second(werden/tensed,lemma(können)), -0.09).
weight(second(werden/tensed,lemma(registrieren)), -0.11).
weight(second(werden/tensed,lemma(sein)), 0.05).
weight(second(werden/tensed,lemma(werden)), -0.15).
weight(second(werden/tensed,lemma(wollen)), 0.19).
weight(second(werden/tensed,lemma(zu)), -0.16).
weight(second(werden/tensed,modal), 0.12).
weight(second(werden/tensed,participle), 0.09).
weight(second(werden/tensed,particle), -0.22).
weight(second(werden/tensed,tensed), -0.04).
weight(second(werden/tensed,verb), 0.12).
weight(second(werden/tensed,verb_particle), -0.22).
weight(second(werden/tensed,werden), -0.19).
weight(second(werden/tensed,zu), -0.16).
weight(second(zu/none,aux), 0.07).
weight(second(zu/none,infinitive), 0.24).
weight(second(zu/none,lemma(ausklingen)), -0.07).
weight(second(zu/none,lemma(besuchen)), 0.06).
weight(second(zu/none,lemma(empfehlen)), 0.2).
weight(second(zu/none,lemma(geben)), -0.13).
weight(second(zu/none,lemma(haben)), -0.09).
weight(second(zu/none,lemma(lassen)), -0.08).
weight(second(zu/none,lemma(liefern)), -0.05).
weight(second(zu/none,lemma(machen)), 0.14).
weight(second(zu/none,lemma(müssen)), -0.1).
weight(second(zu/none,lemma(sein)), 0.13).
weight(second(zu/none,lemma(werden)), -0.05).
weight(second(zu/none,modal), -0.08).
weight(second(zu/none,particle), -0.18).
weight(second(zu/none,verb), 0.18).
weight(second(zu/none,verb_particle), -0.18).
weight(words(aux/infinitive-verb/infinitive), -0.1).
weight(words(aux/tensed-aux/participle), 0.2).
weight(words(aux/tensed-modal/infinitive), 0.13).
weight(words(aux/tensed-particle/none), -0.3).
weight(words(aux/tensed-verb/infinitive), -0.15).
weight(words(aux/tensed-verb/participle), 0.09).
weight(words(aux/tensed-verb/zu_infinitive), -0.22).
weight(words(aux/tensed-werden/infinitive), -0.22).
weight(words(aux/tensed-werden/participle), 0.26).
weight(words(aux/tensed-werden/tensed), -0.17).
weight(words(modal/tensed-aux/infinitive), 0.19).
weight(words(modal/tensed-verb/infinitive), 0.08).
weight(words(modal/tensed-verb/participle), 0.21).
weight(words(modal/tensed-werden/infinitive), 0.31).
weight(words(modal/tensed-werden/participle), 0.18).
weight(words(modal/tensed-werden/tensed), -0.15).
weight(words(modal/tensed-zu/none), -0.27).
weight(words(particle/none-aux/tensed), -0.14).
weight(words(particle/none-modal/tensed), -0.13).
weight(words(particle/none-verb/infinitive), -0.15).
weight(words(particle/none-verb/participle), -0.12).
weight(words(particle/none-verb/tensed), 0.05).
weight(words(particle/none-werden/tensed), -0.1).
weight(words(verb/imperative-particle/none), 0.16).
weight(words(verb/infinitive-aux/tensed), -0.13).
weight(words(verb/infinitive-modal/infinitive), -0.05).
weight(words(verb/infinitive-particle/none), -0.21).
weight(words(verb/infinitive-werden/infinitive), -0.13).
weight(words(verb/infinitive-zu/none), -0.42).
weight(words(verb/participle-aux/infinitive), 0.3).
weight(words(verb/participle-modal/tensed), 0.24).
weight(words(verb/participle-particle/none), -0.19).
weight(words(verb/participle-werden/infinitive), 0.29).
weight(words(verb/participle-werden/participle), 0.1).
weight(words(verb/participle-zu/none), 0.21).
weight(words(verb/tensed-particle/none), 0.1).
weight(words(verb/tensed-werden/tensed), -0.25).
weight(words(verb/unknown-aux/tensed), -0.16).
weight(words(verb/unknown-particle/none), -0.21).
weight(words(verb/zu_infinitive-aux/tensed), -0.09).
weight(words(werden/infinitive-modal/tensed), 0.19).
weight(words(werden/participle-aux/infinitive), 0.1).
weight(words(werden/participle-modal/tensed), -0.14).
weight(words(werden/participle-verb/infinitive), -0.13).
weight(words(werden/tensed-aux/infinitive), 0.18).
weight(words(werden/tensed-aux/tensed), -0.2).
weight(words(werden/tensed-modal/tensed), 0.12).
weight(words(werden/tensed-particle/none), -0.22).
weight(words(werden/tensed-verb/infinitive), 0.21).
weight(words(werden/tensed-verb/participle), 0.11).
weight(words(werden/tensed-verb/tensed), -0.09).
weight(words(werden/tensed-werden/tensed), -0.11).
weight(words(werden/tensed-zu/none), -0.16).
weight(words(zu/none-aux/tensed), 0.05).
weight(words(zu/none-modal/tensed), -0.12).
weight(words(zu/none-particle/none), -0.18).
weight(words(zu/none-verb/infinitive), 0.21).
