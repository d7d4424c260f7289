:- module('rules_groups', []).
:- encoding(utf8).

% Learned by arbolog from village.xml.
% It is read as data.

version(1).
language('language.pl').

% A class has its word, its form, and its features. Words with the same variable agree.
% N/M says that of the M times that the rule applied in training, the words were together N times.

% Seen 6 times: feiert
verb_group(vg(Verb), [], 0/0) -->
    verb(Verb, tensed).

% Seen once: hat
verb_group(vg(Aux), [], 0/0) -->
    aux(Aux, tensed).

% Seen once: gebacken
verb_group(vg(Verb), [], 0/0) -->
    verb(Verb, participle).

% Seen once: finden … herein
verb_group(vg(Verb, Particle), Gaps, 1/1) -->
    verb(Verb, tensed),
    gap([], Gaps),
    particle(Particle).

% Seen once: wollen … tanzen
verb_group(vg(Modal, Verb), Gaps, 1/1) -->
    modal(Modal, tensed),
    gap([], Gaps),
    verb(Verb, infinitive).

