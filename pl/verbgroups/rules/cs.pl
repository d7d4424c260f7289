:- module('rules_cs', []).
:- encoding(utf8).

% Learned by arbolog from cs_cltt-ud-dev.conllu, cs_cltt-ud-test.conllu, cs_cltt-ud-train.conllu, cs_poetry-ud-test.conllu, cs_cac-ud-dev.conllu.
% The data are UD Czech-CLTT, Czech-Poetry and Czech-CAC, by their Universal Dependencies contributors. This file is under CC BY-SA 4.0.
% It is read as data.

version(2).
language('cs').

% A class has its word, its form, and its person, number, gender. Words with the same variable agree.
% N/M says that of the M times that the rule applied in training, the words were together N times.

% Seen 1298 times: lze
verb_group(vg(K5), [], 1886/1886) -->
    k5(K5, present, _, _, _).

% Seen 487 times: se … odpisuje
verb_group(vg(ReflexPron, K5), Gaps, 481/512) -->
    reflex_pron(ReflexPron),
    gap([], Gaps),
    k5(K5, present, _, _, _).

% Seen 391 times: je
verb_group(vg(Be), [], 638/638) -->
    be(Be, present, _, _, _).

% Seen 278 times: nabyla
verb_group(vg(K5), [], 416/416) -->
    k5(K5, past, _, _, _).

% Seen 194 times: mají
verb_group(vg(Modal), [], 384/384) -->
    modal(Modal, present, _, _, _).

% Seen 193 times: použít
verb_group(vg(K5), [], 519/519) -->
    k5(K5, infinitive, _, _, _).

% Seen 167 times: je sestaven
verb_group(vg(Be, K5), Gaps, 168/173) -->
    be(Be, present, _, Nbe, _),
    gap([], Gaps),
    k5(K5, passive, _, N, _),
    {check_num(N, Nbe, Be)}.

% Seen 120 times: může … zohlednit
verb_group(vg(Modal, K5), Gaps, 139/155) -->
    modal(Modal, present, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 96 times: použije se
verb_group(vg(K5, ReflexPron), Gaps, 97/129) -->
    k5(K5, present, _, _, _),
    gap([], Gaps),
    reflex_pron(ReflexPron).

% Seen 75 times: byl … uveden
verb_group(vg(Be, K5), Gaps, 79/80) -->
    be(Be, past, _, N, G),
    gap([], Gaps),
    k5(K5, passive, _, N, G).

% Seen 71 times: zavedena
verb_group(vg(K5), [], 383/383) -->
    k5(K5, passive, _, _, _).

% Seen 71 times: jsou … vést
verb_group(vg(Be, K5), Gaps, 76/104) -->
    be(Be, present, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 44 times: se staly
verb_group(vg(ReflexPron, K5), Gaps, 52/57) -->
    reflex_pron(ReflexPron),
    gap([], Gaps),
    k5(K5, past, _, _, _).

% Seen 37 times: by … ovlivnily
verb_group(vg(Cond, K5), Gaps, 42/45) -->
    cond(Cond, conditional, _, Ncond, _),
    gap([], Gaps),
    k5(K5, past, _, N, _),
    {check_num(N, Ncond, Cond)}.

% Seen 35 times: být zveřejněny
verb_group(vg(Be, K5), Gaps, 38/38) -->
    be(Be, infinitive, _, _, _),
    gap([], Gaps),
    k5(K5, passive, _, _, _).

% Seen 32 times: budou účtovat
verb_group(vg(Be, K5), Gaps, 39/45) -->
    be(Be, future, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 31 times: Dal
verb_group(vg(Modal), [], 76/76) -->
    modal(Modal, past, _, _, _).

% Seen 26 times: slož
verb_group(vg(K5), [], 32/32) -->
    k5(K5, imperative, _, _, _).

% Seen 25 times: nebyla
verb_group(vg(Be), [], 119/119) -->
    be(Be, past, _, _, _).

% Seen 19 times: nesmějí mít
verb_group(vg(Modal1, Modal2), Gaps, 20/22) -->
    modal(Modal1, present, _, _, _),
    gap([], Gaps),
    modal(Modal2, infinitive, _, _, _).

% Seen 19 times: rozlétla se
verb_group(vg(K5, ReflexPron), [], 19/25) -->
    k5(K5, past, _, _, _),
    reflex_pron(ReflexPron).

% Seen 16 times: nesmí být
verb_group(vg(Modal, Be), Gaps, 20/51) -->
    modal(Modal, present, _, _, _),
    gap([], Gaps),
    be(Be, infinitive, _, _, _).

% Seen 16 times: bude uplatněna
verb_group(vg(Be, K5), Gaps, 16/16) -->
    be(Be, future, _, Nbe, _),
    gap([], Gaps),
    k5(K5, passive, _, N, _),
    {check_num(N, Nbe, Be)}.

% Seen 16 times: bude
verb_group(vg(Be), [], 75/75) -->
    be(Be, future, _, _, _).

% Seen 15 times: se nemusí odpisovat
verb_group(vg(ReflexPron, Modal, K5), Gaps, 15/18) -->
    reflex_pron(ReflexPron),
    gap([], Gaps1),
    modal(Modal, present, _, _, _),
    gap(Gaps1, Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 12 times: vzbudil jsi
verb_group(vg(K5, Be), [], 12/12) -->
    k5(K5, past, _, N, _),
    be(Be, personal, _, Nbe, _),
    {check_num(N, Nbe, Be)}.

% Seen 10 times: jsem viděl
verb_group(vg(Be, K5), Gaps, 11/11) -->
    be(Be, personal, _, Nbe, _),
    gap([], Gaps),
    k5(K5, past, _, N, _),
    {check_num(N, Nbe, Be)}.

% Seen 9 times: nejsem
verb_group(vg(Be), [], 41/41) -->
    be(Be, personal, _, _, _).

% Seen 8 times: by … mohla získat
verb_group(vg(Cond, Modal, K5), Gaps, 11/12) -->
    cond(Cond, conditional, _, Ncond, _),
    gap([], Gaps1),
    modal(Modal, past, _, N, _),
    gap(Gaps1, Gaps),
    k5(K5, infinitive, _, _, _),
    {check_num(N, Ncond, Cond)}.

% Seen 8 times: podrobit se
verb_group(vg(K5, ReflexPron), [], 13/24) -->
    k5(K5, infinitive, _, _, _),
    reflex_pron(ReflexPron).

% Seen 8 times: nech
verb_group(vg(Modal), [], 13/13) -->
    modal(Modal, imperative, _, _, _).

% Seen 7 times: měla zaúčtovat
verb_group(vg(Modal, K5), Gaps, 27/29) -->
    modal(Modal, past, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 7 times: by bylo
verb_group(vg(Cond, Be), Gaps, 13/13) -->
    cond(Cond, conditional, _, Ncond, _),
    gap([], Gaps),
    be(Be, past, _, N, _),
    {check_num(N, Ncond, Cond)}.

% Seen 7 times: počínaje
verb_group(vg(K5), [], 7/7) -->
    k5(K5, transgressive, _, _, _).

% Seen 7 times: žít neumím
verb_group(vg(K5, Modal), [], 9/16) -->
    k5(K5, infinitive, _, _, _),
    modal(Modal, present, _, _, _).

% Seen 6 times: by se … rovnal
verb_group(vg(Cond, ReflexPron, K5), Gaps, 6/7) -->
    cond(Cond, conditional, _, Ncond, _),
    gap([], Gaps1),
    reflex_pron(ReflexPron),
    gap(Gaps1, Gaps),
    k5(K5, past, _, N, _),
    {check_num(N, Ncond, Cond)}.

% Seen 6 times: by byly účtovány
verb_group(vg(Cond, Be, K5), Gaps, 6/6) -->
    cond(Cond, conditional, _, Ncond, _),
    gap([], Gaps1),
    be(Be, past, _, N, G),
    gap(Gaps1, Gaps),
    k5(K5, passive, _, N, G),
    {check_num(N, Ncond, Cond)}.

% Seen 4 times: je … oprávněn účtovat
verb_group(vg(Be, K52, K53), Gaps, 4/9) -->
    be(Be, present, _, Nbe, _),
    gap([], Gaps1),
    k5(K52, passive, _, N, _),
    gap(Gaps1, Gaps),
    k5(K53, infinitive, _, _, _),
    {check_num(N, Nbe, Be)}.

% Seen 4 times: se rozhodla zajistit
verb_group(vg(ReflexPron, Modal, K5), Gaps, 6/8) -->
    reflex_pron(ReflexPron),
    modal(Modal, past, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 4 times: mít
verb_group(vg(Modal), [], 31/31) -->
    modal(Modal, infinitive, _, _, _).

% Seen 4 times: by … neměla
verb_group(vg(Cond, Modal), Gaps, 18/18) -->
    cond(Cond, conditional, _, Ncond, _),
    gap([], Gaps),
    modal(Modal, past, _, N, _),
    {check_num(N, Ncond, Cond)}.

% Seen 4 times: Nech stát
verb_group(vg(Modal, K5), Gaps, 4/5) -->
    modal(Modal, imperative, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 4 times: Měl jsem
verb_group(vg(Modal, Be), [], 5/5) -->
    modal(Modal, past, _, N, _),
    be(Be, personal, _, Nbe, _),
    {check_num(N, Nbe, Be)}.

% Seen 4 times: by
verb_group(vg(Cond), [], 82/82) -->
    cond(Cond, conditional, _, _, _).

% Seen 4 times: chcem se snésti
verb_group(vg(Modal, ReflexPron, K5), Gaps, 4/6) -->
    modal(Modal, present, _, _, _),
    reflex_pron(ReflexPron),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 4 times: bude se … zdát
verb_group(vg(Be, ReflexPron, K5), Gaps, 3/3) -->
    be(Be, future, _, _, _),
    reflex_pron(ReflexPron),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 3 times: se bude sestavovat
verb_group(vg(ReflexPron, Be, K5), Gaps, 3/5) -->
    reflex_pron(ReflexPron),
    be(Be, future, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 3 times: se vést
verb_group(vg(ReflexPron, K5), [], 40/54) -->
    reflex_pron(ReflexPron),
    k5(K5, infinitive, _, _, _).

% Seen 3 times: nejsou … mít
verb_group(vg(Be, Modal), Gaps, 4/4) -->
    be(Be, present, _, _, _),
    gap([], Gaps),
    modal(Modal, infinitive, _, _, _).

% Seen 3 times: musí být podepsán
verb_group(vg(Modal, Be, K5), [], 3/34) -->
    modal(Modal, present, _, Nmodal, _),
    be(Be, infinitive, _, _, _),
    k5(K5, passive, _, N, _),
    {check_num(N, Nmodal, Modal)}.

% Seen 3 times: zjasnily by
verb_group(vg(K5, Cond), [], 3/4) -->
    k5(K5, past, _, N, _),
    cond(Cond, conditional, _, Ncond, _),
    {check_num(N, Ncond, Cond)}.

% Seen 3 times: budiž
verb_group(vg(Be), [], 4/4) -->
    be(Be, imperative, _, _, _).

% Seen 3 times: zdej se
verb_group(vg(K5, ReflexPron), [], 3/3) -->
    k5(K5, imperative, _, _, _),
    reflex_pron(ReflexPron).

% Seen 2 times: přestaly být
verb_group(vg(Modal, Be), [], 2/7) -->
    modal(Modal, past, _, _, _),
    be(Be, infinitive, _, _, _).

% Seen 2 times: zabraňovala … pokračovat
verb_group(vg(K51, K52), Gaps, 3/8) -->
    k5(K51, past, _, _, _),
    gap([], Gaps),
    k5(K52, infinitive, _, _, _).

% Seen 2 times: ověřeny byly
verb_group(vg(K5, Be), [], 2/2) -->
    k5(K5, passive, _, N, G),
    be(Be, past, _, N, G).

% Seen 2 times: se má
verb_group(vg(ReflexPron, Modal), [], 20/23) -->
    reflex_pron(ReflexPron),
    modal(Modal, present, _, _, _).

% Seen 2 times: musel … si … kopat
verb_group(vg(Modal, ReflexPron, K5), Gaps, 4/4) -->
    modal(Modal, past, _, _, _),
    gap([], Gaps1),
    reflex_pron(ReflexPron),
    gap(Gaps1, Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 2 times: přijdu … vyplakat
verb_group(vg(K51, K52), Gaps, 2/72) -->
    k5(K51, present, _, _, _),
    gap([], Gaps),
    k5(K52, infinitive, _, _, _).

% Seen 2 times: být
verb_group(vg(Be), [], 61/61) -->
    be(Be, infinitive, _, _, _).

% Seen 2 times: pomyslit si můžeš
verb_group(vg(K5, ReflexPron, Modal), [], 2/5) -->
    k5(K5, infinitive, _, _, _),
    reflex_pron(ReflexPron),
    modal(Modal, present, _, _, _).

% Seen 2 times: naslouchat budeš
verb_group(vg(K5, Be), [], 2/4) -->
    k5(K5, infinitive, _, _, _),
    be(Be, future, _, _, _).

% Seen 2 times: by se … nemohlo říct
verb_group(vg(Cond, ReflexPron, Modal, K5), Gaps, 2/3) -->
    cond(Cond, conditional, _, Ncond, _),
    reflex_pron(ReflexPron),
    gap([], Gaps),
    modal(Modal, past, _, N, _),
    k5(K5, infinitive, _, _, _),
    {check_num(N, Ncond, Cond)}.

% Seen once: bude … podrobit se
verb_group(vg(Be, K5, ReflexPron), Gaps, 1/1) -->
    be(Be, future, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _),
    reflex_pron(ReflexPron).

% Seen once: jsou … umožnit … seznámit se
verb_group(vg(Be, Modal, K5, ReflexPron), Gaps, 1/1) -->
    be(Be, present, _, _, _),
    gap([], Gaps1),
    modal(Modal, infinitive, _, _, _),
    gap(Gaps1, Gaps),
    k5(K5, infinitive, _, _, _),
    reflex_pron(ReflexPron).

% Seen once: nemusí být … pokračovat
verb_group(vg(Modal, Be, K5), Gaps, 1/3) -->
    modal(Modal, present, _, _, _),
    be(Be, infinitive, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen once: spočinout … nech
verb_group(vg(K5, Modal), Gaps, 1/1) -->
    k5(K5, infinitive, _, _, _),
    gap([], Gaps),
    modal(Modal, imperative, _, _, _).

% Seen once: musil jsi umřít
verb_group(vg(Modal, Be, K5), [], 1/1) -->
    modal(Modal, past, _, N, G),
    be(Be, past, _, N, G),
    k5(K5, infinitive, _, _, _).

% Seen once: by … si viset přál
verb_group(vg(Cond, ReflexPron, K5, Modal), Gaps, 1/1) -->
    cond(Cond, conditional, _, Ncond, _),
    gap([], Gaps),
    reflex_pron(ReflexPron),
    k5(K5, infinitive, _, _, _),
    modal(Modal, past, _, N, _),
    {check_num(N, Ncond, Cond)}.

% Seen once: bylo … zříti
verb_group(vg(Be, K5), Gaps, 3/11) -->
    be(Be, past, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen once: jsi svrz’
verb_group(vg(Be, K5), [], 1/1) -->
    be(Be, personal, P, Nbe, _),
    k5(K5, imperative, P, N, _),
    {check_num(N, Nbe, Be)}.

% Seen once: bude videm
verb_group(vg(Be, K5), [], 1/1) -->
    be(Be, future, _, Nbe, _),
    k5(K5, present, _, N, _),
    {check_num(N, Nbe, Be)}.

% Seen once: zpíjet chtěla
verb_group(vg(K5, Modal), [], 2/3) -->
    k5(K5, infinitive, _, _, _),
    modal(Modal, past, _, _, _).

% Seen once: vyssáta být prahla
verb_group(vg(K51, Be, K53), [], 1/1) -->
    k5(K51, passive, _, N, G),
    be(Be, infinitive, _, _, _),
    k5(K53, past, _, N, G).

% Seen once: Došel jsi
verb_group(vg(K5, Be), [], 1/1) -->
    k5(K5, past, _, N, G),
    be(Be, past, _, Nbe, G),
    {check_num(N, Nbe, Be)}.

% Seen once: čekat zdají se
verb_group(vg(K51, K52, ReflexPron), [], 1/1) -->
    k5(K51, infinitive, _, _, _),
    k5(K52, present, _, _, _),
    reflex_pron(ReflexPron).

% Seen once: slézt … dopřeje
verb_group(vg(K51, K52), Gaps, 2/12) -->
    k5(K51, infinitive, _, _, _),
    gap([], Gaps),
    k5(K52, present, _, _, _).

% Seen once: by … měl … si zvolit
verb_group(vg(Cond, Modal, ReflexPron, K5), Gaps, 1/1) -->
    cond(Cond, conditional, _, Ncond, _),
    gap([], Gaps1),
    modal(Modal, past, _, N, _),
    gap(Gaps1, Gaps),
    reflex_pron(ReflexPron),
    k5(K5, infinitive, _, _, _),
    {check_num(N, Ncond, Cond)}.

% Seen once: buď … odevzdáno
verb_group(vg(Be, K5), Gaps, 1/1) -->
    be(Be, imperative, _, Nbe, _),
    gap([], Gaps),
    k5(K5, passive, _, N, _),
    {check_num(N, Nbe, Be)}.

% Seen once: rač prostřít
verb_group(vg(K51, K52), [], 1/2) -->
    k5(K51, imperative, _, _, _),
    k5(K52, infinitive, _, _, _).

% Seen once: neuměl … zapomnět’
verb_group(vg(Modal1, Modal2), Gaps, 2/2) -->
    modal(Modal1, past, _, _, _),
    gap([], Gaps),
    modal(Modal2, infinitive, _, _, _).

% Seen once: jsme … měli
verb_group(vg(Be, Modal), Gaps, 3/3) -->
    be(Be, personal, _, Nbe, _),
    gap([], Gaps),
    modal(Modal, past, _, N, _),
    {check_num(N, Nbe, Be)}.

% Seen once: žíti … jsme chtěli
verb_group(vg(K5, Be, Modal), Gaps, 0/1) -->
    k5(K5, infinitive, _, _, _),
    gap([], Gaps),
    be(Be, personal, _, Nbe, _),
    modal(Modal, past, _, N, _),
    {check_num(N, Nbe, Be)}.

% Seen once: otráven je
verb_group(vg(K5, Be), [], 1/3) -->
    k5(K5, passive, _, N, _),
    be(Be, present, _, Nbe, _),
    {check_num(N, Nbe, Be)}.

% Seen once: být chtěl
verb_group(vg(Be, Modal), [], 1/1) -->
    be(Be, infinitive, _, _, _),
    modal(Modal, past, _, _, _).

% Seen once: chtít … kouzlit
verb_group(vg(Modal, K5), Gaps, 2/4) -->
    modal(Modal, infinitive, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen once: bychom … byli … oplívat
verb_group(vg(Cond, Be, K5), Gaps, 1/7) -->
    cond(Cond, conditional, _, Ncond, _),
    gap([], Gaps1),
    be(Be, past, _, N, _),
    gap(Gaps1, Gaps),
    k5(K5, infinitive, _, _, _),
    {check_num(N, Ncond, Cond)}.

% Seen once: připravena … naplnit
verb_group(vg(K51, K52), Gaps, 5/9) -->
    k5(K51, passive, _, _, _),
    gap([], Gaps),
    k5(K52, infinitive, _, _, _).

% Seen once: by … se mohlo
verb_group(vg(Cond, ReflexPron, Modal), Gaps, 4/4) -->
    cond(Cond, conditional, _, Ncond, _),
    gap([], Gaps),
    reflex_pron(ReflexPron),
    modal(Modal, past, _, N, _),
    {check_num(N, Ncond, Cond)}.

% Seen once: rozhodli jsme se přijmout
verb_group(vg(Modal, Be, ReflexPron, K5), [], 1/1) -->
    modal(Modal, past, _, N, _),
    be(Be, personal, _, Nbe, _),
    reflex_pron(ReflexPron),
    k5(K5, infinitive, _, _, _),
    {check_num(N, Nbe, Be)}.

% Seen once: sklidit … zdůraznila
verb_group(vg(K51, K52), Gaps, 0/1) -->
    k5(K51, infinitive, _, _, _),
    gap([], Gaps),
    k5(K52, past, _, _, _).

% Seen once: jsme mohli poslat
verb_group(vg(Be, Modal, K5), [], 1/2) -->
    be(Be, personal, _, Nbe, _),
    modal(Modal, past, _, N, _),
    k5(K5, infinitive, _, _, _),
    {check_num(N, Nbe, Be)}.

% Seen once: jsme se zeptali
verb_group(vg(Be, ReflexPron, K5), [], 1/1) -->
    be(Be, personal, _, Nbe, _),
    reflex_pron(ReflexPron),
    k5(K5, past, _, N, _),
    {check_num(N, Nbe, Be)}.

% Seen once: by dovedli dát
verb_group(vg(Cond, Modal2, Modal3), [], 1/1) -->
    cond(Cond, conditional, _, Ncond, _),
    modal(Modal2, past, _, N, _),
    modal(Modal3, infinitive, _, _, _),
    {check_num(N, Ncond, Cond)}.

% Seen once: si zvykla žít
verb_group(vg(ReflexPron, K52, K53), [], 1/2) -->
    reflex_pron(ReflexPron),
    k5(K52, past, _, _, _),
    k5(K53, infinitive, _, _, _).

% Seen once: si pořiďte
verb_group(vg(ReflexPron, K5), [], 1/2) -->
    reflex_pron(ReflexPron),
    k5(K5, imperative, _, _, _).

% Seen once: si … nemůžeme dovolit
verb_group(vg(ReflexPron, Modal2, Modal3), Gaps, 1/1) -->
    reflex_pron(ReflexPron),
    gap([], Gaps),
    modal(Modal2, present, _, _, _),
    modal(Modal3, infinitive, _, _, _).

% A comma or conjunction divides two clauses if one of these holds.

% Right in 969 of 974.
boundary(Word, Left, Right) :-
    p(Right, somewhere, somewhere([verb])),
    p(Word, first(1), somewhere([verb_before])),
    p(Word, first(1), somewhere([lemma(',')])),
    p(Left, somewhere, somewhere([verb])).

% Right in 745 of 803.
boundary(Word, _, Right) :-
    p(Right, somewhere, somewhere([verb])),
    p(Word, first(1), somewhere([verb_before])),
    p(Right, first(2), n_times(0, noun)),
    p(Right, somewhere, somewhere([finite])).

% Right in 114 of 116.
boundary(Word, _, Right) :-
    p(Word, first(1), somewhere([verb_after])),
    p(Word, first(1), somewhere([lemma(',')])),
    p(Right, first(2), n_times(0, noun)),
    p(Right, first(2), somewhere([relative])).

% Right in 63 of 64.
boundary(Word, Left, Right) :-
    p(Word, first(1), somewhere([verb_after])),
    p(Left, somewhere, somewhere([k5])),
    p(Right, somewhere, somewhere([verb])),
    p(Right, first(2), somewhere([k5])).

% Right in 84 of 86.
boundary(Word, Left, Right) :-
    p(Word, first(1), somewhere([verb_after])),
    p(Right, first(2), always([separator])),
    p(Left, somewhere, somewhere([verb])),
    p(Left, first(4), somewhere([k5])).

% Right in 113 of 142.
boundary(Word, _, Right) :-
    p(Right, somewhere, somewhere([verb])),
    p(Word, first(1), somewhere([verb_before])),
    p(Right, first(2), somewhere([noun])),
    p(Word, first(1), n_times(0, conjunction)).

% Right in 42 of 51.
boundary(Word, Left, Right) :-
    p(Left, first(1), somewhere([punctuation])),
    p(Word, first(1), somewhere([verb_after])),
    p(Word, first(1), somewhere([verb_before])),
    p(Right, somewhere, somewhere([case(1)])).

% Right in 83 of 115.
boundary(Word, Left, Right) :-
    p(Right, first(2), always([separator])),
    p(Word, first(1), somewhere([verb_after])),
    p(Word, first(1), somewhere([verb_before])),
    p(Left, first(4), n_times(0, punctuation)).

% Right in 22 of 24.
boundary(Word, Left, Right) :-
    p(Left, somewhere, n_times(1, relative)),
    p(Word, first(1), somewhere([lemma(',')])),
    p(Right, somewhere, somewhere([preposition])),
    p(Right, somewhere, somewhere([case(2)])).

% Right in 28 of 33.
boundary(Word, Left, _) :-
    p(Left, first(4), somewhere([k5])),
    p(Word, first(1), somewhere([lemma(',')])),
    p(Left, somewhere, somewhere([lemma(',')])),
    p(Left, first(1), somewhere([verb])).

% Right in 35 of 35.
boundary(Word, Left, Right) :-
    p(Right, first(1), somewhere([subordinator])),
    p(Right, first(4), n_times(0, separator)),
    p(Word, first(1), somewhere([verb_after])),
    p(Left, first(4), n_times(0, be)).

% Right in 28 of 31.
boundary(Word, Left, Right) :-
    p(Left, somewhere, somewhere([finite])),
    p(Word, first(1), somewhere([verb_after])),
    p(Right, somewhere, somewhere([finite])),
    p(Right, first(4), somewhere([case(other)])).

% Right in 12 of 14.
boundary(Word, Left, Right) :-
    p(Left, first(2), always([lemma(',')])),
    p(Right, somewhere, n_times(1, noun)),
    p(Right, first(2), somewhere([case(other)])),
    p(Word, first(1), somewhere([verb_after])).

% Right in 9 of 9.
boundary(Word, Left, Right) :-
    p(Left, somewhere, somewhere([lemma(který)])),
    p(Word, first(1), somewhere([lemma(',')])),
    p(Right, first(4), somewhere([lemma(den)])).

% Right in 12 of 14.
boundary(Word, Left, Right) :-
    p(Left, first(2), always([lemma(',')])),
    p(Word, first(1), n_times(0, lemma('"'))),
    p(Right, first(1), n_times(0, particle)),
    p(Right, first(2), somewhere([separator])).

% Right in 7 of 7.
boundary(Word, Left, Right) :-
    p(Left, first(4), somewhere([verb])),
    p(Word, first(1), somewhere([lemma(',')])),
    p(Left, somewhere, n_times(1, relative)),
    p(Right, first(2), somewhere([case(2)])).

% A word does not belong with the finite verb beside it if one of these holds.

% Right in 91 of 91.
apart(_, Left, Right) :-
    p(Left, first(4), somewhere([has_own_infinitive])),
    p(Right, first(2), n_times(0, verb)),
    p(Left, first(1), n_times(0, future)).

% Right in 33 of 33.
apart(_, _, Right) :-
    p(Right, somewhere, n_times(1, passive)),
    p(Right, first(2), n_times(0, case(7))),
    p(Right, first(4), n_times(0, lemma(pozdě))).

% Right in 12 of 12.
apart(_, Left, _) :-
    p(Left, first(1), somewhere([deverbal])).

% Right in 8 of 9.
apart(Word, _, Right) :-
    p(Word, first(1), somewhere([verb])),
    p(Right, somewhere, somewhere([verb])),
    p(Right, first(4), n_times(0, separator)),
    p(Right, somewhere, n_times(0, pronoun)).

% Right in 4 of 4.
apart(_, Left, _) :-
    p(Left, first(2), somewhere([case(other)])),
    p(Left, first(4), somewhere([k5])),
    p(Left, somewhere, somewhere([adjective])),
    p(Left, first(1), n_times(0, k5)).

% A word with several readings is no part of a group if one of these holds.

% Right in 25 of 25.
outsider(Word, Left, Right) :-
    p(Word, first(1), somewhere([k5])),
    p(Right, first(1), n_times(0, preposition)),
    p(Left, somewhere, n_times(0, case(1))),
    p(Word, first(1), somewhere([case(other)])).

% Right in 17 of 17.
outsider(Word, Left, _) :-
    p(Word, first(1), somewhere([k5])),
    p(Left, somewhere, somewhere([verb])),
    p(Left, first(1), n_times(0, modal)).

% Right in 41 of 52.
outsider(Word, _, Right) :-
    p(Right, first(1), somewhere([case(7)])),
    p(Word, first(1), n_times(0, verb)),
    p(Right, first(1), n_times(0, case(other))),
    p(Right, somewhere, n_times(0, k5)).

% Right in 9 of 9.
outsider(Word, Left, Right) :-
    p(Word, first(1), somewhere([k5])),
    p(Left, somewhere, n_times(0, case(1))),
    p(Right, first(2), n_times(0, preposition)),
    p(Word, first(1), somewhere([verb_after])).

% Right in 13 of 15.
outsider(Word, Left, Right) :-
    p(Word, first(1), somewhere([verb])),
    p(Right, somewhere, somewhere([finite])),
    p(Right, first(2), n_times(0, adjective)),
    p(Left, first(2), n_times(0, case(7))).

% Right in 12 of 12.
outsider(Word, Left, _) :-
    p(Left, somewhere, n_times(1, verb)),
    p(Word, first(1), somewhere([be])),
    p(Word, first(1), n_times(0, noun)),
    p(Left, first(1), n_times(0, passive)).

% Right in 4 of 5.
outsider(_, Left, Right) :-
    p(Right, first(2), somewhere([case(7)])),
    p(Left, first(4), n_times(0, punctuation)),
    p(Left, somewhere, n_times(2, case(2))),
    p(Right, first(2), n_times(0, case(other))).

% Right in 4 of 4.
outsider(Word, Left, Right) :-
    p(Right, first(2), always([case(7)])),
    p(Word, first(1), n_times(0, verb)),
    p(Left, first(1), somewhere([noun])),
    p(Right, somewhere, n_times(0, finite)).

% What speaks for or against two words being in one group; see links.pl.

weight(apart, -1.86).
weight(beside(after,be/future-k5/infinitive,[comma,conjunction]), 0.18).
weight(beside(after,be/future-k5/infinitive,[comma,finite]), 0.09).
weight(beside(after,be/future-k5/infinitive,[comma,opener]), -0.11).
weight(beside(after,be/future-k5/infinitive,[comma,verb]), 0.07).
weight(beside(after,be/future-k5/infinitive,[comma]), 0.09).
weight(beside(after,be/future-k5/infinitive,[conjunction,comma]), 0.05).
weight(beside(after,be/future-k5/infinitive,[conjunction,conjunction]), 0.24).
weight(beside(after,be/future-k5/infinitive,[conjunction,finite]), 0.05).
weight(beside(after,be/future-k5/infinitive,[conjunction,mark]), -0.23).
weight(beside(after,be/future-k5/infinitive,[conjunction,opener]), 0.15).
weight(beside(after,be/future-k5/infinitive,[conjunction,verb]), 0.08).
weight(beside(after,be/future-k5/infinitive,[conjunction]), 0.24).
weight(beside(after,be/future-k5/infinitive,[opener,conjunction]), -0.07).
weight(beside(after,be/future-k5/infinitive,[opener]), -0.08).
weight(beside(after,be/future-k5/passive,[comma]), 0.1).
weight(beside(after,be/future-k5/passive,[conjunction,verb]), 0.12).
weight(beside(after,be/future-k5/passive,[conjunction]), 0.16).
weight(beside(after,be/future-k5/present,[comma,comma]), -0.05).
weight(beside(after,be/future-k5/present,[comma,mark]), -0.06).
weight(beside(after,be/future-k5/present,[comma,opener]), -0.06).
weight(beside(after,be/future-k5/present,[comma]), -0.16).
weight(beside(after,be/future-k5/present,[conjunction]), 0.18).
weight(beside(after,be/future-k5/present,[mark]), -0.06).
weight(beside(after,be/future-k5/present,[verb]), -0.05).
weight(beside(after,be/future-modal/present,[verb,conjunction]), -0.05).
weight(beside(after,be/future-modal/present,[verb]), -0.07).
weight(beside(after,be/future-reflex_pron/none,[comma,conjunction]), -0.05).
weight(beside(after,be/future-reflex_pron/none,[comma]), 0.18).
weight(beside(after,be/future-reflex_pron/none,[finite]), -0.09).
weight(beside(after,be/future-reflex_pron/none,[verb,comma]), 0.05).
weight(beside(after,be/future-reflex_pron/none,[verb]), 0.07).
weight(beside(after,be/infinitive-k5/infinitive,[comma,finite]), -0.14).
weight(beside(after,be/infinitive-k5/infinitive,[comma]), -0.14).
weight(beside(after,be/infinitive-k5/infinitive,[conjunction,mark]), -0.06).
weight(beside(after,be/infinitive-k5/infinitive,[conjunction]), 0.12).
weight(beside(after,be/infinitive-k5/passive,[comma,opener]), 0.09).
weight(beside(after,be/infinitive-k5/passive,[comma]), 0.13).
weight(beside(after,be/infinitive-k5/passive,[conjunction,comma]), 0.09).
weight(beside(after,be/infinitive-k5/passive,[conjunction,mark]), 0.12).
weight(beside(after,be/infinitive-k5/passive,[conjunction]), 0.23).
weight(beside(after,be/infinitive-k5/passive,[mark]), 0.07).
weight(beside(after,be/infinitive-k5/passive,[opener]), 0.07).
weight(beside(after,be/infinitive-k5/past,[comma]), 0.12).
weight(beside(after,be/infinitive-k5/past,[conjunction]), -0.06).
weight(beside(after,be/infinitive-k5/present,[conjunction]), -0.05).
weight(beside(after,be/infinitive-k5/present,[reflex_pron]), -0.04).
weight(beside(after,be/infinitive-modal/present,[mark]), -0.05).
weight(beside(after,be/infinitive-reflex_pron/none,[finite]), -0.05).
weight(beside(after,be/past-be/personal,[finite]), -0.08).
weight(beside(after,be/past-k5/infinitive,[comma,conjunction]), -0.19).
weight(beside(after,be/past-k5/infinitive,[comma,finite]), -0.25).
weight(beside(after,be/past-k5/infinitive,[comma,opener]), -0.05).
weight(beside(after,be/past-k5/infinitive,[comma]), -0.32).
weight(beside(after,be/past-k5/infinitive,[mark]), 0.23).
weight(beside(after,be/past-k5/passive,[comma,comma]), 0.06).
weight(beside(after,be/past-k5/passive,[comma,conjunction]), 0.21).
weight(beside(after,be/past-k5/passive,[comma,opener]), 0.06).
weight(beside(after,be/past-k5/passive,[comma]), 0.22).
weight(beside(after,be/past-k5/passive,[conjunction,comma]), 0.14).
weight(beside(after,be/past-k5/passive,[conjunction,finite]), 0.08).
weight(beside(after,be/past-k5/passive,[conjunction,mark]), 0.17).
weight(beside(after,be/past-k5/passive,[conjunction,verb]), 0.05).
weight(beside(after,be/past-k5/passive,[conjunction]), 0.29).
weight(beside(after,be/past-k5/passive,[mark,mark]), 0.04).
weight(beside(after,be/past-k5/passive,[mark]), 0.08).
weight(beside(after,be/past-k5/past,[comma,conjunction]), -0.07).
weight(beside(after,be/past-k5/past,[comma]), -0.13).
weight(beside(after,be/past-k5/past,[mark]), -0.07).
weight(beside(after,be/past-reflex_pron/none,[finite,comma]), -0.07).
weight(beside(after,be/past-reflex_pron/none,[finite,conjunction]), -0.04).
weight(beside(after,be/past-reflex_pron/none,[finite]), -0.12).
weight(beside(after,be/personal-k5/infinitive,[comma]), -0.21).
weight(beside(after,be/personal-k5/infinitive,[conjunction]), 0.17).
weight(beside(after,be/personal-k5/infinitive,[mark]), -0.09).
weight(beside(after,be/personal-k5/past,[comma,opener]), 0.15).
weight(beside(after,be/personal-k5/past,[comma]), 0.14).
weight(beside(after,be/personal-k5/past,[conjunction,finite]), 0.13).
weight(beside(after,be/personal-k5/past,[conjunction]), 0.21).
weight(beside(after,be/personal-k5/past,[mark]), -0.08).
weight(beside(after,be/personal-modal/past,[mark]), 0.06).
weight(beside(after,be/personal-reflex_pron/none,[finite,comma]), 0.14).
weight(beside(after,be/personal-reflex_pron/none,[finite]), 0.05).
weight(beside(after,be/present-be/future,[comma,finite]), -0.11).
weight(beside(after,be/present-be/future,[comma]), -0.11).
weight(beside(after,be/present-be/future,[verb,conjunction]), -0.04).
weight(beside(after,be/present-be/future,[verb]), -0.05).
weight(beside(after,be/present-k5/infinitive,[comma,comma]), -0.2).
weight(beside(after,be/present-k5/infinitive,[comma,conjunction]), -0.23).
weight(beside(after,be/present-k5/infinitive,[comma,finite]), -0.25).
weight(beside(after,be/present-k5/infinitive,[comma,mark]), 0.05).
weight(beside(after,be/present-k5/infinitive,[comma,opener]), 0.41).
weight(beside(after,be/present-k5/infinitive,[comma,reflex_pron]), -0.15).
weight(beside(after,be/present-k5/infinitive,[comma,verb]), -0.16).
weight(beside(after,be/present-k5/infinitive,[comma]), 0.11).
weight(beside(after,be/present-k5/infinitive,[conjunction,comma]), -0.1).
weight(beside(after,be/present-k5/infinitive,[conjunction,conjunction]), 0.19).
weight(beside(after,be/present-k5/infinitive,[conjunction,mark]), -0.23).
weight(beside(after,be/present-k5/infinitive,[conjunction,opener]), -0.06).
weight(beside(after,be/present-k5/infinitive,[conjunction,verb]), -0.19).
weight(beside(after,be/present-k5/infinitive,[conjunction]), -0.3).
weight(beside(after,be/present-k5/infinitive,[mark,opener]), -0.11).
weight(beside(after,be/present-k5/infinitive,[mark]), 0.06).
weight(beside(after,be/present-k5/infinitive,[opener,mark]), 0.12).
weight(beside(after,be/present-k5/infinitive,[opener]), 0.12).
weight(beside(after,be/present-k5/infinitive,[reflex_pron]), 0.21).
weight(beside(after,be/present-k5/infinitive,[verb,conjunction]), -0.16).
weight(beside(after,be/present-k5/infinitive,[verb]), -0.16).
weight(beside(after,be/present-k5/passive,[comma,comma]), 0.4).
weight(beside(after,be/present-k5/passive,[comma,conjunction]), 0.26).
weight(beside(after,be/present-k5/passive,[comma,finite]), -0.05).
weight(beside(after,be/present-k5/passive,[comma,mark]), -0.09).
weight(beside(after,be/present-k5/passive,[comma,opener]), -0.04).
weight(beside(after,be/present-k5/passive,[comma,reflex_pron]), -0.09).
weight(beside(after,be/present-k5/passive,[comma]), 0.08).
weight(beside(after,be/present-k5/passive,[conjunction,conjunction]), -0.04).
weight(beside(after,be/present-k5/passive,[conjunction,finite]), 0.06).
weight(beside(after,be/present-k5/passive,[conjunction,mark]), 0.15).
weight(beside(after,be/present-k5/passive,[conjunction]), 0.09).
weight(beside(after,be/present-k5/passive,[mark,finite]), -0.14).
weight(beside(after,be/present-k5/passive,[mark]), 0.06).
weight(beside(after,be/present-k5/passive,[opener,conjunction]), 0.06).
weight(beside(after,be/present-k5/passive,[opener]), 0.05).
weight(beside(after,be/present-k5/passive,[verb,conjunction]), 0.13).
weight(beside(after,be/present-k5/passive,[verb]), 0.13).
weight(beside(after,be/present-modal/infinitive,[verb,comma]), 0.12).
weight(beside(after,be/present-modal/infinitive,[verb]), 0.14).
weight(beside(after,be/present-reflex_pron/none,[comma]), -0.04).
weight(beside(after,be/present-reflex_pron/none,[finite,comma]), -0.16).
weight(beside(after,be/present-reflex_pron/none,[finite,conjunction]), -0.07).
weight(beside(after,be/present-reflex_pron/none,[finite,mark]), -0.12).
weight(beside(after,be/present-reflex_pron/none,[finite,opener]), -0.1).
weight(beside(after,be/present-reflex_pron/none,[finite,verb]), -0.06).
weight(beside(after,be/present-reflex_pron/none,[finite]), -0.3).
weight(beside(after,be/present-reflex_pron/none,[mark]), 0.1).
weight(beside(after,cond/conditional-be/past,[conjunction,comma]), 0.12).
weight(beside(after,cond/conditional-be/past,[conjunction,mark]), 0.06).
weight(beside(after,cond/conditional-be/past,[conjunction]), 0.15).
weight(beside(after,cond/conditional-be/past,[verb,comma]), 0.04).
weight(beside(after,cond/conditional-be/past,[verb]), 0.08).
weight(beside(after,cond/conditional-k5/infinitive,[comma,conjunction]), -0.34).
weight(beside(after,cond/conditional-k5/infinitive,[comma,opener]), 0.18).
weight(beside(after,cond/conditional-k5/infinitive,[comma]), -0.06).
weight(beside(after,cond/conditional-k5/infinitive,[conjunction,comma]), 0.24).
weight(beside(after,cond/conditional-k5/infinitive,[conjunction,mark]), -0.2).
weight(beside(after,cond/conditional-k5/infinitive,[mark]), 0.22).
weight(beside(after,cond/conditional-k5/passive,[comma]), 0.14).
weight(beside(after,cond/conditional-k5/passive,[conjunction,mark]), 0.24).
weight(beside(after,cond/conditional-k5/passive,[conjunction]), 0.24).
weight(beside(after,cond/conditional-k5/past,[comma,conjunction]), 0.28).
weight(beside(after,cond/conditional-k5/past,[comma,finite]), 0.36).
weight(beside(after,cond/conditional-k5/past,[comma,opener]), 0.32).
weight(beside(after,cond/conditional-k5/past,[comma]), 0.13).
weight(beside(after,cond/conditional-k5/past,[conjunction,conjunction]), -0.12).
weight(beside(after,cond/conditional-k5/past,[conjunction,finite]), 0.26).
weight(beside(after,cond/conditional-k5/past,[conjunction,mark]), -0.09).
weight(beside(after,cond/conditional-k5/past,[conjunction,reflex_pron]), 0.05).
weight(beside(after,cond/conditional-k5/past,[mark,finite]), -0.05).
weight(beside(after,cond/conditional-k5/past,[mark]), 0.14).
weight(beside(after,cond/conditional-k5/past,[verb]), -0.08).
weight(beside(after,cond/conditional-modal/infinitive,[opener,conjunction]), 0.07).
weight(beside(after,cond/conditional-modal/infinitive,[opener]), 0.07).
weight(beside(after,cond/conditional-modal/past,[comma]), 0.19).
weight(beside(after,cond/conditional-modal/past,[mark]), -0.14).
weight(beside(after,cond/conditional-modal/past,[verb,comma]), 0.09).
weight(beside(after,cond/conditional-modal/past,[verb,conjunction]), 0.11).
weight(beside(after,cond/conditional-modal/past,[verb,mark]), 0.15).
weight(beside(after,cond/conditional-modal/past,[verb]), 0.22).
weight(beside(after,cond/conditional-reflex_pron/none,[finite,comma]), -0.09).
weight(beside(after,cond/conditional-reflex_pron/none,[finite,conjunction]), 0.17).
weight(beside(after,cond/conditional-reflex_pron/none,[finite,mark]), -0.13).
weight(beside(after,cond/conditional-reflex_pron/none,[finite,verb]), 0.11).
weight(beside(after,cond/conditional-reflex_pron/none,[finite]), 0.16).
weight(beside(after,cond/conditional-reflex_pron/none,[mark]), -0.19).
weight(beside(after,cond/conditional-reflex_pron/none,[verb]), 0.23).
weight(beside(after,finite-finite,[],[comma,conjunction]), 0.17).
weight(beside(after,finite-finite,[],[comma,finite]), 0.42).
weight(beside(after,finite-finite,[],[comma,mark]), 0.32).
weight(beside(after,finite-finite,[],[comma,opener]), 0.29).
weight(beside(after,finite-finite,[],[comma,verb]), 0.18).
weight(beside(after,finite-finite,[],[comma]), 0.19).
weight(beside(after,finite-finite,[],[conjunction,comma]), 0.12).
weight(beside(after,finite-finite,[],[conjunction,conjunction]), -0.2).
weight(beside(after,finite-finite,[],[conjunction,finite]), 0.19).
weight(beside(after,finite-finite,[],[conjunction,mark]), 0.31).
weight(beside(after,finite-finite,[],[conjunction,reflex_pron]), 0.05).
weight(beside(after,finite-finite,[],[conjunction]), 0.06).
weight(beside(after,finite-finite,[],[mark]), 0.46).
weight(beside(after,finite-finite,[],[reflex_pron,verb]), 0.22).
weight(beside(after,finite-finite,[],[reflex_pron]), -0.11).
weight(beside(after,finite-finite,[],[verb,comma]), 0.22).
weight(beside(after,finite-finite,[],[verb,conjunction]), 0.06).
weight(beside(after,finite-finite,[],[verb,mark]), 0.15).
weight(beside(after,finite-finite,[],[verb,opener]), 0.04).
weight(beside(after,finite-finite,[],[verb]), 0.34).
weight(beside(after,finite-finite,[comma,comma,opener],[verb]), -0.06).
weight(beside(after,finite-finite,[comma,finite,comma,opener],[verb]), -0.04).
weight(beside(after,finite-finite,[comma,opener],[finite]), -0.1).
weight(beside(after,finite-finite,[comma,opener],[mark]), -0.12).
weight(beside(after,finite-finite,[comma,opener],[verb]), -0.07).
weight(beside(after,finite-finite,[comma],[comma]), -0.08).
weight(beside(after,finite-finite,[comma],[finite,comma]), -0.1).
weight(beside(after,finite-finite,[comma],[finite,conjunction]), -0.11).
weight(beside(after,finite-finite,[comma],[finite]), -0.22).
weight(beside(after,finite-finite,[comma],[verb,comma]), -0.05).
weight(beside(after,finite-finite,[comma],[verb]), -0.07).
weight(beside(after,finite-finite,[conjunction,finite,more,opener,finite],[verb]), -0.07).
weight(beside(after,finite-finite,[conjunction],[conjunction]), 0.15).
weight(beside(after,finite-finite,[finite,comma,opener],[mark]), -0.05).
weight(beside(after,finite-finite,[finite,conjunction,reflex_pron],[mark]), -0.15).
weight(beside(after,finite-finite,[reflex_pron],[comma]), 0.14).
weight(beside(after,finite-finite,[reflex_pron],[conjunction]), 0.14).
weight(beside(after,finite-finite,[reflex_pron],[verb]), 0.15).
weight(beside(after,finite-finite,[verb,comma,opener],[reflex_pron]), -0.04).
weight(beside(after,finite-reflex_pron,[],[comma,comma]), 0.13).
weight(beside(after,finite-reflex_pron,[],[comma,conjunction]), 0.18).
weight(beside(after,finite-reflex_pron,[],[comma,finite]), 0.17).
weight(beside(after,finite-reflex_pron,[],[comma,mark]), 0.16).
weight(beside(after,finite-reflex_pron,[],[comma,opener]), 0.37).
weight(beside(after,finite-reflex_pron,[],[comma,verb]), 0.1).
weight(beside(after,finite-reflex_pron,[],[comma]), 0.53).
weight(beside(after,finite-reflex_pron,[],[conjunction,comma]), -0.07).
weight(beside(after,finite-reflex_pron,[],[conjunction,conjunction]), 0.12).
weight(beside(after,finite-reflex_pron,[],[conjunction,finite]), -0.1).
weight(beside(after,finite-reflex_pron,[],[conjunction,mark]), 0.25).
weight(beside(after,finite-reflex_pron,[],[conjunction]), 0.13).
weight(beside(after,finite-reflex_pron,[],[finite,comma]), -0.13).
weight(beside(after,finite-reflex_pron,[],[finite,conjunction]), 0.14).
weight(beside(after,finite-reflex_pron,[],[finite,verb]), 0.1).
weight(beside(after,finite-reflex_pron,[],[finite]), -0.07).
weight(beside(after,finite-reflex_pron,[],[mark,mark]), 0.14).
weight(beside(after,finite-reflex_pron,[],[mark]), 0.36).
weight(beside(after,finite-reflex_pron,[],[opener,comma]), 0.17).
weight(beside(after,finite-reflex_pron,[],[opener]), 0.19).
weight(beside(after,finite-reflex_pron,[],[verb,comma]), 0.19).
weight(beside(after,finite-reflex_pron,[],[verb,conjunction]), 0.19).
weight(beside(after,finite-reflex_pron,[],[verb,mark]), 0.11).
weight(beside(after,finite-reflex_pron,[],[verb]), 0.34).
weight(beside(after,finite-reflex_pron,[comma,finite,comma,opener],[finite]), -0.04).
weight(beside(after,finite-reflex_pron,[comma,finite],[comma,finite]), -0.06).
weight(beside(after,finite-reflex_pron,[comma,finite],[comma]), -0.06).
weight(beside(after,finite-reflex_pron,[comma,finite],[mark]), -0.05).
weight(beside(after,finite-reflex_pron,[comma,opener,conjunction],[mark]), -0.04).
weight(beside(after,finite-reflex_pron,[comma,opener],[finite,comma]), -0.09).
weight(beside(after,finite-reflex_pron,[comma,opener],[finite,mark]), -0.05).
weight(beside(after,finite-reflex_pron,[comma,opener],[finite]), -0.17).
weight(beside(after,finite-reflex_pron,[comma],[comma,opener]), -0.05).
weight(beside(after,finite-reflex_pron,[comma],[comma]), -0.07).
weight(beside(after,finite-reflex_pron,[comma],[finite,comma]), -0.09).
weight(beside(after,finite-reflex_pron,[comma],[finite,mark]), -0.07).
weight(beside(after,finite-reflex_pron,[comma],[finite]), -0.21).
weight(beside(after,finite-reflex_pron,[comma],[mark]), -0.06).
weight(beside(after,finite-reflex_pron,[conjunction,comma],[finite,mark]), -0.04).
weight(beside(after,finite-reflex_pron,[conjunction,comma],[finite]), -0.09).
weight(beside(after,finite-reflex_pron,[conjunction,conjunction],[finite]), 0.12).
weight(beside(after,finite-reflex_pron,[conjunction,finite,mark],[finite]), -0.04).
weight(beside(after,finite-reflex_pron,[conjunction,finite],[comma]), -0.05).
weight(beside(after,finite-reflex_pron,[conjunction,finite],[mark]), -0.13).
weight(beside(after,finite-reflex_pron,[conjunction],[finite,comma]), -0.06).
weight(beside(after,finite-reflex_pron,[conjunction],[finite,mark]), -0.21).
weight(beside(after,finite-reflex_pron,[conjunction],[finite]), -0.27).
weight(beside(after,finite-reflex_pron,[finite,conjunction],[finite,mark]), -0.11).
weight(beside(after,finite-reflex_pron,[finite,conjunction],[finite]), -0.11).
weight(beside(after,finite-reflex_pron,[finite],[mark]), -0.24).
weight(beside(after,finite-reflex_pron,[finite],[verb,conjunction]), 0.26).
weight(beside(after,finite-reflex_pron,[finite],[verb]), 0.25).
weight(beside(after,finite-reflex_pron,[mark,mark,opener,mark],[finite,comma]), -0.05).
weight(beside(after,finite-reflex_pron,[mark,mark,opener,mark],[finite]), -0.05).
weight(beside(after,finite-reflex_pron,[mark,mark],[finite]), -0.05).
weight(beside(after,finite-reflex_pron,[mark],[finite,comma]), -0.05).
weight(beside(after,finite-reflex_pron,[mark],[finite,mark]), -0.06).
weight(beside(after,finite-reflex_pron,[mark],[finite]), -0.17).
weight(beside(after,finite-reflex_pron,[verb,comma,opener],[finite,comma]), -0.06).
weight(beside(after,finite-reflex_pron,[verb,comma,opener],[finite]), -0.07).
weight(beside(after,finite-reflex_pron,[verb,comma],[finite,conjunction]), -0.07).
weight(beside(after,finite-reflex_pron,[verb,comma],[finite]), -0.08).
weight(beside(after,finite-reflex_pron,[verb,conjunction,comma],[finite]), -0.08).
weight(beside(after,finite-reflex_pron,[verb,conjunction],[finite,comma]), -0.05).
weight(beside(after,finite-reflex_pron,[verb,conjunction],[finite]), -0.06).
weight(beside(after,finite-reflex_pron,[verb],[comma]), -0.19).
weight(beside(after,finite-verb,[],[comma,comma]), 0.31).
weight(beside(after,finite-verb,[],[comma,conjunction]), 0.2).
weight(beside(after,finite-verb,[],[comma,finite]), -0.1).
weight(beside(after,finite-verb,[],[comma,mark]), 0.26).
weight(beside(after,finite-verb,[],[comma,opener]), 0.49).
weight(beside(after,finite-verb,[],[comma,reflex_pron]), -0.12).
weight(beside(after,finite-verb,[],[comma,verb]), 0.16).
weight(beside(after,finite-verb,[],[comma]), 0.45).
weight(beside(after,finite-verb,[],[conjunction,comma]), 0.58).
weight(beside(after,finite-verb,[],[conjunction,conjunction]), 0.35).
weight(beside(after,finite-verb,[],[conjunction,finite]), 0.31).
weight(beside(after,finite-verb,[],[conjunction,mark]), -0.13).
weight(beside(after,finite-verb,[],[conjunction,opener]), 0.23).
weight(beside(after,finite-verb,[],[conjunction,reflex_pron]), 0.06).
weight(beside(after,finite-verb,[],[conjunction,verb]), -0.15).
weight(beside(after,finite-verb,[],[conjunction]), 0.11).
weight(beside(after,finite-verb,[],[mark,comma]), 0.06).
weight(beside(after,finite-verb,[],[mark,conjunction]), 0.17).
weight(beside(after,finite-verb,[],[mark,finite]), 0.14).
weight(beside(after,finite-verb,[],[mark,mark]), 0.18).
weight(beside(after,finite-verb,[],[mark]), 0.47).
weight(beside(after,finite-verb,[],[opener,comma]), 0.23).
weight(beside(after,finite-verb,[],[opener,conjunction]), 0.14).
weight(beside(after,finite-verb,[],[opener,mark]), 0.04).
weight(beside(after,finite-verb,[],[opener]), 0.24).
weight(beside(after,finite-verb,[],[reflex_pron,comma]), -0.13).
weight(beside(after,finite-verb,[],[reflex_pron]), -0.18).
weight(beside(after,finite-verb,[],[verb,comma]), -0.29).
weight(beside(after,finite-verb,[],[verb,conjunction]), -0.16).
weight(beside(after,finite-verb,[],[verb,mark]), -0.58).
weight(beside(after,finite-verb,[],[verb,opener]), -0.25).
weight(beside(after,finite-verb,[],[verb]), -0.6).
weight(beside(after,finite-verb,[comma,comma,opener,finite],[mark]), -0.04).
weight(beside(after,finite-verb,[comma,conjunction,more,opener,finite],[comma]), -0.05).
weight(beside(after,finite-verb,[comma,conjunction],[comma]), -0.25).
weight(beside(after,finite-verb,[comma,conjunction],[conjunction]), 0.13).
weight(beside(after,finite-verb,[comma,finite,comma],[comma]), -0.06).
weight(beside(after,finite-verb,[comma,finite,mark],[conjunction]), -0.09).
weight(beside(after,finite-verb,[comma,finite,mark],[mark]), -0.04).
weight(beside(after,finite-verb,[comma,finite,more,opener,finite],[conjunction,opener]), -0.05).
weight(beside(after,finite-verb,[comma,finite,more,opener,finite],[conjunction]), -0.05).
weight(beside(after,finite-verb,[comma,finite,reflex_pron],[comma,opener]), -0.1).
weight(beside(after,finite-verb,[comma,finite,reflex_pron],[comma]), -0.11).
weight(beside(after,finite-verb,[comma,finite],[comma,finite]), -0.12).
weight(beside(after,finite-verb,[comma,finite],[comma]), -0.15).
weight(beside(after,finite-verb,[comma,finite],[conjunction]), -0.04).
weight(beside(after,finite-verb,[comma,opener,finite],[comma]), -0.05).
weight(beside(after,finite-verb,[comma,opener,finite],[conjunction,conjunction]), -0.1).
weight(beside(after,finite-verb,[comma,opener,finite],[conjunction,verb]), -0.11).
weight(beside(after,finite-verb,[comma,opener,finite],[conjunction]), -0.19).
weight(beside(after,finite-verb,[comma,opener,more,conjunction,finite],[mark]), -0.05).
weight(beside(after,finite-verb,[comma,opener,more,conjunction,finite],[opener]), -0.05).
weight(beside(after,finite-verb,[comma,opener,more,opener,finite],[comma]), -0.09).
weight(beside(after,finite-verb,[comma],[comma,conjunction]), 0.06).
weight(beside(after,finite-verb,[comma],[comma,opener]), -0.15).
weight(beside(after,finite-verb,[comma],[comma]), -0.06).
weight(beside(after,finite-verb,[comma],[conjunction,mark]), -0.19).
weight(beside(after,finite-verb,[comma],[conjunction,verb]), -0.07).
weight(beside(after,finite-verb,[comma],[conjunction]), -0.23).
weight(beside(after,finite-verb,[conjunction,conjunction],[comma]), 0.25).
weight(beside(after,finite-verb,[conjunction,finite],[comma,finite]), -0.15).
weight(beside(after,finite-verb,[conjunction,finite],[comma,reflex_pron]), -0.15).
weight(beside(after,finite-verb,[conjunction,finite],[comma]), -0.35).
weight(beside(after,finite-verb,[conjunction,finite],[conjunction]), 0.16).
weight(beside(after,finite-verb,[conjunction,finite],[mark]), 0.09).
weight(beside(after,finite-verb,[conjunction,opener,finite],[comma]), -0.09).
weight(beside(after,finite-verb,[conjunction],[comma,conjunction]), -0.35).
weight(beside(after,finite-verb,[conjunction],[comma,opener]), 0.22).
weight(beside(after,finite-verb,[conjunction],[comma]), -0.17).
weight(beside(after,finite-verb,[conjunction],[conjunction,comma]), 0.25).
weight(beside(after,finite-verb,[conjunction],[conjunction,mark]), 0.19).
weight(beside(after,finite-verb,[conjunction],[conjunction]), 0.37).
weight(beside(after,finite-verb,[conjunction],[mark]), 0.25).
weight(beside(after,finite-verb,[finite,reflex_pron],[conjunction]), 0.27).
weight(beside(after,finite-verb,[finite,verb,more,opener,finite],[mark]), -0.08).
weight(beside(after,finite-verb,[finite],[comma,opener]), -0.06).
weight(beside(after,finite-verb,[finite],[comma]), 0.07).
weight(beside(after,finite-verb,[finite],[conjunction,mark]), 0.25).
weight(beside(after,finite-verb,[finite],[conjunction]), 0.25).
weight(beside(after,finite-verb,[finite],[mark]), 0.19).
weight(beside(after,finite-verb,[finite],[opener]), -0.07).
weight(beside(after,finite-verb,[mark],[comma,conjunction]), 0.28).
weight(beside(after,finite-verb,[mark],[comma,finite]), -0.13).
weight(beside(after,finite-verb,[mark],[comma,opener]), 0.37).
weight(beside(after,finite-verb,[mark],[comma]), 0.07).
weight(beside(after,finite-verb,[mark],[conjunction]), 0.29).
weight(beside(after,finite-verb,[mark],[mark]), -0.06).
weight(beside(after,finite-verb,[opener],[comma]), 0.24).
weight(beside(after,finite-verb,[reflex_pron,finite],[mark]), 0.15).
weight(beside(after,finite-verb,[reflex_pron],[comma,opener]), 0.1).
weight(beside(after,finite-verb,[reflex_pron],[comma]), 0.19).
weight(beside(after,finite-verb,[reflex_pron],[conjunction,verb]), 0.15).
weight(beside(after,finite-verb,[reflex_pron],[conjunction]), 0.25).
weight(beside(after,finite-verb,[reflex_pron],[mark]), 0.06).
weight(beside(after,finite-verb,[verb,comma,finite],[mark]), -0.1).
weight(beside(after,finite-verb,[verb,comma,more,comma,finite],[comma]), -0.06).
weight(beside(after,finite-verb,[verb,comma,more,opener,finite],[mark]), -0.04).
weight(beside(after,finite-verb,[verb,comma,opener,finite],[comma,opener]), -0.06).
weight(beside(after,finite-verb,[verb,comma,opener,finite],[comma]), -0.06).
weight(beside(after,finite-verb,[verb,comma,opener,finite],[mark]), -0.09).
weight(beside(after,finite-verb,[verb,comma,opener],[comma]), -0.06).
weight(beside(after,finite-verb,[verb,comma,verb,conjunction],[conjunction,mark]), -0.06).
weight(beside(after,finite-verb,[verb,comma,verb,conjunction],[conjunction]), -0.06).
weight(beside(after,finite-verb,[verb,comma],[comma]), -0.12).
weight(beside(after,finite-verb,[verb,comma],[conjunction,verb]), -0.19).
weight(beside(after,finite-verb,[verb,comma],[conjunction]), -0.2).
weight(beside(after,finite-verb,[verb,conjunction,finite],[comma,opener]), -0.05).
weight(beside(after,finite-verb,[verb,conjunction,finite],[comma]), -0.06).
weight(beside(after,finite-verb,[verb,conjunction,finite],[mark]), -0.07).
weight(beside(after,finite-verb,[verb,conjunction,more,comma,conjunction],[mark]), -0.05).
weight(beside(after,finite-verb,[verb,conjunction],[comma,conjunction]), -0.1).
weight(beside(after,finite-verb,[verb,conjunction],[comma]), -0.17).
weight(beside(after,finite-verb,[verb,conjunction],[mark]), -0.42).
weight(beside(after,finite-verb,[verb,verb,conjunction],[comma]), -0.23).
weight(beside(after,finite-verb,[verb,verb,conjunction],[conjunction,mark]), -0.09).
weight(beside(after,finite-verb,[verb,verb,conjunction],[conjunction]), -0.09).
weight(beside(after,finite-verb,[verb],[comma,comma]), 0.25).
weight(beside(after,finite-verb,[verb],[comma,finite]), -0.25).
weight(beside(after,finite-verb,[verb],[comma,opener]), -0.31).
weight(beside(after,finite-verb,[verb],[comma]), -0.08).
weight(beside(after,finite-verb,[verb],[conjunction,comma]), -0.23).
weight(beside(after,finite-verb,[verb],[conjunction,mark]), -0.19).
weight(beside(after,finite-verb,[verb],[conjunction,verb]), 0.22).
weight(beside(after,finite-verb,[verb],[opener]), -0.18).
weight(beside(after,k5/imperative-k5/infinitive,[comma]), -0.04).
weight(beside(after,k5/imperative-k5/infinitive,[mark]), 0.05).
weight(beside(after,k5/imperative-reflex_pron/none,[comma,mark]), 0.06).
weight(beside(after,k5/imperative-reflex_pron/none,[comma]), 0.07).
weight(beside(after,k5/infinitive-be/future,[comma]), 0.14).
weight(beside(after,k5/infinitive-be/future,[conjunction]), -0.11).
weight(beside(after,k5/infinitive-be/future,[mark]), 0.16).
weight(beside(after,k5/infinitive-be/future,[reflex_pron,comma]), -0.07).
weight(beside(after,k5/infinitive-be/future,[reflex_pron]), -0.07).
weight(beside(after,k5/infinitive-be/future,[verb,conjunction]), -0.12).
weight(beside(after,k5/infinitive-be/future,[verb]), -0.15).
weight(beside(after,k5/infinitive-be/past,[verb,conjunction]), -0.04).
weight(beside(after,k5/infinitive-be/past,[verb]), -0.09).
weight(beside(after,k5/infinitive-be/present,[conjunction]), -0.05).
weight(beside(after,k5/infinitive-be/present,[mark]), -0.16).
weight(beside(after,k5/infinitive-be/present,[verb,mark]), -0.07).
weight(beside(after,k5/infinitive-be/present,[verb]), -0.09).
weight(beside(after,k5/infinitive-cond/conditional,[finite,verb]), -0.06).
weight(beside(after,k5/infinitive-cond/conditional,[finite]), -0.1).
weight(beside(after,k5/infinitive-k5/infinitive,[comma,opener]), -0.13).
weight(beside(after,k5/infinitive-k5/infinitive,[comma]), -0.2).
weight(beside(after,k5/infinitive-k5/infinitive,[conjunction,mark]), -0.07).
weight(beside(after,k5/infinitive-k5/infinitive,[conjunction,verb]), -0.1).
weight(beside(after,k5/infinitive-k5/infinitive,[conjunction]), -0.17).
weight(beside(after,k5/infinitive-k5/infinitive,[finite]), -0.04).
weight(beside(after,k5/infinitive-k5/infinitive,[mark]), -0.17).
weight(beside(after,k5/infinitive-k5/infinitive,[reflex_pron,comma]), -0.1).
weight(beside(after,k5/infinitive-k5/infinitive,[reflex_pron]), -0.12).
weight(beside(after,k5/infinitive-k5/passive,[comma]), -0.06).
weight(beside(after,k5/infinitive-k5/passive,[mark]), -0.12).
weight(beside(after,k5/infinitive-k5/passive,[verb,mark]), -0.05).
weight(beside(after,k5/infinitive-k5/passive,[verb]), -0.08).
weight(beside(after,k5/infinitive-k5/past,[comma,conjunction]), -0.08).
weight(beside(after,k5/infinitive-k5/past,[comma,finite]), -0.12).
weight(beside(after,k5/infinitive-k5/past,[comma,opener]), -0.05).
weight(beside(after,k5/infinitive-k5/past,[comma]), -0.27).
weight(beside(after,k5/infinitive-k5/past,[conjunction,conjunction]), -0.04).
weight(beside(after,k5/infinitive-k5/past,[conjunction,mark]), 0.23).
weight(beside(after,k5/infinitive-k5/past,[conjunction]), 0.21).
weight(beside(after,k5/infinitive-k5/past,[mark]), -0.06).
weight(beside(after,k5/infinitive-k5/present,[comma,finite]), -0.07).
weight(beside(after,k5/infinitive-k5/present,[comma]), -0.16).
weight(beside(after,k5/infinitive-k5/present,[conjunction]), -0.05).
weight(beside(after,k5/infinitive-k5/present,[mark]), -0.36).
weight(beside(after,k5/infinitive-k5/present,[opener]), -0.06).
weight(beside(after,k5/infinitive-k5/present,[reflex_pron,mark]), 0.24).
weight(beside(after,k5/infinitive-k5/present,[reflex_pron]), 0.23).
weight(beside(after,k5/infinitive-modal/imperative,[mark,conjunction]), 0.09).
weight(beside(after,k5/infinitive-modal/imperative,[mark]), 0.09).
weight(beside(after,k5/infinitive-modal/infinitive,[conjunction,mark]), -0.08).
weight(beside(after,k5/infinitive-modal/infinitive,[conjunction]), -0.08).
weight(beside(after,k5/infinitive-modal/past,[comma,verb]), 0.19).
weight(beside(after,k5/infinitive-modal/past,[comma]), 0.19).
weight(beside(after,k5/infinitive-modal/past,[mark]), 0.09).
weight(beside(after,k5/infinitive-modal/past,[verb,comma]), -0.05).
weight(beside(after,k5/infinitive-modal/past,[verb]), -0.08).
weight(beside(after,k5/infinitive-modal/present,[comma,conjunction]), -0.21).
weight(beside(after,k5/infinitive-modal/present,[comma,finite]), 0.18).
weight(beside(after,k5/infinitive-modal/present,[comma,mark]), 0.16).
weight(beside(after,k5/infinitive-modal/present,[comma]), 0.11).
weight(beside(after,k5/infinitive-modal/present,[mark]), 0.13).
weight(beside(after,k5/infinitive-modal/present,[verb,comma]), -0.14).
weight(beside(after,k5/infinitive-modal/present,[verb,conjunction]), -0.07).
weight(beside(after,k5/infinitive-modal/present,[verb,verb]), -0.09).
weight(beside(after,k5/infinitive-modal/present,[verb]), -0.31).
weight(beside(after,k5/infinitive-reflex_pron/none,[comma,comma]), -0.13).
weight(beside(after,k5/infinitive-reflex_pron/none,[comma,conjunction]), -0.06).
weight(beside(after,k5/infinitive-reflex_pron/none,[comma,finite]), 0.21).
weight(beside(after,k5/infinitive-reflex_pron/none,[comma,verb]), 0.08).
weight(beside(after,k5/infinitive-reflex_pron/none,[comma]), 0.15).
weight(beside(after,k5/infinitive-reflex_pron/none,[conjunction,verb]), 0.09).
weight(beside(after,k5/infinitive-reflex_pron/none,[conjunction]), 0.04).
weight(beside(after,k5/infinitive-reflex_pron/none,[finite,comma]), 0.2).
weight(beside(after,k5/infinitive-reflex_pron/none,[finite,conjunction]), -0.05).
weight(beside(after,k5/infinitive-reflex_pron/none,[finite,mark]), -0.41).
weight(beside(after,k5/infinitive-reflex_pron/none,[finite,opener]), -0.08).
weight(beside(after,k5/infinitive-reflex_pron/none,[finite,verb]), -0.07).
weight(beside(after,k5/infinitive-reflex_pron/none,[finite]), -0.31).
weight(beside(after,k5/infinitive-reflex_pron/none,[mark]), 0.23).
weight(beside(after,k5/infinitive-reflex_pron/none,[verb,comma]), -0.1).
weight(beside(after,k5/infinitive-reflex_pron/none,[verb,conjunction]), -0.13).
weight(beside(after,k5/infinitive-reflex_pron/none,[verb]), -0.21).
weight(beside(after,k5/passive-be/infinitive,[verb,comma]), -0.04).
weight(beside(after,k5/passive-be/infinitive,[verb]), -0.09).
weight(beside(after,k5/passive-be/past,[mark]), 0.21).
weight(beside(after,k5/passive-be/past,[verb,mark]), -0.11).
weight(beside(after,k5/passive-be/past,[verb]), -0.15).
weight(beside(after,k5/passive-be/present,[comma]), -0.05).
weight(beside(after,k5/passive-be/present,[conjunction,conjunction]), -0.05).
weight(beside(after,k5/passive-be/present,[conjunction,mark]), 0.17).
weight(beside(after,k5/passive-be/present,[conjunction]), 0.12).
weight(beside(after,k5/passive-be/present,[mark,conjunction]), -0.11).
weight(beside(after,k5/passive-be/present,[mark]), -0.15).
weight(beside(after,k5/passive-be/present,[verb,mark]), -0.07).
weight(beside(after,k5/passive-be/present,[verb]), -0.08).
weight(beside(after,k5/passive-k5/infinitive,[comma,finite]), -0.1).
weight(beside(after,k5/passive-k5/infinitive,[comma]), -0.12).
weight(beside(after,k5/passive-k5/infinitive,[conjunction,comma]), -0.25).
weight(beside(after,k5/passive-k5/infinitive,[conjunction,mark]), -0.07).
weight(beside(after,k5/passive-k5/infinitive,[conjunction,verb]), 0.21).
weight(beside(after,k5/passive-k5/infinitive,[conjunction]), -0.07).
weight(beside(after,k5/passive-k5/infinitive,[mark]), 0.18).
weight(beside(after,k5/passive-k5/passive,[mark]), -0.12).
weight(beside(after,k5/passive-k5/past,[comma]), 0.15).
weight(beside(after,k5/passive-k5/past,[conjunction]), -0.1).
weight(beside(after,k5/passive-k5/past,[mark]), -0.19).
weight(beside(after,k5/passive-modal/past,[verb,verb]), -0.09).
weight(beside(after,k5/passive-modal/past,[verb]), -0.09).
weight(beside(after,k5/passive-reflex_pron/none,[comma,opener]), -0.05).
weight(beside(after,k5/passive-reflex_pron/none,[comma]), -0.06).
weight(beside(after,k5/passive-reflex_pron/none,[finite,comma]), -0.11).
weight(beside(after,k5/passive-reflex_pron/none,[finite,mark]), -0.08).
weight(beside(after,k5/passive-reflex_pron/none,[finite]), -0.18).
weight(beside(after,k5/passive-reflex_pron/none,[mark]), -0.15).
weight(beside(after,k5/past-be/infinitive,[comma]), -0.2).
weight(beside(after,k5/past-be/past,[conjunction,mark]), 0.13).
weight(beside(after,k5/past-be/past,[conjunction]), 0.11).
weight(beside(after,k5/past-be/past,[verb,comma]), -0.11).
weight(beside(after,k5/past-be/past,[verb,mark]), -0.05).
weight(beside(after,k5/past-be/past,[verb]), -0.16).
weight(beside(after,k5/past-be/personal,[comma,finite]), 0.07).
weight(beside(after,k5/past-be/personal,[comma,opener]), 0.15).
weight(beside(after,k5/past-be/personal,[comma]), 0.22).
weight(beside(after,k5/past-be/personal,[finite]), -0.13).
weight(beside(after,k5/past-be/personal,[mark]), 0.14).
weight(beside(after,k5/past-cond/conditional,[finite,comma]), -0.11).
weight(beside(after,k5/past-cond/conditional,[finite,mark]), -0.04).
weight(beside(after,k5/past-cond/conditional,[finite]), -0.16).
weight(beside(after,k5/past-cond/conditional,[mark]), 0.12).
weight(beside(after,k5/past-cond/conditional,[opener,finite]), -0.06).
weight(beside(after,k5/past-cond/conditional,[opener]), -0.06).
weight(beside(after,k5/past-k5/infinitive,[comma,conjunction]), -0.08).
weight(beside(after,k5/past-k5/infinitive,[comma,opener]), -0.13).
weight(beside(after,k5/past-k5/infinitive,[comma]), -0.4).
weight(beside(after,k5/past-k5/infinitive,[conjunction,mark]), 0.18).
weight(beside(after,k5/past-k5/infinitive,[conjunction]), 0.18).
weight(beside(after,k5/past-k5/infinitive,[mark]), 0.28).
weight(beside(after,k5/past-k5/passive,[comma,finite]), -0.18).
weight(beside(after,k5/past-k5/passive,[comma]), -0.18).
weight(beside(after,k5/past-reflex_pron/none,[comma,opener]), 0.08).
weight(beside(after,k5/past-reflex_pron/none,[comma,verb]), 0.1).
weight(beside(after,k5/past-reflex_pron/none,[comma]), 0.19).
weight(beside(after,k5/past-reflex_pron/none,[conjunction,mark]), 0.1).
weight(beside(after,k5/past-reflex_pron/none,[conjunction]), 0.16).
weight(beside(after,k5/past-reflex_pron/none,[finite,comma]), -0.21).
weight(beside(after,k5/past-reflex_pron/none,[finite,conjunction]), -0.12).
weight(beside(after,k5/past-reflex_pron/none,[finite,mark]), -0.23).
weight(beside(after,k5/past-reflex_pron/none,[finite]), -0.38).
weight(beside(after,k5/past-reflex_pron/none,[mark,mark]), 0.05).
weight(beside(after,k5/past-reflex_pron/none,[mark]), 0.16).
weight(beside(after,k5/past-reflex_pron/none,[opener,comma]), 0.07).
weight(beside(after,k5/past-reflex_pron/none,[opener]), 0.07).
weight(beside(after,k5/past-reflex_pron/none,[verb,comma]), -0.06).
weight(beside(after,k5/past-reflex_pron/none,[verb,mark]), 0.05).
weight(beside(after,k5/present-be/future,[mark]), -0.11).
weight(beside(after,k5/present-be/future,[verb]), -0.07).
weight(beside(after,k5/present-k5/infinitive,[comma,conjunction]), -0.12).
weight(beside(after,k5/present-k5/infinitive,[comma,finite]), -0.15).
weight(beside(after,k5/present-k5/infinitive,[comma,opener]), -0.22).
weight(beside(after,k5/present-k5/infinitive,[comma,reflex_pron]), -0.11).
weight(beside(after,k5/present-k5/infinitive,[comma]), -0.35).
weight(beside(after,k5/present-k5/infinitive,[conjunction,comma]), -0.05).
weight(beside(after,k5/present-k5/infinitive,[conjunction,conjunction]), -0.09).
weight(beside(after,k5/present-k5/infinitive,[conjunction,mark]), -0.13).
weight(beside(after,k5/present-k5/infinitive,[conjunction]), -0.23).
weight(beside(after,k5/present-k5/infinitive,[finite,mark]), -0.04).
weight(beside(after,k5/present-k5/infinitive,[finite]), -0.05).
weight(beside(after,k5/present-k5/infinitive,[mark]), -0.23).
weight(beside(after,k5/present-k5/infinitive,[opener,conjunction]), -0.08).
weight(beside(after,k5/present-k5/infinitive,[opener,mark]), -0.12).
weight(beside(after,k5/present-k5/infinitive,[opener]), -0.15).
weight(beside(after,k5/present-k5/infinitive,[reflex_pron,comma]), -0.07).
weight(beside(after,k5/present-k5/infinitive,[reflex_pron]), -0.09).
weight(beside(after,k5/present-k5/passive,[conjunction]), -0.06).
weight(beside(after,k5/present-modal/infinitive,[conjunction,finite]), -0.05).
weight(beside(after,k5/present-modal/infinitive,[conjunction,verb]), -0.08).
weight(beside(after,k5/present-modal/infinitive,[conjunction]), -0.13).
weight(beside(after,k5/present-reflex_pron/none,[comma,comma]), 0.09).
weight(beside(after,k5/present-reflex_pron/none,[comma,conjunction]), 0.11).
weight(beside(after,k5/present-reflex_pron/none,[comma,finite]), 0.11).
weight(beside(after,k5/present-reflex_pron/none,[comma,mark]), 0.11).
weight(beside(after,k5/present-reflex_pron/none,[comma,opener]), 0.28).
weight(beside(after,k5/present-reflex_pron/none,[comma]), 0.33).
weight(beside(after,k5/present-reflex_pron/none,[conjunction,comma]), -0.11).
weight(beside(after,k5/present-reflex_pron/none,[conjunction,finite]), -0.14).
weight(beside(after,k5/present-reflex_pron/none,[conjunction,mark]), 0.22).
weight(beside(after,k5/present-reflex_pron/none,[finite,comma]), -0.43).
weight(beside(after,k5/present-reflex_pron/none,[finite,conjunction]), -0.13).
weight(beside(after,k5/present-reflex_pron/none,[finite,mark]), -0.38).
weight(beside(after,k5/present-reflex_pron/none,[finite,opener]), -0.05).
weight(beside(after,k5/present-reflex_pron/none,[finite,verb]), -0.06).
weight(beside(after,k5/present-reflex_pron/none,[finite]), -0.57).
weight(beside(after,k5/present-reflex_pron/none,[mark,conjunction]), 0.05).
weight(beside(after,k5/present-reflex_pron/none,[mark,mark]), 0.06).
weight(beside(after,k5/present-reflex_pron/none,[mark]), 0.11).
weight(beside(after,k5/present-reflex_pron/none,[opener,comma]), 0.1).
weight(beside(after,k5/present-reflex_pron/none,[opener,conjunction]), 0.06).
weight(beside(after,k5/present-reflex_pron/none,[opener]), 0.14).
weight(beside(after,modal/imperative-k5/infinitive,[mark]), 0.15).
weight(beside(after,modal/infinitive-k5/infinitive,[mark]), 0.09).
weight(beside(after,modal/infinitive-k5/passive,[comma,conjunction]), -0.14).
weight(beside(after,modal/infinitive-k5/passive,[comma]), -0.27).
weight(beside(after,modal/infinitive-k5/present,[comma,comma]), -0.06).
weight(beside(after,modal/infinitive-k5/present,[comma]), -0.06).
weight(beside(after,modal/infinitive-modal/present,[comma,comma]), -0.05).
weight(beside(after,modal/infinitive-modal/present,[comma]), -0.05).
weight(beside(after,modal/infinitive-reflex_pron/none,[mark]), 0.17).
weight(beside(after,modal/past-be/infinitive,[comma,verb]), 0.31).
weight(beside(after,modal/past-be/infinitive,[comma]), 0.31).
weight(beside(after,modal/past-be/infinitive,[verb,comma]), -0.25).
weight(beside(after,modal/past-be/infinitive,[verb,mark]), -0.12).
weight(beside(after,modal/past-be/infinitive,[verb]), -0.36).
weight(beside(after,modal/past-be/personal,[comma]), 0.09).
weight(beside(after,modal/past-be/personal,[finite,mark]), -0.05).
weight(beside(after,modal/past-be/personal,[finite]), -0.1).
weight(beside(after,modal/past-k5/infinitive,[comma,conjunction]), 0.12).
weight(beside(after,modal/past-k5/infinitive,[comma,opener]), 0.3).
weight(beside(after,modal/past-k5/infinitive,[comma,reflex_pron]), 0.13).
weight(beside(after,modal/past-k5/infinitive,[comma,verb]), -0.05).
weight(beside(after,modal/past-k5/infinitive,[comma]), 0.3).
weight(beside(after,modal/past-k5/infinitive,[conjunction,comma]), 0.19).
weight(beside(after,modal/past-k5/infinitive,[conjunction,mark]), -0.26).
weight(beside(after,modal/past-k5/infinitive,[conjunction]), -0.08).
weight(beside(after,modal/past-k5/passive,[comma,comma]), -0.1).
weight(beside(after,modal/past-k5/passive,[comma,conjunction]), -0.09).
weight(beside(after,modal/past-k5/passive,[comma]), -0.18).
weight(beside(after,modal/past-k5/passive,[mark]), -0.13).
weight(beside(after,modal/past-modal/infinitive,[opener]), 0.07).
weight(beside(after,modal/past-reflex_pron/none,[comma]), -0.09).
weight(beside(after,modal/past-reflex_pron/none,[verb,comma]), 0.06).
weight(beside(after,modal/past-reflex_pron/none,[verb,conjunction]), 0.2).
weight(beside(after,modal/past-reflex_pron/none,[verb]), 0.24).
weight(beside(after,modal/present-be/future,[mark]), -0.07).
weight(beside(after,modal/present-be/infinitive,[comma,comma]), 0.18).
weight(beside(after,modal/present-be/infinitive,[comma]), 0.31).
weight(beside(after,modal/present-be/infinitive,[conjunction,conjunction]), 0.24).
weight(beside(after,modal/present-be/infinitive,[conjunction]), 0.29).
weight(beside(after,modal/present-be/infinitive,[mark]), 0.47).
weight(beside(after,modal/present-be/infinitive,[opener]), 0.26).
weight(beside(after,modal/present-be/infinitive,[verb,comma]), -0.19).
weight(beside(after,modal/present-be/infinitive,[verb,conjunction]), -0.2).
weight(beside(after,modal/present-be/infinitive,[verb,mark]), -0.36).
weight(beside(after,modal/present-be/infinitive,[verb]), -0.46).
weight(beside(after,modal/present-k5/infinitive,[comma,comma]), 0.31).
weight(beside(after,modal/present-k5/infinitive,[comma,conjunction]), -0.09).
weight(beside(after,modal/present-k5/infinitive,[comma,finite]), -0.08).
weight(beside(after,modal/present-k5/infinitive,[comma,mark]), 0.08).
weight(beside(after,modal/present-k5/infinitive,[comma,opener]), 0.08).
weight(beside(after,modal/present-k5/infinitive,[comma,verb]), -0.12).
weight(beside(after,modal/present-k5/infinitive,[comma]), 0.06).
weight(beside(after,modal/present-k5/infinitive,[conjunction,comma]), 0.23).
weight(beside(after,modal/present-k5/infinitive,[conjunction,conjunction]), 0.26).
weight(beside(after,modal/present-k5/infinitive,[conjunction,mark]), 0.12).
weight(beside(after,modal/present-k5/infinitive,[conjunction]), 0.39).
weight(beside(after,modal/present-k5/infinitive,[mark,finite]), 0.08).
weight(beside(after,modal/present-k5/infinitive,[mark,mark]), 0.11).
weight(beside(after,modal/present-k5/infinitive,[mark]), 0.18).
weight(beside(after,modal/present-k5/infinitive,[opener,comma]), -0.09).
weight(beside(after,modal/present-k5/infinitive,[opener]), 0.23).
weight(beside(after,modal/present-k5/infinitive,[reflex_pron,comma]), -0.11).
weight(beside(after,modal/present-k5/infinitive,[reflex_pron,mark]), -0.22).
weight(beside(after,modal/present-k5/infinitive,[reflex_pron]), -0.24).
weight(beside(after,modal/present-k5/passive,[comma,finite]), -0.25).
weight(beside(after,modal/present-k5/passive,[comma]), 0.16).
weight(beside(after,modal/present-k5/passive,[conjunction]), -0.43).
weight(beside(after,modal/present-k5/passive,[mark]), -0.34).
weight(beside(after,modal/present-modal/infinitive,[comma,opener]), 0.09).
weight(beside(after,modal/present-modal/infinitive,[comma]), 0.11).
weight(beside(after,modal/present-modal/infinitive,[conjunction,finite]), 0.1).
weight(beside(after,modal/present-modal/infinitive,[conjunction,mark]), 0.15).
weight(beside(after,modal/present-modal/infinitive,[conjunction,opener]), 0.08).
weight(beside(after,modal/present-modal/infinitive,[conjunction]), 0.29).
weight(beside(after,modal/present-modal/infinitive,[mark]), 0.17).
weight(beside(after,modal/present-modal/infinitive,[verb,comma]), -0.19).
weight(beside(after,modal/present-modal/infinitive,[verb]), -0.19).
weight(beside(after,modal/present-reflex_pron/none,[comma,comma]), -0.06).
weight(beside(after,modal/present-reflex_pron/none,[comma,finite]), -0.05).
weight(beside(after,modal/present-reflex_pron/none,[comma]), -0.14).
weight(beside(after,modal/present-reflex_pron/none,[finite,comma]), -0.06).
weight(beside(after,modal/present-reflex_pron/none,[finite,mark]), -0.05).
weight(beside(after,modal/present-reflex_pron/none,[finite]), -0.14).
weight(beside(after,modal/present-reflex_pron/none,[mark]), -0.13).
weight(beside(after,modal/present-reflex_pron/none,[verb,comma]), 0.11).
weight(beside(after,modal/present-reflex_pron/none,[verb,conjunction]), 0.09).
weight(beside(after,modal/present-reflex_pron/none,[verb]), 0.15).
weight(beside(after,reflex_pron-finite,[],[comma,comma]), 0.21).
weight(beside(after,reflex_pron-finite,[],[comma,conjunction]), 0.1).
weight(beside(after,reflex_pron-finite,[],[comma,finite]), 0.53).
weight(beside(after,reflex_pron-finite,[],[comma,mark]), 0.23).
weight(beside(after,reflex_pron-finite,[],[comma,opener]), 0.4).
weight(beside(after,reflex_pron-finite,[],[comma,reflex_pron]), 0.09).
weight(beside(after,reflex_pron-finite,[],[comma,verb]), -0.16).
weight(beside(after,reflex_pron-finite,[],[comma]), 0.51).
weight(beside(after,reflex_pron-finite,[],[conjunction,comma]), 0.07).
weight(beside(after,reflex_pron-finite,[],[conjunction,conjunction]), 0.22).
weight(beside(after,reflex_pron-finite,[],[conjunction,finite]), 0.32).
weight(beside(after,reflex_pron-finite,[],[conjunction,mark]), 0.43).
weight(beside(after,reflex_pron-finite,[],[conjunction]), 0.49).
weight(beside(after,reflex_pron-finite,[],[mark,comma]), -0.13).
weight(beside(after,reflex_pron-finite,[],[mark,conjunction]), 0.21).
weight(beside(after,reflex_pron-finite,[],[mark,finite]), -0.27).
weight(beside(after,reflex_pron-finite,[],[mark,mark]), 0.05).
weight(beside(after,reflex_pron-finite,[],[mark,reflex_pron]), 0.24).
weight(beside(after,reflex_pron-finite,[],[mark]), 0.17).
weight(beside(after,reflex_pron-finite,[],[opener,comma]), 0.09).
weight(beside(after,reflex_pron-finite,[],[opener,conjunction]), 0.13).
weight(beside(after,reflex_pron-finite,[],[opener,mark]), 0.2).
weight(beside(after,reflex_pron-finite,[],[opener]), 0.31).
weight(beside(after,reflex_pron-finite,[],[verb,comma]), 0.33).
weight(beside(after,reflex_pron-finite,[],[verb,conjunction]), 0.2).
weight(beside(after,reflex_pron-finite,[],[verb,mark]), 0.17).
weight(beside(after,reflex_pron-finite,[],[verb]), 0.14).
weight(beside(after,reflex_pron-finite,[comma,opener],[comma,finite]), -0.16).
weight(beside(after,reflex_pron-finite,[comma,opener],[comma]), -0.2).
weight(beside(after,reflex_pron-finite,[comma,opener],[conjunction]), -0.14).
weight(beside(after,reflex_pron-finite,[comma,opener],[mark]), -0.08).
weight(beside(after,reflex_pron-finite,[comma,reflex_pron,reflex_pron],[conjunction,mark]), -0.16).
weight(beside(after,reflex_pron-finite,[comma,reflex_pron,reflex_pron],[conjunction]), -0.16).
weight(beside(after,reflex_pron-finite,[comma],[comma,finite]), -0.04).
weight(beside(after,reflex_pron-finite,[comma],[comma,opener]), -0.14).
weight(beside(after,reflex_pron-finite,[comma],[comma]), -0.25).
weight(beside(after,reflex_pron-finite,[comma],[conjunction]), 0.19).
weight(beside(after,reflex_pron-finite,[comma],[mark]), 0.17).
weight(beside(after,reflex_pron-finite,[comma],[verb,conjunction]), -0.11).
weight(beside(after,reflex_pron-finite,[comma],[verb]), -0.12).
weight(beside(after,reflex_pron-finite,[conjunction,conjunction],[mark]), 0.1).
weight(beside(after,reflex_pron-finite,[conjunction],[comma,opener]), 0.05).
weight(beside(after,reflex_pron-finite,[conjunction],[comma]), -0.04).
weight(beside(after,reflex_pron-finite,[conjunction],[conjunction,mark]), 0.24).
weight(beside(after,reflex_pron-finite,[conjunction],[conjunction]), 0.41).
weight(beside(after,reflex_pron-finite,[conjunction],[mark]), 0.16).
weight(beside(after,reflex_pron-finite,[finite,comma,comma,opener],[comma,conjunction]), -0.04).
weight(beside(after,reflex_pron-finite,[finite,comma,comma,opener],[comma]), -0.04).
weight(beside(after,reflex_pron-finite,[finite,comma,comma,opener],[mark]), -0.05).
weight(beside(after,reflex_pron-finite,[finite,comma,comma],[comma]), -0.13).
weight(beside(after,reflex_pron-finite,[finite,comma,conjunction],[comma]), -0.15).
weight(beside(after,reflex_pron-finite,[finite,comma,conjunction],[conjunction,comma]), -0.07).
weight(beside(after,reflex_pron-finite,[finite,comma,conjunction],[conjunction]), -0.1).
weight(beside(after,reflex_pron-finite,[finite,comma,more,comma,opener],[comma,finite]), -0.04).
weight(beside(after,reflex_pron-finite,[finite,comma,more,comma,opener],[comma]), -0.12).
weight(beside(after,reflex_pron-finite,[finite,comma,more,comma,opener],[mark]), -0.1).
weight(beside(after,reflex_pron-finite,[finite,comma,more,comma,opener],[verb,comma]), -0.04).
weight(beside(after,reflex_pron-finite,[finite,comma,more,comma,opener],[verb]), -0.05).
weight(beside(after,reflex_pron-finite,[finite,comma,more,conjunction,conjunction],[mark,finite]), -0.09).
weight(beside(after,reflex_pron-finite,[finite,comma,more,conjunction,conjunction],[mark]), -0.1).
weight(beside(after,reflex_pron-finite,[finite,comma,more,mark,reflex_pron],[comma,comma]), -0.05).
weight(beside(after,reflex_pron-finite,[finite,comma,more,mark,reflex_pron],[comma]), -0.08).
weight(beside(after,reflex_pron-finite,[finite,comma,opener],[comma,conjunction]), -0.07).
weight(beside(after,reflex_pron-finite,[finite,comma,opener],[comma]), -0.13).
weight(beside(after,reflex_pron-finite,[finite,comma,opener],[conjunction]), -0.07).
weight(beside(after,reflex_pron-finite,[finite,comma,opener],[mark]), -0.07).
weight(beside(after,reflex_pron-finite,[finite,comma,opener],[opener]), -0.05).
weight(beside(after,reflex_pron-finite,[finite,comma],[comma,finite]), -0.06).
weight(beside(after,reflex_pron-finite,[finite,comma],[comma,opener]), -0.15).
weight(beside(after,reflex_pron-finite,[finite,comma],[comma]), -0.23).
weight(beside(after,reflex_pron-finite,[finite,comma],[conjunction,comma]), -0.07).
weight(beside(after,reflex_pron-finite,[finite,comma],[conjunction,conjunction]), -0.11).
weight(beside(after,reflex_pron-finite,[finite,comma],[conjunction]), -0.13).
weight(beside(after,reflex_pron-finite,[finite,comma],[mark]), -0.17).
weight(beside(after,reflex_pron-finite,[finite,comma],[opener]), -0.06).
weight(beside(after,reflex_pron-finite,[finite,conjunction,comma,reflex_pron],[mark]), -0.05).
weight(beside(after,reflex_pron-finite,[finite,conjunction,comma],[comma]), -0.09).
weight(beside(after,reflex_pron-finite,[finite,conjunction,mark],[verb]), -0.07).
weight(beside(after,reflex_pron-finite,[finite,conjunction,more,comma,opener],[verb,mark]), -0.06).
weight(beside(after,reflex_pron-finite,[finite,conjunction,more,comma,opener],[verb]), -0.06).
weight(beside(after,reflex_pron-finite,[finite,conjunction,more,finite,conjunction],[mark]), -0.05).
weight(beside(after,reflex_pron-finite,[finite,conjunction],[comma]), -0.09).
weight(beside(after,reflex_pron-finite,[finite,conjunction],[conjunction,mark]), -0.1).
weight(beside(after,reflex_pron-finite,[finite,conjunction],[conjunction]), -0.2).
weight(beside(after,reflex_pron-finite,[finite,conjunction],[mark]), -0.19).
weight(beside(after,reflex_pron-finite,[finite,conjunction],[reflex_pron,mark]), -0.08).
weight(beside(after,reflex_pron-finite,[finite,conjunction],[reflex_pron]), -0.1).
weight(beside(after,reflex_pron-finite,[finite,conjunction],[verb]), -0.07).
weight(beside(after,reflex_pron-finite,[finite,mark],[mark]), -0.13).
weight(beside(after,reflex_pron-finite,[finite,opener,mark,reflex_pron],[opener,mark]), -0.05).
weight(beside(after,reflex_pron-finite,[finite,opener,mark,reflex_pron],[opener]), -0.05).
weight(beside(after,reflex_pron-finite,[finite],[comma,conjunction]), -0.13).
weight(beside(after,reflex_pron-finite,[finite],[comma]), -0.13).
weight(beside(after,reflex_pron-finite,[finite],[conjunction]), -0.12).
weight(beside(after,reflex_pron-finite,[finite],[mark]), -0.17).
weight(beside(after,reflex_pron-finite,[mark,mark],[comma,conjunction]), 0.24).
weight(beside(after,reflex_pron-finite,[mark,mark],[comma]), 0.24).
weight(beside(after,reflex_pron-finite,[opener],[comma]), 0.19).
weight(beside(after,reflex_pron-finite,[reflex_pron],[conjunction,mark]), -0.12).
weight(beside(after,reflex_pron-finite,[reflex_pron],[conjunction]), -0.12).
weight(beside(after,reflex_pron-verb,[],[comma,opener]), 0.11).
weight(beside(after,reflex_pron-verb,[],[comma]), 0.27).
weight(beside(after,reflex_pron-verb,[],[conjunction,comma]), 0.19).
weight(beside(after,reflex_pron-verb,[],[conjunction,verb]), 0.14).
weight(beside(after,reflex_pron-verb,[],[conjunction]), 0.33).
weight(beside(after,reflex_pron-verb,[],[mark]), -0.19).
weight(beside(after,reflex_pron-verb,[comma,finite],[conjunction]), -0.1).
weight(beside(after,reflex_pron-verb,[comma,opener,finite],[comma]), -0.05).
weight(beside(after,reflex_pron-verb,[finite,comma,finite],[comma]), -0.09).
weight(beside(after,reflex_pron-verb,[finite,comma,more,comma,finite],[comma]), -0.08).
weight(beside(after,reflex_pron-verb,[finite,comma,more,finite,finite],[mark]), -0.04).
weight(beside(after,reflex_pron-verb,[finite,comma,more,opener,finite],[comma]), -0.07).
weight(beside(after,reflex_pron-verb,[finite,comma,more,opener,finite],[mark]), -0.06).
weight(beside(after,reflex_pron-verb,[finite],[comma,conjunction]), -0.06).
weight(beside(after,reflex_pron-verb,[finite],[comma,opener]), 0.33).
weight(beside(after,reflex_pron-verb,[finite],[comma,reflex_pron]), -0.14).
weight(beside(after,reflex_pron-verb,[finite],[comma]), 0.12).
weight(beside(after,reflex_pron-verb,[finite],[conjunction,mark]), -0.17).
weight(beside(after,reflex_pron-verb,[finite],[conjunction,verb]), 0.23).
weight(beside(after,reflex_pron-verb,[finite],[conjunction]), -0.09).
weight(beside(after,reflex_pron-verb,[finite],[mark]), 0.32).
weight(beside(after,reflex_pron/none-be/future,[mark]), -0.05).
weight(beside(after,reflex_pron/none-be/future,[verb,comma]), 0.07).
weight(beside(after,reflex_pron/none-be/future,[verb,mark]), 0.08).
weight(beside(after,reflex_pron/none-be/future,[verb]), 0.11).
weight(beside(after,reflex_pron/none-be/infinitive,[mark]), -0.06).
weight(beside(after,reflex_pron/none-be/infinitive,[verb,comma]), -0.08).
weight(beside(after,reflex_pron/none-be/infinitive,[verb]), -0.13).
weight(beside(after,reflex_pron/none-be/past,[verb]), -0.07).
weight(beside(after,reflex_pron/none-be/present,[comma]), -0.05).
weight(beside(after,reflex_pron/none-be/present,[mark]), -0.17).
weight(beside(after,reflex_pron/none-be/present,[verb,conjunction]), -0.09).
weight(beside(after,reflex_pron/none-be/present,[verb,mark]), -0.17).
weight(beside(after,reflex_pron/none-be/present,[verb]), -0.22).
weight(beside(after,reflex_pron/none-cond/conditional,[finite]), -0.04).
weight(beside(after,reflex_pron/none-k5/imperative,[comma,finite]), 0.05).
weight(beside(after,reflex_pron/none-k5/imperative,[conjunction]), -0.07).
weight(beside(after,reflex_pron/none-k5/infinitive,[comma,conjunction]), -0.1).
weight(beside(after,reflex_pron/none-k5/infinitive,[comma,finite]), 0.08).
weight(beside(after,reflex_pron/none-k5/infinitive,[comma,opener]), 0.26).
weight(beside(after,reflex_pron/none-k5/infinitive,[comma,reflex_pron]), -0.14).
weight(beside(after,reflex_pron/none-k5/infinitive,[comma]), 0.04).
weight(beside(after,reflex_pron/none-k5/infinitive,[conjunction,comma]), 0.21).
weight(beside(after,reflex_pron/none-k5/infinitive,[conjunction,conjunction]), 0.18).
weight(beside(after,reflex_pron/none-k5/infinitive,[conjunction,mark]), -0.22).
weight(beside(after,reflex_pron/none-k5/infinitive,[conjunction,verb]), 0.06).
weight(beside(after,reflex_pron/none-k5/infinitive,[finite,comma]), 0.12).
weight(beside(after,reflex_pron/none-k5/infinitive,[finite,mark]), -0.1).
weight(beside(after,reflex_pron/none-k5/infinitive,[mark,mark]), 0.11).
weight(beside(after,reflex_pron/none-k5/infinitive,[mark]), 0.18).
weight(beside(after,reflex_pron/none-k5/infinitive,[opener,conjunction]), -0.16).
weight(beside(after,reflex_pron/none-k5/infinitive,[opener,mark]), -0.06).
weight(beside(after,reflex_pron/none-k5/infinitive,[opener]), -0.2).
weight(beside(after,reflex_pron/none-k5/infinitive,[reflex_pron,comma]), -0.07).
weight(beside(after,reflex_pron/none-k5/infinitive,[reflex_pron]), -0.1).
weight(beside(after,reflex_pron/none-k5/passive,[comma,conjunction]), -0.17).
weight(beside(after,reflex_pron/none-k5/passive,[comma]), -0.21).
weight(beside(after,reflex_pron/none-k5/passive,[conjunction,finite]), -0.07).
weight(beside(after,reflex_pron/none-k5/passive,[conjunction,mark]), -0.04).
weight(beside(after,reflex_pron/none-k5/passive,[conjunction]), -0.13).
weight(beside(after,reflex_pron/none-k5/passive,[mark]), -0.17).
weight(beside(after,reflex_pron/none-k5/past,[comma,comma]), -0.12).
weight(beside(after,reflex_pron/none-k5/past,[comma,conjunction]), 0.27).
weight(beside(after,reflex_pron/none-k5/past,[comma,finite]), 0.14).
weight(beside(after,reflex_pron/none-k5/past,[comma,mark]), -0.06).
weight(beside(after,reflex_pron/none-k5/past,[comma,opener]), 0.09).
weight(beside(after,reflex_pron/none-k5/past,[comma]), 0.14).
weight(beside(after,reflex_pron/none-k5/past,[conjunction,comma]), 0.13).
weight(beside(after,reflex_pron/none-k5/past,[conjunction,conjunction]), 0.05).
weight(beside(after,reflex_pron/none-k5/past,[conjunction,finite]), 0.12).
weight(beside(after,reflex_pron/none-k5/past,[conjunction]), 0.21).
weight(beside(after,reflex_pron/none-k5/past,[mark,comma]), -0.15).
weight(beside(after,reflex_pron/none-k5/past,[mark,finite]), 0.08).
weight(beside(after,reflex_pron/none-k5/past,[mark,mark]), -0.16).
weight(beside(after,reflex_pron/none-k5/past,[mark,reflex_pron]), 0.06).
weight(beside(after,reflex_pron/none-k5/past,[mark]), -0.08).
weight(beside(after,reflex_pron/none-k5/past,[verb,comma]), 0.05).
weight(beside(after,reflex_pron/none-k5/past,[verb]), 0.09).
weight(beside(after,reflex_pron/none-k5/present,[comma,comma]), 0.05).
weight(beside(after,reflex_pron/none-k5/present,[comma,conjunction]), 0.23).
weight(beside(after,reflex_pron/none-k5/present,[comma,opener]), 0.13).
weight(beside(after,reflex_pron/none-k5/present,[comma,reflex_pron]), 0.06).
weight(beside(after,reflex_pron/none-k5/present,[comma,verb]), -0.18).
weight(beside(after,reflex_pron/none-k5/present,[comma]), 0.18).
weight(beside(after,reflex_pron/none-k5/present,[conjunction,comma]), 0.12).
weight(beside(after,reflex_pron/none-k5/present,[conjunction,conjunction]), 0.21).
weight(beside(after,reflex_pron/none-k5/present,[conjunction,finite]), 0.09).
weight(beside(after,reflex_pron/none-k5/present,[conjunction,mark]), 0.1).
weight(beside(after,reflex_pron/none-k5/present,[conjunction]), 0.25).
weight(beside(after,reflex_pron/none-k5/present,[mark,comma]), 0.06).
weight(beside(after,reflex_pron/none-k5/present,[mark,conjunction]), 0.18).
weight(beside(after,reflex_pron/none-k5/present,[mark,finite]), -0.39).
weight(beside(after,reflex_pron/none-k5/present,[mark,mark]), -0.28).
weight(beside(after,reflex_pron/none-k5/present,[mark]), 0.11).
weight(beside(after,reflex_pron/none-k5/present,[opener,comma]), 0.07).
weight(beside(after,reflex_pron/none-k5/present,[opener,conjunction]), 0.12).
weight(beside(after,reflex_pron/none-k5/present,[opener,mark]), -0.05).
weight(beside(after,reflex_pron/none-k5/present,[opener]), 0.05).
weight(beside(after,reflex_pron/none-k5/present,[reflex_pron,conjunction]), -0.13).
weight(beside(after,reflex_pron/none-k5/present,[reflex_pron,mark]), -0.17).
weight(beside(after,reflex_pron/none-k5/present,[reflex_pron]), -0.29).
weight(beside(after,reflex_pron/none-k5/present,[verb,mark]), -0.16).
weight(beside(after,reflex_pron/none-k5/present,[verb,opener]), -0.23).
weight(beside(after,reflex_pron/none-k5/present,[verb]), -0.29).
weight(beside(after,reflex_pron/none-modal/infinitive,[conjunction]), -0.13).
weight(beside(after,reflex_pron/none-modal/past,[comma]), 0.11).
weight(beside(after,reflex_pron/none-modal/past,[mark]), -0.16).
weight(beside(after,reflex_pron/none-modal/past,[verb,comma]), 0.13).
weight(beside(after,reflex_pron/none-modal/past,[verb,conjunction]), 0.05).
weight(beside(after,reflex_pron/none-modal/past,[verb,mark]), 0.11).
weight(beside(after,reflex_pron/none-modal/past,[verb]), 0.2).
weight(beside(after,reflex_pron/none-modal/present,[comma,conjunction]), -0.22).
weight(beside(after,reflex_pron/none-modal/present,[comma,finite]), -0.04).
weight(beside(after,reflex_pron/none-modal/present,[comma]), -0.2).
weight(beside(after,reflex_pron/none-modal/present,[conjunction]), -0.04).
weight(beside(after,reflex_pron/none-modal/present,[mark]), 0.21).
weight(beside(after,reflex_pron/none-modal/present,[verb,comma]), 0.21).
weight(beside(after,reflex_pron/none-modal/present,[verb,conjunction]), 0.09).
weight(beside(after,reflex_pron/none-modal/present,[verb,mark]), 0.1).
weight(beside(after,reflex_pron/none-modal/present,[verb,opener]), -0.06).
weight(beside(after,reflex_pron/none-modal/present,[verb,verb]), -0.1).
weight(beside(after,reflex_pron/none-modal/present,[verb]), 0.16).
weight(beside(after,verb-finite,[],[comma,finite]), 0.22).
weight(beside(after,verb-finite,[],[comma,verb]), 0.05).
weight(beside(after,verb-finite,[],[comma]), 0.16).
weight(beside(after,verb-finite,[],[mark]), 0.19).
weight(beside(after,verb-finite,[],[verb,conjunction]), -0.11).
weight(beside(after,verb-finite,[],[verb]), -0.11).
weight(beside(after,verb-finite,[comma,conjunction,more,comma,opener],[comma,comma]), -0.06).
weight(beside(after,verb-finite,[comma,conjunction,more,comma,opener],[comma]), -0.09).
weight(beside(after,verb-finite,[comma,finite,more,conjunction,reflex_pron],[opener]), -0.05).
weight(beside(after,verb-finite,[comma,opener,more,comma,opener],[comma]), -0.05).
weight(beside(after,verb-finite,[comma,opener,reflex_pron],[comma]), -0.04).
weight(beside(after,verb-finite,[comma,opener],[conjunction]), -0.05).
weight(beside(after,verb-finite,[comma,opener],[finite,conjunction]), -0.07).
weight(beside(after,verb-finite,[comma,opener],[finite,verb]), -0.05).
weight(beside(after,verb-finite,[comma,opener],[finite]), -0.13).
weight(beside(after,verb-finite,[comma,opener],[mark]), -0.1).
weight(beside(after,verb-finite,[comma,opener],[verb,conjunction]), -0.05).
weight(beside(after,verb-finite,[comma,opener],[verb,mark]), -0.07).
weight(beside(after,verb-finite,[comma,opener],[verb]), -0.1).
weight(beside(after,verb-finite,[comma],[comma,comma]), -0.08).
weight(beside(after,verb-finite,[comma],[comma]), -0.11).
weight(beside(after,verb-finite,[comma],[conjunction,mark]), -0.11).
weight(beside(after,verb-finite,[comma],[conjunction]), -0.12).
weight(beside(after,verb-finite,[comma],[mark,conjunction]), -0.08).
weight(beside(after,verb-finite,[comma],[mark,verb]), -0.05).
weight(beside(after,verb-finite,[comma],[mark]), -0.22).
weight(beside(after,verb-finite,[comma],[verb,mark]), -0.12).
weight(beside(after,verb-finite,[comma],[verb]), -0.17).
weight(beside(after,verb-finite,[conjunction,comma],[conjunction]), -0.16).
weight(beside(after,verb-finite,[conjunction],[conjunction]), -0.09).
weight(beside(after,verb-finite,[conjunction],[mark]), -0.08).
weight(beside(after,verb-finite,[conjunction],[verb]), -0.07).
weight(beside(after,verb-finite,[finite,comma],[comma]), -0.05).
weight(beside(after,verb-finite,[mark],[mark]), -0.05).
weight(beside(after,verb-finite,[reflex_pron],[comma]), 0.2).
weight(beside(after,verb-finite,[reflex_pron],[mark]), -0.25).
weight(beside(after,verb-reflex_pron,[],[comma,finite]), 0.22).
weight(beside(after,verb-reflex_pron,[],[comma]), 0.2).
weight(beside(after,verb-reflex_pron,[],[finite,comma]), 0.36).
weight(beside(after,verb-reflex_pron,[],[finite,mark]), -0.35).
weight(beside(after,verb-reflex_pron,[],[finite]), -0.12).
weight(beside(after,verb-reflex_pron,[],[mark]), 0.24).
weight(beside(after,verb-reflex_pron,[comma,finite,comma,opener],[finite,comma]), -0.05).
weight(beside(after,verb-reflex_pron,[comma,finite,comma,opener],[finite]), -0.05).
weight(beside(after,verb-reflex_pron,[comma,finite],[mark]), -0.09).
weight(beside(after,verb-reflex_pron,[comma,opener],[finite,comma]), -0.04).
weight(beside(after,verb-reflex_pron,[comma,opener],[finite]), -0.06).
weight(beside(after,verb-reflex_pron,[comma],[finite,conjunction]), -0.06).
weight(beside(after,verb-reflex_pron,[comma],[finite]), -0.1).
weight(beside(after,verb-reflex_pron,[conjunction],[finite,comma]), -0.07).
weight(beside(after,verb-reflex_pron,[conjunction],[finite]), -0.09).
weight(beside(after,verb-verb,[],[comma,comma]), 0.07).
weight(beside(after,verb-verb,[],[comma,conjunction]), -0.12).
weight(beside(after,verb-verb,[],[comma,finite]), 0.11).
weight(beside(after,verb-verb,[],[comma,opener]), -0.09).
weight(beside(after,verb-verb,[],[comma]), -0.06).
weight(beside(after,verb-verb,[],[conjunction,comma]), -0.2).
weight(beside(after,verb-verb,[],[conjunction,mark]), 0.07).
weight(beside(after,verb-verb,[],[conjunction,verb]), 0.32).
weight(beside(after,verb-verb,[],[conjunction]), 0.15).
weight(beside(after,verb-verb,[],[mark]), 0.34).
weight(beside(after,verb-verb,[],[opener]), 0.07).
weight(beside(after,verb-verb,[comma,finite],[mark]), -0.09).
weight(beside(after,verb-verb,[comma,opener,finite],[mark]), -0.05).
weight(beside(after,verb-verb,[comma],[comma]), -0.09).
weight(beside(after,verb-verb,[comma],[conjunction,mark]), -0.08).
weight(beside(after,verb-verb,[comma],[conjunction]), -0.08).
weight(beside(after,verb-verb,[conjunction],[comma,opener]), -0.11).
weight(beside(after,verb-verb,[conjunction],[comma]), -0.23).
weight(beside(after,verb-verb,[conjunction],[conjunction,verb]), -0.09).
weight(beside(after,verb-verb,[conjunction],[conjunction]), -0.09).
weight(beside(after,verb-verb,[conjunction],[mark]), -0.19).
weight(beside(after,verb-verb,[finite],[conjunction,mark]), -0.04).
weight(beside(after,verb-verb,[finite],[conjunction]), -0.06).
weight(beside(after,verb-verb,[verb,conjunction],[comma]), -0.13).
weight(beside(after,verb-verb,[verb,conjunction],[conjunction,mark]), -0.05).
weight(beside(after,verb-verb,[verb,conjunction],[conjunction]), -0.05).
weight(beside(before,be/future-k5/infinitive,[]), 0.23).
weight(beside(before,be/future-k5/infinitive,[comma,conjunction]), 0.04).
weight(beside(before,be/future-k5/infinitive,[comma,finite]), -0.1).
weight(beside(before,be/future-k5/infinitive,[comma,verb]), 0.12).
weight(beside(before,be/future-k5/infinitive,[comma]), 0.08).
weight(beside(before,be/future-k5/infinitive,[conjunction,conjunction]), 0.1).
weight(beside(before,be/future-k5/infinitive,[conjunction]), 0.13).
weight(beside(before,be/future-k5/infinitive,[opener,comma]), -0.04).
weight(beside(before,be/future-k5/infinitive,[opener]), -0.06).
weight(beside(before,be/future-k5/infinitive,[reflex_pron,opener]), 0.1).
weight(beside(before,be/future-k5/infinitive,[reflex_pron]), 0.14).
weight(beside(before,be/future-k5/passive,[]), 0.08).
weight(beside(before,be/future-k5/passive,[conjunction,finite]), -0.05).
weight(beside(before,be/future-k5/passive,[opener,comma]), 0.13).
weight(beside(before,be/future-k5/passive,[opener]), 0.13).
weight(beside(before,be/future-k5/present,[comma]), 0.18).
weight(beside(before,be/future-k5/present,[conjunction,finite]), -0.05).
weight(beside(before,be/future-k5/present,[conjunction]), -0.07).
weight(beside(before,be/future-k5/present,[opener,comma]), -0.14).
weight(beside(before,be/future-k5/present,[opener]), -0.14).
weight(beside(before,be/future-modal/present,[opener,comma]), -0.07).
weight(beside(before,be/future-modal/present,[opener]), -0.07).
weight(beside(before,be/future-reflex_pron/none,[comma,finite]), 0.06).
weight(beside(before,be/future-reflex_pron/none,[comma]), -0.05).
weight(beside(before,be/future-reflex_pron/none,[opener,comma]), 0.15).
weight(beside(before,be/future-reflex_pron/none,[opener]), 0.15).
weight(beside(before,be/infinitive-k5/passive,[finite,comma]), 0.1).
weight(beside(before,be/infinitive-k5/passive,[finite,conjunction]), 0.09).
weight(beside(before,be/infinitive-k5/passive,[finite,opener]), 0.06).
weight(beside(before,be/infinitive-k5/passive,[finite]), 0.27).
weight(beside(before,be/infinitive-k5/past,[verb,comma]), 0.06).
weight(beside(before,be/infinitive-k5/past,[verb]), 0.06).
weight(beside(before,be/infinitive-k5/present,[conjunction,finite]), -0.08).
weight(beside(before,be/infinitive-k5/present,[conjunction]), -0.08).
weight(beside(before,be/infinitive-modal/present,[finite]), -0.06).
weight(beside(before,be/infinitive-reflex_pron/none,[finite]), -0.06).
weight(beside(before,be/past-be/personal,[comma]), -0.08).
weight(beside(before,be/past-k5/infinitive,[]), -0.28).
weight(beside(before,be/past-k5/infinitive,[finite,opener]), -0.19).
weight(beside(before,be/past-k5/infinitive,[finite]), -0.1).
weight(beside(before,be/past-k5/infinitive,[opener,comma]), -0.15).
weight(beside(before,be/past-k5/infinitive,[opener]), -0.15).
weight(beside(before,be/past-k5/passive,[comma]), 0.21).
weight(beside(before,be/past-k5/passive,[conjunction,finite]), 0.09).
weight(beside(before,be/past-k5/passive,[conjunction,verb]), 0.08).
weight(beside(before,be/past-k5/passive,[conjunction]), 0.17).
weight(beside(before,be/past-k5/passive,[finite,opener]), 0.17).
weight(beside(before,be/past-k5/passive,[finite]), 0.14).
weight(beside(before,be/past-k5/passive,[opener,comma]), 0.08).
weight(beside(before,be/past-k5/passive,[opener,mark]), 0.16).
weight(beside(before,be/past-k5/passive,[opener]), 0.19).
weight(beside(before,be/past-k5/past,[opener,comma]), -0.08).
weight(beside(before,be/past-k5/past,[opener]), -0.08).
weight(beside(before,be/past-reflex_pron/none,[]), -0.06).
weight(beside(before,be/past-reflex_pron/none,[opener]), -0.08).
weight(beside(before,be/personal-k5/infinitive,[]), -0.08).
weight(beside(before,be/personal-k5/infinitive,[finite]), -0.15).
weight(beside(before,be/personal-k5/infinitive,[opener]), 0.15).
weight(beside(before,be/personal-k5/past,[]), 0.06).
weight(beside(before,be/personal-k5/past,[comma,conjunction]), 0.05).
weight(beside(before,be/personal-k5/past,[comma,finite]), 0.15).
weight(beside(before,be/personal-k5/past,[comma]), 0.13).
weight(beside(before,be/personal-k5/past,[finite]), -0.12).
weight(beside(before,be/personal-k5/past,[opener,comma]), 0.1).
weight(beside(before,be/personal-k5/past,[opener]), 0.1).
weight(beside(before,be/personal-modal/past,[]), 0.06).
weight(beside(before,be/personal-reflex_pron/none,[]), 0.13).
weight(beside(before,be/personal-reflex_pron/none,[finite,comma]), 0.06).
weight(beside(before,be/present-be/future,[opener,comma]), -0.12).
weight(beside(before,be/present-be/future,[opener]), -0.14).
weight(beside(before,be/present-k5/infinitive,[comma,conjunction]), 0.27).
weight(beside(before,be/present-k5/infinitive,[comma,reflex_pron]), -0.14).
weight(beside(before,be/present-k5/infinitive,[comma,verb]), -0.26).
weight(beside(before,be/present-k5/infinitive,[comma]), -0.25).
weight(beside(before,be/present-k5/infinitive,[conjunction,comma]), -0.19).
weight(beside(before,be/present-k5/infinitive,[conjunction,mark]), 0.2).
weight(beside(before,be/present-k5/infinitive,[conjunction,opener]), 0.1).
weight(beside(before,be/present-k5/infinitive,[conjunction]), 0.1).
weight(beside(before,be/present-k5/infinitive,[mark,finite]), -0.18).
weight(beside(before,be/present-k5/infinitive,[mark,mark]), -0.16).
weight(beside(before,be/present-k5/infinitive,[mark]), -0.2).
weight(beside(before,be/present-k5/infinitive,[opener,comma]), 0.15).
weight(beside(before,be/present-k5/passive,[]), -0.17).
weight(beside(before,be/present-k5/passive,[comma,comma]), 0.04).
weight(beside(before,be/present-k5/passive,[comma,conjunction]), 0.52).
weight(beside(before,be/present-k5/passive,[comma,finite]), -0.15).
weight(beside(before,be/present-k5/passive,[comma,verb]), 0.13).
weight(beside(before,be/present-k5/passive,[comma]), 0.23).
weight(beside(before,be/present-k5/passive,[conjunction,comma]), -0.12).
weight(beside(before,be/present-k5/passive,[conjunction,finite]), 0.09).
weight(beside(before,be/present-k5/passive,[conjunction,opener]), 0.07).
weight(beside(before,be/present-k5/passive,[conjunction]), 0.07).
weight(beside(before,be/present-k5/passive,[mark,conjunction]), 0.17).
weight(beside(before,be/present-k5/passive,[mark]), 0.2).
weight(beside(before,be/present-k5/passive,[opener,comma]), 0.05).
weight(beside(before,be/present-k5/passive,[opener,conjunction]), 0.07).
weight(beside(before,be/present-k5/passive,[opener,mark]), 0.17).
weight(beside(before,be/present-k5/passive,[opener]), 0.12).
weight(beside(before,be/present-modal/infinitive,[conjunction]), 0.14).
weight(beside(before,be/present-reflex_pron/none,[]), -0.16).
weight(beside(before,be/present-reflex_pron/none,[comma,verb]), -0.05).
weight(beside(before,be/present-reflex_pron/none,[comma]), -0.1).
weight(beside(before,be/present-reflex_pron/none,[conjunction,comma]), -0.04).
weight(beside(before,be/present-reflex_pron/none,[conjunction,mark]), 0.2).
weight(beside(before,be/present-reflex_pron/none,[conjunction]), 0.17).
weight(beside(before,be/present-reflex_pron/none,[opener,comma]), -0.38).
weight(beside(before,be/present-reflex_pron/none,[opener]), -0.46).
weight(beside(before,cond/conditional-be/past,[opener,comma]), 0.18).
weight(beside(before,cond/conditional-be/past,[opener]), 0.18).
weight(beside(before,cond/conditional-k5/infinitive,[comma,finite]), 0.12).
weight(beside(before,cond/conditional-k5/infinitive,[comma]), 0.12).
weight(beside(before,cond/conditional-k5/infinitive,[opener,comma]), -0.04).
weight(beside(before,cond/conditional-k5/infinitive,[opener]), 0.06).
weight(beside(before,cond/conditional-k5/passive,[opener,comma]), 0.21).
weight(beside(before,cond/conditional-k5/passive,[opener]), 0.21).
weight(beside(before,cond/conditional-k5/past,[comma,conjunction]), 0.15).
weight(beside(before,cond/conditional-k5/past,[comma,finite]), -0.31).
weight(beside(before,cond/conditional-k5/past,[comma,verb]), 0.06).
weight(beside(before,cond/conditional-k5/past,[comma]), -0.28).
weight(beside(before,cond/conditional-k5/past,[conjunction]), 0.1).
weight(beside(before,cond/conditional-k5/past,[opener,comma]), 0.27).
weight(beside(before,cond/conditional-k5/past,[opener]), 0.28).
weight(beside(before,cond/conditional-modal/infinitive,[opener,comma]), 0.07).
weight(beside(before,cond/conditional-modal/infinitive,[opener]), 0.07).
weight(beside(before,cond/conditional-modal/past,[opener,comma]), 0.29).
weight(beside(before,cond/conditional-modal/past,[opener,mark]), -0.13).
weight(beside(before,cond/conditional-modal/past,[opener]), 0.2).
weight(beside(before,cond/conditional-reflex_pron/none,[comma,finite]), -0.22).
weight(beside(before,cond/conditional-reflex_pron/none,[comma]), -0.22).
weight(beside(before,cond/conditional-reflex_pron/none,[opener,comma]), 0.24).
weight(beside(before,cond/conditional-reflex_pron/none,[opener]), 0.24).
weight(beside(before,finite-finite,[],[]), 0.45).
weight(beside(before,finite-finite,[],[comma,conjunction]), 0.29).
weight(beside(before,finite-finite,[],[comma,finite]), -0.23).
weight(beside(before,finite-finite,[],[comma,verb]), 0.1).
weight(beside(before,finite-finite,[],[comma]), -0.07).
weight(beside(before,finite-finite,[],[conjunction,comma]), 0.07).
weight(beside(before,finite-finite,[],[conjunction]), 0.21).
weight(beside(before,finite-finite,[],[mark]), 0.16).
weight(beside(before,finite-finite,[],[opener,comma]), 0.49).
weight(beside(before,finite-finite,[],[opener,conjunction]), 0.07).
weight(beside(before,finite-finite,[],[opener,mark]), 0.04).
weight(beside(before,finite-finite,[],[opener]), 0.53).
weight(beside(before,finite-finite,[comma,finite,comma],[conjunction]), -0.07).
weight(beside(before,finite-finite,[comma,opener],[]), -0.16).
weight(beside(before,finite-finite,[comma,opener],[finite]), -0.08).
weight(beside(before,finite-finite,[comma],[]), -0.15).
weight(beside(before,finite-finite,[comma],[conjunction,finite]), -0.08).
weight(beside(before,finite-finite,[comma],[conjunction]), -0.08).
weight(beside(before,finite-finite,[comma],[opener,comma]), -0.07).
weight(beside(before,finite-finite,[comma],[opener]), -0.13).
weight(beside(before,finite-finite,[comma],[reflex_pron]), -0.06).
weight(beside(before,finite-finite,[conjunction,finite,more,opener,finite],[opener,comma]), -0.07).
weight(beside(before,finite-finite,[conjunction,finite,more,opener,finite],[opener]), -0.07).
weight(beside(before,finite-finite,[conjunction],[opener,comma]), 0.26).
weight(beside(before,finite-finite,[conjunction],[opener]), 0.26).
weight(beside(before,finite-finite,[finite,comma,opener],[opener,comma]), -0.09).
weight(beside(before,finite-finite,[finite,comma,opener],[opener]), -0.09).
weight(beside(before,finite-finite,[finite,conjunction,reflex_pron],[opener,comma]), -0.15).
weight(beside(before,finite-finite,[finite,conjunction,reflex_pron],[opener]), -0.15).
weight(beside(before,finite-finite,[finite,conjunction],[opener,comma]), -0.23).
weight(beside(before,finite-finite,[finite,conjunction],[opener]), -0.23).
weight(beside(before,finite-finite,[reflex_pron],[opener,comma]), 0.2).
weight(beside(before,finite-finite,[reflex_pron],[opener]), 0.22).
weight(beside(before,finite-finite,[verb,conjunction,opener],[opener,comma]), -0.05).
weight(beside(before,finite-finite,[verb,conjunction,opener],[opener]), -0.05).
weight(beside(before,finite-reflex_pron,[],[]), 0.42).
weight(beside(before,finite-reflex_pron,[],[comma,comma]), -0.21).
weight(beside(before,finite-reflex_pron,[],[comma,conjunction]), 0.26).
weight(beside(before,finite-reflex_pron,[],[comma,finite]), 0.24).
weight(beside(before,finite-reflex_pron,[],[comma,mark]), 0.07).
weight(beside(before,finite-reflex_pron,[],[comma,verb]), 0.3).
weight(beside(before,finite-reflex_pron,[],[comma]), 0.23).
weight(beside(before,finite-reflex_pron,[],[conjunction,comma]), 0.13).
weight(beside(before,finite-reflex_pron,[],[conjunction,conjunction]), 0.12).
weight(beside(before,finite-reflex_pron,[],[conjunction,finite]), 0.22).
weight(beside(before,finite-reflex_pron,[],[conjunction,verb]), 0.08).
weight(beside(before,finite-reflex_pron,[],[conjunction]), 0.34).
weight(beside(before,finite-reflex_pron,[],[finite,comma]), 0.11).
weight(beside(before,finite-reflex_pron,[],[finite]), 0.17).
weight(beside(before,finite-reflex_pron,[],[mark]), 0.16).
weight(beside(before,finite-reflex_pron,[],[opener,comma]), 0.22).
weight(beside(before,finite-reflex_pron,[],[opener]), 0.25).
weight(beside(before,finite-reflex_pron,[],[reflex_pron]), -0.16).
weight(beside(before,finite-reflex_pron,[comma,conjunction],[opener,comma]), -0.05).
weight(beside(before,finite-reflex_pron,[comma,conjunction],[opener]), -0.05).
weight(beside(before,finite-reflex_pron,[comma,finite],[comma,finite]), -0.06).
weight(beside(before,finite-reflex_pron,[comma,finite],[comma]), -0.07).
weight(beside(before,finite-reflex_pron,[comma,finite],[opener]), -0.04).
weight(beside(before,finite-reflex_pron,[comma,opener,conjunction],[mark,mark]), -0.04).
weight(beside(before,finite-reflex_pron,[comma,opener,conjunction],[mark]), -0.04).
weight(beside(before,finite-reflex_pron,[comma,opener],[]), -0.06).
weight(beside(before,finite-reflex_pron,[comma,opener],[opener]), -0.06).
weight(beside(before,finite-reflex_pron,[comma],[comma]), -0.05).
weight(beside(before,finite-reflex_pron,[comma],[conjunction,comma]), -0.05).
weight(beside(before,finite-reflex_pron,[comma],[conjunction]), -0.06).
weight(beside(before,finite-reflex_pron,[comma],[opener,comma]), -0.09).
weight(beside(before,finite-reflex_pron,[comma],[opener]), -0.14).
weight(beside(before,finite-reflex_pron,[conjunction,conjunction],[opener,comma]), 0.12).
weight(beside(before,finite-reflex_pron,[conjunction,conjunction],[opener]), 0.12).
weight(beside(before,finite-reflex_pron,[conjunction,finite],[]), -0.09).
weight(beside(before,finite-reflex_pron,[conjunction,finite],[comma]), -0.06).
weight(beside(before,finite-reflex_pron,[conjunction],[comma]), -0.12).
weight(beside(before,finite-reflex_pron,[conjunction],[conjunction]), -0.1).
weight(beside(before,finite-reflex_pron,[conjunction],[opener,comma]), -0.07).
weight(beside(before,finite-reflex_pron,[conjunction],[opener]), -0.08).
weight(beside(before,finite-reflex_pron,[finite,conjunction],[opener,comma]), -0.11).
weight(beside(before,finite-reflex_pron,[finite,conjunction],[opener]), -0.11).
weight(beside(before,finite-reflex_pron,[mark],[conjunction,finite]), -0.08).
weight(beside(before,finite-reflex_pron,[mark],[conjunction]), -0.09).
weight(beside(before,finite-reflex_pron,[mark],[opener,comma]), -0.06).
weight(beside(before,finite-reflex_pron,[mark],[opener]), -0.06).
weight(beside(before,finite-reflex_pron,[verb,comma,opener],[]), -0.06).
weight(beside(before,finite-reflex_pron,[verb,comma],[opener,comma]), -0.06).
weight(beside(before,finite-reflex_pron,[verb,comma],[opener]), -0.06).
weight(beside(before,finite-reflex_pron,[verb,comma],[reflex_pron]), -0.05).
weight(beside(before,finite-reflex_pron,[verb,conjunction],[opener]), -0.04).
weight(beside(before,finite-reflex_pron,[verb],[]), -0.18).
weight(beside(before,finite-reflex_pron,[verb],[opener,comma]), -0.1).
weight(beside(before,finite-reflex_pron,[verb],[opener]), -0.1).
weight(beside(before,finite-verb,[],[]), 0.39).
weight(beside(before,finite-verb,[],[comma,comma]), -0.19).
weight(beside(before,finite-verb,[],[comma,finite]), -0.14).
weight(beside(before,finite-verb,[],[comma,mark]), 0.18).
weight(beside(before,finite-verb,[],[comma,reflex_pron]), -0.24).
weight(beside(before,finite-verb,[],[comma,verb]), 0.44).
weight(beside(before,finite-verb,[],[conjunction,opener]), 0.19).
weight(beside(before,finite-verb,[],[conjunction,verb]), -0.25).
weight(beside(before,finite-verb,[],[conjunction]), -0.08).
weight(beside(before,finite-verb,[],[finite]), 0.17).
weight(beside(before,finite-verb,[],[mark,comma]), -0.09).
weight(beside(before,finite-verb,[],[mark,conjunction]), 0.13).
weight(beside(before,finite-verb,[],[mark,finite]), -0.13).
weight(beside(before,finite-verb,[],[mark,verb]), -0.06).
weight(beside(before,finite-verb,[],[mark]), -0.05).
weight(beside(before,finite-verb,[],[opener,comma]), 0.17).
weight(beside(before,finite-verb,[],[opener,conjunction]), -0.06).
weight(beside(before,finite-verb,[],[opener]), 0.08).
weight(beside(before,finite-verb,[],[reflex_pron,comma]), 0.31).
weight(beside(before,finite-verb,[],[reflex_pron,finite]), -0.25).
weight(beside(before,finite-verb,[],[reflex_pron,mark]), 0.04).
weight(beside(before,finite-verb,[],[reflex_pron,opener]), 0.42).
weight(beside(before,finite-verb,[],[reflex_pron]), 0.06).
weight(beside(before,finite-verb,[comma,finite,mark],[]), -0.11).
weight(beside(before,finite-verb,[comma,finite,more,opener,finite],[opener]), -0.05).
weight(beside(before,finite-verb,[comma,finite,reflex_pron],[opener]), -0.1).
weight(beside(before,finite-verb,[comma,finite],[opener,comma]), -0.1).
weight(beside(before,finite-verb,[comma,finite],[opener]), -0.1).
weight(beside(before,finite-verb,[comma,opener,finite],[]), -0.15).
weight(beside(before,finite-verb,[comma,opener,finite],[conjunction]), -0.1).
weight(beside(before,finite-verb,[comma,opener,more,conjunction,finite],[opener,comma]), -0.05).
weight(beside(before,finite-verb,[comma,opener,more,conjunction,finite],[opener]), -0.06).
weight(beside(before,finite-verb,[comma,opener,more,opener,finite],[]), -0.1).
weight(beside(before,finite-verb,[comma],[comma,verb]), -0.07).
weight(beside(before,finite-verb,[comma],[comma]), -0.18).
weight(beside(before,finite-verb,[comma],[opener,comma]), 0.19).
weight(beside(before,finite-verb,[comma],[opener]), 0.19).
weight(beside(before,finite-verb,[comma],[verb]), -0.3).
weight(beside(before,finite-verb,[conjunction,conjunction,finite],[opener,comma]), -0.12).
weight(beside(before,finite-verb,[conjunction,conjunction,finite],[opener]), -0.12).
weight(beside(before,finite-verb,[conjunction,conjunction],[opener]), 0.25).
weight(beside(before,finite-verb,[conjunction,finite],[opener,comma]), 0.2).
weight(beside(before,finite-verb,[conjunction,finite],[opener]), 0.15).
weight(beside(before,finite-verb,[conjunction,opener,finite],[opener,comma]), -0.09).
weight(beside(before,finite-verb,[conjunction,opener,finite],[opener]), -0.09).
weight(beside(before,finite-verb,[conjunction],[]), 0.28).
weight(beside(before,finite-verb,[conjunction],[comma,finite]), -0.26).
weight(beside(before,finite-verb,[conjunction],[comma]), -0.2).
weight(beside(before,finite-verb,[conjunction],[conjunction]), 0.17).
weight(beside(before,finite-verb,[conjunction],[finite,opener]), 0.07).
weight(beside(before,finite-verb,[conjunction],[finite]), 0.07).
weight(beside(before,finite-verb,[conjunction],[opener]), 0.06).
weight(beside(before,finite-verb,[finite,verb,more,opener,finite],[opener,comma]), -0.08).
weight(beside(before,finite-verb,[finite,verb,more,opener,finite],[opener]), -0.08).
weight(beside(before,finite-verb,[finite],[opener,comma]), 0.13).
weight(beside(before,finite-verb,[finite],[opener]), 0.15).
weight(beside(before,finite-verb,[mark,finite],[opener,comma]), -0.15).
weight(beside(before,finite-verb,[mark,finite],[opener]), -0.15).
weight(beside(before,finite-verb,[mark],[]), -0.15).
weight(beside(before,finite-verb,[mark],[comma,conjunction]), 0.38).
weight(beside(before,finite-verb,[mark],[comma,finite]), -0.08).
weight(beside(before,finite-verb,[mark],[comma,verb]), 0.29).
weight(beside(before,finite-verb,[mark],[comma]), 0.19).
weight(beside(before,finite-verb,[mark],[conjunction]), 0.3).
weight(beside(before,finite-verb,[mark],[mark]), 0.05).
weight(beside(before,finite-verb,[opener],[opener,comma]), 0.2).
weight(beside(before,finite-verb,[opener],[opener]), 0.2).
weight(beside(before,finite-verb,[reflex_pron,finite],[opener,comma]), -0.17).
weight(beside(before,finite-verb,[reflex_pron,finite],[opener]), -0.04).
weight(beside(before,finite-verb,[reflex_pron],[]), 0.09).
weight(beside(before,finite-verb,[reflex_pron],[comma,finite]), 0.18).
weight(beside(before,finite-verb,[reflex_pron],[comma]), 0.18).
weight(beside(before,finite-verb,[reflex_pron],[finite]), 0.17).
weight(beside(before,finite-verb,[verb,comma,finite],[comma]), -0.06).
weight(beside(before,finite-verb,[verb,comma,finite],[opener,comma]), -0.1).
weight(beside(before,finite-verb,[verb,comma,finite],[opener]), -0.1).
weight(beside(before,finite-verb,[verb,comma,more,comma,finite],[]), -0.06).
weight(beside(before,finite-verb,[verb,comma,more,opener,finite],[]), -0.05).
weight(beside(before,finite-verb,[verb,comma,opener,finite],[]), -0.05).
weight(beside(before,finite-verb,[verb,comma,opener,finite],[comma]), -0.05).
weight(beside(before,finite-verb,[verb,comma,opener,finite],[opener,comma]), -0.04).
weight(beside(before,finite-verb,[verb,comma,opener,finite],[opener]), -0.04).
weight(beside(before,finite-verb,[verb,comma],[]), -0.17).
weight(beside(before,finite-verb,[verb,comma],[opener]), -0.08).
weight(beside(before,finite-verb,[verb,conjunction,finite],[]), -0.08).
weight(beside(before,finite-verb,[verb,conjunction],[]), -0.34).
weight(beside(before,finite-verb,[verb,conjunction],[comma,conjunction]), -0.1).
weight(beside(before,finite-verb,[verb,conjunction],[comma]), -0.13).
weight(beside(before,finite-verb,[verb,conjunction],[opener,comma]), -0.26).
weight(beside(before,finite-verb,[verb,conjunction],[opener]), -0.26).
weight(beside(before,finite-verb,[verb,conjunction],[reflex_pron]), -0.11).
weight(beside(before,finite-verb,[verb,mark,conjunction,finite],[opener,comma]), -0.15).
weight(beside(before,finite-verb,[verb,mark,conjunction,finite],[opener]), -0.15).
weight(beside(before,finite-verb,[verb,verb,conjunction],[opener,comma]), -0.28).
weight(beside(before,finite-verb,[verb,verb,conjunction],[opener]), -0.28).
weight(beside(before,finite-verb,[verb,verb,more,comma,finite],[comma]), -0.04).
weight(beside(before,finite-verb,[verb],[]), 0.25).
weight(beside(before,finite-verb,[verb],[comma,conjunction]), -0.25).
weight(beside(before,finite-verb,[verb],[comma,finite]), 0.18).
weight(beside(before,finite-verb,[verb],[comma]), -0.07).
weight(beside(before,finite-verb,[verb],[conjunction,comma]), -0.29).
weight(beside(before,finite-verb,[verb],[conjunction]), -0.21).
weight(beside(before,finite-verb,[verb],[mark]), -0.25).
weight(beside(before,finite-verb,[verb],[opener,comma]), 0.15).
weight(beside(before,finite-verb,[verb],[opener]), 0.11).
weight(beside(before,k5/imperative-k5/infinitive,[]), -0.1).
weight(beside(before,k5/imperative-k5/infinitive,[comma]), 0.11).
weight(beside(before,k5/imperative-reflex_pron/none,[]), 0.07).
weight(beside(before,k5/infinitive-be/future,[]), 0.09).
weight(beside(before,k5/infinitive-be/future,[conjunction,verb]), -0.09).
weight(beside(before,k5/infinitive-be/future,[conjunction]), -0.09).
weight(beside(before,k5/infinitive-be/future,[finite,conjunction]), -0.05).
weight(beside(before,k5/infinitive-be/future,[finite]), -0.13).
weight(beside(before,k5/infinitive-be/future,[mark,finite]), 0.16).
weight(beside(before,k5/infinitive-be/future,[mark]), 0.16).
weight(beside(before,k5/infinitive-be/imperative,[finite]), -0.06).
weight(beside(before,k5/infinitive-be/infinitive,[finite]), -0.06).
weight(beside(before,k5/infinitive-be/past,[finite,finite]), -0.08).
weight(beside(before,k5/infinitive-be/past,[finite]), -0.17).
weight(beside(before,k5/infinitive-be/present,[conjunction,verb]), -0.11).
weight(beside(before,k5/infinitive-be/present,[conjunction]), -0.13).
weight(beside(before,k5/infinitive-be/present,[finite]), -0.17).
weight(beside(before,k5/infinitive-cond/conditional,[finite]), -0.06).
weight(beside(before,k5/infinitive-k5/infinitive,[comma,finite]), -0.09).
weight(beside(before,k5/infinitive-k5/infinitive,[comma]), -0.13).
weight(beside(before,k5/infinitive-k5/infinitive,[conjunction,verb]), -0.06).
weight(beside(before,k5/infinitive-k5/infinitive,[conjunction]), -0.08).
weight(beside(before,k5/infinitive-k5/infinitive,[finite,comma]), -0.05).
weight(beside(before,k5/infinitive-k5/infinitive,[finite,conjunction]), -0.05).
weight(beside(before,k5/infinitive-k5/infinitive,[finite,opener]), -0.06).
weight(beside(before,k5/infinitive-k5/infinitive,[finite,reflex_pron]), -0.14).
weight(beside(before,k5/infinitive-k5/infinitive,[finite]), -0.23).
weight(beside(before,k5/infinitive-k5/infinitive,[reflex_pron,finite]), -0.1).
weight(beside(before,k5/infinitive-k5/infinitive,[reflex_pron]), -0.1).
weight(beside(before,k5/infinitive-k5/passive,[finite,conjunction]), -0.06).
weight(beside(before,k5/infinitive-k5/passive,[finite,finite]), -0.04).
weight(beside(before,k5/infinitive-k5/passive,[finite]), -0.15).
weight(beside(before,k5/infinitive-k5/past,[comma,verb]), -0.16).
weight(beside(before,k5/infinitive-k5/past,[comma]), -0.21).
weight(beside(before,k5/infinitive-k5/past,[conjunction,verb]), -0.24).
weight(beside(before,k5/infinitive-k5/past,[conjunction]), -0.29).
weight(beside(before,k5/infinitive-k5/past,[finite]), -0.17).
weight(beside(before,k5/infinitive-k5/past,[opener,comma]), -0.09).
weight(beside(before,k5/infinitive-k5/past,[opener]), -0.09).
weight(beside(before,k5/infinitive-k5/past,[reflex_pron,finite]), -0.05).
weight(beside(before,k5/infinitive-k5/past,[reflex_pron]), -0.05).
weight(beside(before,k5/infinitive-k5/present,[conjunction,comma]), -0.07).
weight(beside(before,k5/infinitive-k5/present,[conjunction]), -0.16).
weight(beside(before,k5/infinitive-k5/present,[finite,opener]), -0.07).
weight(beside(before,k5/infinitive-k5/present,[finite]), -0.14).
weight(beside(before,k5/infinitive-k5/present,[opener,comma]), -0.1).
weight(beside(before,k5/infinitive-k5/present,[opener]), -0.1).
weight(beside(before,k5/infinitive-modal/infinitive,[finite,opener]), -0.05).
weight(beside(before,k5/infinitive-modal/infinitive,[finite]), -0.09).
weight(beside(before,k5/infinitive-modal/past,[comma,verb]), -0.26).
weight(beside(before,k5/infinitive-modal/past,[comma]), -0.26).
weight(beside(before,k5/infinitive-modal/past,[finite]), -0.04).
weight(beside(before,k5/infinitive-modal/past,[reflex_pron]), -0.05).
weight(beside(before,k5/infinitive-modal/present,[]), -0.35).
weight(beside(before,k5/infinitive-modal/present,[conjunction]), 0.06).
weight(beside(before,k5/infinitive-modal/present,[finite,opener]), -0.09).
weight(beside(before,k5/infinitive-modal/present,[finite]), -0.27).
weight(beside(before,k5/infinitive-modal/present,[mark]), 0.12).
weight(beside(before,k5/infinitive-modal/present,[opener,comma]), 0.27).
weight(beside(before,k5/infinitive-modal/present,[opener]), 0.3).
weight(beside(before,k5/infinitive-reflex_pron/none,[]), -0.29).
weight(beside(before,k5/infinitive-reflex_pron/none,[comma,finite]), 0.1).
weight(beside(before,k5/infinitive-reflex_pron/none,[comma,verb]), 0.12).
weight(beside(before,k5/infinitive-reflex_pron/none,[comma]), 0.15).
weight(beside(before,k5/infinitive-reflex_pron/none,[conjunction,finite]), 0.18).
weight(beside(before,k5/infinitive-reflex_pron/none,[conjunction,verb]), 0.05).
weight(beside(before,k5/infinitive-reflex_pron/none,[conjunction]), 0.06).
weight(beside(before,k5/infinitive-reflex_pron/none,[finite,comma]), -0.05).
weight(beside(before,k5/infinitive-reflex_pron/none,[finite,conjunction]), -0.15).
weight(beside(before,k5/infinitive-reflex_pron/none,[finite,opener]), 0.1).
weight(beside(before,k5/infinitive-reflex_pron/none,[finite,reflex_pron]), -0.1).
weight(beside(before,k5/infinitive-reflex_pron/none,[finite]), -0.21).
weight(beside(before,k5/infinitive-reflex_pron/none,[opener,comma]), 0.29).
weight(beside(before,k5/infinitive-reflex_pron/none,[opener]), 0.29).
weight(beside(before,k5/infinitive-reflex_pron/none,[reflex_pron,comma]), -0.11).
weight(beside(before,k5/infinitive-reflex_pron/none,[reflex_pron]), -0.12).
weight(beside(before,k5/infinitive-reflex_pron/none,[verb,finite]), 0.11).
weight(beside(before,k5/infinitive-reflex_pron/none,[verb]), 0.11).
weight(beside(before,k5/passive-be/future,[finite]), -0.06).
weight(beside(before,k5/passive-be/infinitive,[finite,opener]), -0.06).
weight(beside(before,k5/passive-be/infinitive,[finite]), -0.07).
weight(beside(before,k5/passive-be/past,[conjunction]), 0.14).
weight(beside(before,k5/passive-be/past,[finite,opener]), -0.04).
weight(beside(before,k5/passive-be/past,[finite]), -0.05).
weight(beside(before,k5/passive-be/past,[opener,comma]), 0.04).
weight(beside(before,k5/passive-be/past,[opener]), 0.04).
weight(beside(before,k5/passive-be/present,[finite,opener]), -0.08).
weight(beside(before,k5/passive-be/present,[finite]), -0.15).
weight(beside(before,k5/passive-be/present,[mark,finite]), -0.1).
weight(beside(before,k5/passive-be/present,[mark]), -0.1).
weight(beside(before,k5/passive-be/present,[opener]), 0.17).
weight(beside(before,k5/passive-be/present,[verb,finite]), -0.06).
weight(beside(before,k5/passive-be/present,[verb]), -0.06).
weight(beside(before,k5/passive-k5/infinitive,[opener,comma]), -0.06).
weight(beside(before,k5/passive-k5/infinitive,[opener]), -0.06).
weight(beside(before,k5/passive-k5/infinitive,[verb,finite]), -0.08).
weight(beside(before,k5/passive-k5/infinitive,[verb]), -0.08).
weight(beside(before,k5/passive-k5/passive,[finite]), -0.04).
weight(beside(before,k5/passive-k5/passive,[verb,finite]), -0.13).
weight(beside(before,k5/passive-k5/passive,[verb]), -0.13).
weight(beside(before,k5/passive-k5/past,[comma,finite]), 0.12).
weight(beside(before,k5/passive-k5/past,[comma]), 0.12).
weight(beside(before,k5/passive-k5/past,[verb,finite]), -0.06).
weight(beside(before,k5/passive-k5/past,[verb]), -0.06).
weight(beside(before,k5/passive-k5/present,[verb,finite]), -0.05).
weight(beside(before,k5/passive-k5/present,[verb]), -0.05).
weight(beside(before,k5/passive-modal/past,[finite,opener]), -0.05).
weight(beside(before,k5/passive-modal/past,[finite]), -0.05).
weight(beside(before,k5/passive-modal/past,[verb,finite]), -0.07).
weight(beside(before,k5/passive-modal/past,[verb]), -0.07).
weight(beside(before,k5/passive-reflex_pron/none,[]), -0.04).
weight(beside(before,k5/passive-reflex_pron/none,[finite,opener]), -0.14).
weight(beside(before,k5/passive-reflex_pron/none,[finite]), -0.26).
weight(beside(before,k5/passive-reflex_pron/none,[mark,finite]), -0.07).
weight(beside(before,k5/passive-reflex_pron/none,[mark]), -0.07).
weight(beside(before,k5/passive-reflex_pron/none,[verb,finite]), -0.06).
weight(beside(before,k5/passive-reflex_pron/none,[verb]), -0.06).
weight(beside(before,k5/past-be/past,[]), 0.13).
weight(beside(before,k5/past-be/past,[conjunction]), -0.05).
weight(beside(before,k5/past-be/past,[opener,comma]), -0.09).
weight(beside(before,k5/past-be/past,[opener]), -0.09).
weight(beside(before,k5/past-be/past,[reflex_pron,comma]), -0.04).
weight(beside(before,k5/past-be/past,[reflex_pron]), -0.06).
weight(beside(before,k5/past-be/personal,[]), -0.04).
weight(beside(before,k5/past-be/personal,[comma,finite]), 0.11).
weight(beside(before,k5/past-be/personal,[comma]), 0.14).
weight(beside(before,k5/past-be/personal,[conjunction]), 0.09).
weight(beside(before,k5/past-be/personal,[opener,comma]), 0.05).
weight(beside(before,k5/past-be/personal,[opener]), 0.05).
weight(beside(before,k5/past-cond/conditional,[]), 0.08).
weight(beside(before,k5/past-cond/conditional,[comma,finite]), 0.13).
weight(beside(before,k5/past-cond/conditional,[comma]), 0.12).
weight(beside(before,k5/past-cond/conditional,[finite,comma]), -0.04).
weight(beside(before,k5/past-cond/conditional,[finite,opener]), -0.06).
weight(beside(before,k5/past-cond/conditional,[finite]), -0.1).
weight(beside(before,k5/past-cond/conditional,[reflex_pron]), -0.1).
weight(beside(before,k5/past-k5/infinitive,[]), -0.19).
weight(beside(before,k5/past-k5/infinitive,[conjunction,finite]), 0.19).
weight(beside(before,k5/past-k5/infinitive,[conjunction]), 0.14).
weight(beside(before,k5/past-k5/infinitive,[finite,opener]), -0.06).
weight(beside(before,k5/past-k5/infinitive,[finite]), -0.07).
weight(beside(before,k5/past-k5/infinitive,[opener,comma]), -0.14).
weight(beside(before,k5/past-k5/infinitive,[opener]), -0.14).
weight(beside(before,k5/past-k5/infinitive,[reflex_pron,comma]), 0.26).
weight(beside(before,k5/past-k5/infinitive,[reflex_pron]), -0.1).
weight(beside(before,k5/past-reflex_pron/none,[]), 0.08).
weight(beside(before,k5/past-reflex_pron/none,[comma,conjunction]), -0.04).
weight(beside(before,k5/past-reflex_pron/none,[comma]), -0.05).
weight(beside(before,k5/past-reflex_pron/none,[conjunction]), -0.05).
weight(beside(before,k5/past-reflex_pron/none,[finite,comma]), 0.06).
weight(beside(before,k5/past-reflex_pron/none,[opener,comma]), 0.07).
weight(beside(before,k5/past-reflex_pron/none,[opener,conjunction]), 0.06).
weight(beside(before,k5/past-reflex_pron/none,[opener]), 0.09).
weight(beside(before,k5/past-reflex_pron/none,[reflex_pron]), -0.05).
weight(beside(before,k5/present-be/future,[]), -0.06).
weight(beside(before,k5/present-be/future,[opener]), -0.07).
weight(beside(before,k5/present-be/future,[reflex_pron]), -0.1).
weight(beside(before,k5/present-k5/infinitive,[]), -0.1).
weight(beside(before,k5/present-k5/infinitive,[comma,conjunction]), -0.09).
weight(beside(before,k5/present-k5/infinitive,[comma,finite]), -0.11).
weight(beside(before,k5/present-k5/infinitive,[comma]), -0.22).
weight(beside(before,k5/present-k5/infinitive,[conjunction,reflex_pron]), -0.09).
weight(beside(before,k5/present-k5/infinitive,[conjunction]), -0.12).
weight(beside(before,k5/present-k5/infinitive,[mark]), -0.15).
weight(beside(before,k5/present-k5/infinitive,[opener,comma]), -0.32).
weight(beside(before,k5/present-k5/infinitive,[opener]), -0.39).
weight(beside(before,k5/present-k5/infinitive,[reflex_pron,comma]), -0.06).
weight(beside(before,k5/present-k5/infinitive,[reflex_pron]), -0.18).
weight(beside(before,k5/present-k5/passive,[reflex_pron,opener]), -0.04).
weight(beside(before,k5/present-k5/passive,[reflex_pron]), -0.09).
weight(beside(before,k5/present-modal/infinitive,[]), -0.05).
weight(beside(before,k5/present-modal/infinitive,[opener]), -0.04).
weight(beside(before,k5/present-reflex_pron/none,[]), 0.18).
weight(beside(before,k5/present-reflex_pron/none,[comma,comma]), -0.25).
weight(beside(before,k5/present-reflex_pron/none,[comma,conjunction]), 0.23).
weight(beside(before,k5/present-reflex_pron/none,[comma,finite]), 0.06).
weight(beside(before,k5/present-reflex_pron/none,[comma,opener]), 0.06).
weight(beside(before,k5/present-reflex_pron/none,[comma,verb]), 0.18).
weight(beside(before,k5/present-reflex_pron/none,[conjunction,comma]), 0.08).
weight(beside(before,k5/present-reflex_pron/none,[conjunction,conjunction]), 0.1).
weight(beside(before,k5/present-reflex_pron/none,[conjunction,finite]), 0.11).
weight(beside(before,k5/present-reflex_pron/none,[conjunction,mark]), -0.08).
weight(beside(before,k5/present-reflex_pron/none,[conjunction,opener]), -0.05).
weight(beside(before,k5/present-reflex_pron/none,[conjunction]), 0.11).
weight(beside(before,k5/present-reflex_pron/none,[mark,conjunction]), 0.08).
weight(beside(before,k5/present-reflex_pron/none,[mark,mark]), -0.12).
weight(beside(before,k5/present-reflex_pron/none,[mark]), -0.06).
weight(beside(before,k5/present-reflex_pron/none,[opener,comma]), -0.1).
weight(beside(before,k5/present-reflex_pron/none,[opener]), -0.13).
weight(beside(before,k5/present-reflex_pron/none,[reflex_pron,conjunction]), -0.1).
weight(beside(before,k5/present-reflex_pron/none,[reflex_pron,mark]), -0.06).
weight(beside(before,k5/present-reflex_pron/none,[reflex_pron,opener]), -0.14).
weight(beside(before,k5/present-reflex_pron/none,[reflex_pron]), -0.38).
weight(beside(before,modal/imperative-k5/infinitive,[comma]), 0.16).
weight(beside(before,modal/infinitive-be/present,[finite]), -0.04).
weight(beside(before,modal/infinitive-k5/infinitive,[comma,finite]), -0.15).
weight(beside(before,modal/infinitive-k5/infinitive,[comma]), 0.05).
weight(beside(before,modal/infinitive-k5/infinitive,[finite]), 0.14).
weight(beside(before,modal/infinitive-k5/passive,[finite,opener]), -0.14).
weight(beside(before,modal/infinitive-k5/passive,[finite]), -0.27).
weight(beside(before,modal/infinitive-k5/present,[finite,comma]), -0.06).
weight(beside(before,modal/infinitive-k5/present,[finite]), -0.06).
weight(beside(before,modal/infinitive-modal/past,[finite]), -0.1).
weight(beside(before,modal/infinitive-modal/present,[finite]), -0.06).
weight(beside(before,modal/infinitive-reflex_pron/none,[finite,conjunction]), 0.17).
weight(beside(before,modal/infinitive-reflex_pron/none,[finite]), 0.16).
weight(beside(before,modal/past-be/infinitive,[conjunction,verb]), -0.16).
weight(beside(before,modal/past-be/infinitive,[conjunction]), -0.16).
weight(beside(before,modal/past-be/personal,[]), 0.06).
weight(beside(before,modal/past-k5/infinitive,[comma,conjunction]), 0.21).
weight(beside(before,modal/past-k5/infinitive,[comma]), 0.24).
weight(beside(before,modal/past-k5/infinitive,[conjunction,comma]), 0.15).
weight(beside(before,modal/past-k5/infinitive,[conjunction,finite]), 0.09).
weight(beside(before,modal/past-k5/infinitive,[conjunction]), 0.21).
weight(beside(before,modal/past-k5/infinitive,[finite,opener]), 0.33).
weight(beside(before,modal/past-k5/infinitive,[finite]), 0.39).
weight(beside(before,modal/past-k5/infinitive,[opener,comma]), 0.1).
weight(beside(before,modal/past-k5/infinitive,[opener]), 0.11).
weight(beside(before,modal/past-k5/infinitive,[reflex_pron,finite]), -0.25).
weight(beside(before,modal/past-k5/infinitive,[reflex_pron,opener]), 0.23).
weight(beside(before,modal/past-k5/infinitive,[reflex_pron]), -0.18).
weight(beside(before,modal/past-k5/passive,[conjunction,verb]), -0.12).
weight(beside(before,modal/past-k5/passive,[conjunction]), -0.12).
weight(beside(before,modal/past-k5/passive,[opener,comma]), -0.19).
weight(beside(before,modal/past-k5/passive,[opener]), -0.19).
weight(beside(before,modal/past-k5/passive,[verb,opener]), -0.07).
weight(beside(before,modal/past-k5/passive,[verb]), -0.07).
weight(beside(before,modal/past-modal/infinitive,[comma]), 0.11).
weight(beside(before,modal/past-reflex_pron/none,[comma]), 0.2).
weight(beside(before,modal/past-reflex_pron/none,[reflex_pron,opener]), -0.05).
weight(beside(before,modal/past-reflex_pron/none,[reflex_pron]), -0.05).
weight(beside(before,modal/present-be/future,[opener]), -0.04).
weight(beside(before,modal/present-be/infinitive,[]), 0.19).
weight(beside(before,modal/present-be/infinitive,[comma,conjunction]), -0.35).
weight(beside(before,modal/present-be/infinitive,[comma,finite]), -0.16).
weight(beside(before,modal/present-be/infinitive,[comma,verb]), 0.25).
weight(beside(before,modal/present-be/infinitive,[comma]), -0.15).
weight(beside(before,modal/present-be/infinitive,[conjunction,comma]), -0.12).
weight(beside(before,modal/present-be/infinitive,[conjunction,conjunction]), -0.24).
weight(beside(before,modal/present-be/infinitive,[conjunction,finite]), 0.06).
weight(beside(before,modal/present-be/infinitive,[conjunction,mark]), -0.18).
weight(beside(before,modal/present-be/infinitive,[conjunction]), -0.35).
weight(beside(before,modal/present-be/infinitive,[mark]), -0.12).
weight(beside(before,modal/present-be/infinitive,[opener,comma]), 0.23).
weight(beside(before,modal/present-be/infinitive,[opener]), 0.23).
weight(beside(before,modal/present-k5/infinitive,[]), 0.4).
weight(beside(before,modal/present-k5/infinitive,[comma,comma]), -0.12).
weight(beside(before,modal/present-k5/infinitive,[comma,conjunction]), 0.34).
weight(beside(before,modal/present-k5/infinitive,[comma,finite]), -0.1).
weight(beside(before,modal/present-k5/infinitive,[comma,verb]), 0.11).
weight(beside(before,modal/present-k5/infinitive,[comma]), 0.13).
weight(beside(before,modal/present-k5/infinitive,[conjunction,comma]), 0.26).
weight(beside(before,modal/present-k5/infinitive,[conjunction,conjunction]), 0.21).
weight(beside(before,modal/present-k5/infinitive,[conjunction,mark]), 0.06).
weight(beside(before,modal/present-k5/infinitive,[conjunction,opener]), 0.09).
weight(beside(before,modal/present-k5/infinitive,[conjunction]), -0.2).
weight(beside(before,modal/present-k5/infinitive,[mark,conjunction]), 0.07).
weight(beside(before,modal/present-k5/infinitive,[mark]), 0.13).
weight(beside(before,modal/present-k5/infinitive,[opener,comma]), 0.08).
weight(beside(before,modal/present-k5/infinitive,[opener,conjunction]), -0.13).
weight(beside(before,modal/present-k5/infinitive,[opener]), 0.04).
weight(beside(before,modal/present-k5/infinitive,[reflex_pron,comma]), 0.1).
weight(beside(before,modal/present-k5/infinitive,[reflex_pron,opener]), 0.08).
weight(beside(before,modal/present-k5/infinitive,[reflex_pron]), 0.4).
weight(beside(before,modal/present-k5/infinitive,[verb]), -0.19).
weight(beside(before,modal/present-k5/passive,[]), 0.26).
weight(beside(before,modal/present-k5/passive,[comma,conjunction]), -0.27).
weight(beside(before,modal/present-k5/passive,[comma]), -0.46).
weight(beside(before,modal/present-k5/passive,[conjunction,finite]), -0.17).
weight(beside(before,modal/present-k5/passive,[conjunction]), -0.38).
weight(beside(before,modal/present-k5/passive,[mark]), -0.25).
weight(beside(before,modal/present-modal/infinitive,[]), 0.19).
weight(beside(before,modal/present-modal/infinitive,[comma,finite]), 0.14).
weight(beside(before,modal/present-modal/infinitive,[comma]), 0.26).
weight(beside(before,modal/present-modal/infinitive,[conjunction,finite]), 0.11).
weight(beside(before,modal/present-modal/infinitive,[conjunction]), 0.17).
weight(beside(before,modal/present-modal/infinitive,[mark,conjunction]), 0.11).
weight(beside(before,modal/present-modal/infinitive,[mark]), 0.11).
weight(beside(before,modal/present-modal/infinitive,[opener,comma]), -0.25).
weight(beside(before,modal/present-modal/infinitive,[opener]), -0.25).
weight(beside(before,modal/present-reflex_pron/none,[]), 0.11).
weight(beside(before,modal/present-reflex_pron/none,[conjunction,comma]), -0.06).
weight(beside(before,modal/present-reflex_pron/none,[conjunction]), -0.1).
weight(beside(before,modal/present-reflex_pron/none,[opener,comma]), -0.12).
weight(beside(before,modal/present-reflex_pron/none,[opener]), -0.16).
weight(beside(before,reflex_pron-finite,[],[]), 0.62).
weight(beside(before,reflex_pron-finite,[],[comma,comma]), 0.16).
weight(beside(before,reflex_pron-finite,[],[comma,conjunction]), 0.26).
weight(beside(before,reflex_pron-finite,[],[comma,finite]), 0.35).
weight(beside(before,reflex_pron-finite,[],[comma,mark]), 0.09).
weight(beside(before,reflex_pron-finite,[],[comma,verb]), 0.11).
weight(beside(before,reflex_pron-finite,[],[comma]), 0.57).
weight(beside(before,reflex_pron-finite,[],[conjunction,comma]), 0.21).
weight(beside(before,reflex_pron-finite,[],[conjunction,conjunction]), 0.26).
weight(beside(before,reflex_pron-finite,[],[conjunction,finite]), -0.26).
weight(beside(before,reflex_pron-finite,[],[conjunction,mark]), 0.28).
weight(beside(before,reflex_pron-finite,[],[conjunction,opener]), 0.05).
weight(beside(before,reflex_pron-finite,[],[conjunction,verb]), 0.07).
weight(beside(before,reflex_pron-finite,[],[conjunction]), 0.21).
weight(beside(before,reflex_pron-finite,[],[finite,comma]), -0.2).
weight(beside(before,reflex_pron-finite,[],[finite,opener]), 0.34).
weight(beside(before,reflex_pron-finite,[],[finite]), -0.22).
weight(beside(before,reflex_pron-finite,[],[mark,comma]), 0.06).
weight(beside(before,reflex_pron-finite,[],[mark,conjunction]), -0.07).
weight(beside(before,reflex_pron-finite,[],[mark,finite]), -0.21).
weight(beside(before,reflex_pron-finite,[],[mark,mark]), 0.27).
weight(beside(before,reflex_pron-finite,[],[mark,opener]), 0.16).
weight(beside(before,reflex_pron-finite,[],[opener,comma]), 0.22).
weight(beside(before,reflex_pron-finite,[],[opener,conjunction]), 0.22).
weight(beside(before,reflex_pron-finite,[],[opener]), 0.32).
weight(beside(before,reflex_pron-finite,[],[reflex_pron]), 0.09).
weight(beside(before,reflex_pron-finite,[],[verb,opener]), 0.21).
weight(beside(before,reflex_pron-finite,[comma,opener,comma],[finite]), -0.06).
weight(beside(before,reflex_pron-finite,[comma,opener],[comma,finite]), -0.14).
weight(beside(before,reflex_pron-finite,[comma,opener],[comma]), -0.16).
weight(beside(before,reflex_pron-finite,[comma,opener],[conjunction]), -0.04).
weight(beside(before,reflex_pron-finite,[comma,opener],[finite,comma]), -0.06).
weight(beside(before,reflex_pron-finite,[comma,opener],[finite]), -0.12).
weight(beside(before,reflex_pron-finite,[comma,reflex_pron,reflex_pron],[]), -0.16).
weight(beside(before,reflex_pron-finite,[comma],[]), -0.12).
weight(beside(before,reflex_pron-finite,[comma],[finite,comma]), -0.15).
weight(beside(before,reflex_pron-finite,[comma],[finite]), -0.32).
weight(beside(before,reflex_pron-finite,[comma],[opener,comma]), 0.32).
weight(beside(before,reflex_pron-finite,[comma],[opener]), 0.32).
weight(beside(before,reflex_pron-finite,[comma],[verb,conjunction]), -0.13).
weight(beside(before,reflex_pron-finite,[comma],[verb]), -0.14).
weight(beside(before,reflex_pron-finite,[conjunction,conjunction],[finite,opener]), 0.1).
weight(beside(before,reflex_pron-finite,[conjunction,conjunction],[finite]), 0.05).
weight(beside(before,reflex_pron-finite,[conjunction],[]), 0.28).
weight(beside(before,reflex_pron-finite,[conjunction],[comma]), 0.26).
weight(beside(before,reflex_pron-finite,[conjunction],[conjunction]), 0.08).
weight(beside(before,reflex_pron-finite,[conjunction],[finite,comma]), -0.07).
weight(beside(before,reflex_pron-finite,[conjunction],[finite]), -0.2).
weight(beside(before,reflex_pron-finite,[conjunction],[opener,comma]), 0.17).
weight(beside(before,reflex_pron-finite,[conjunction],[opener]), 0.17).
weight(beside(before,reflex_pron-finite,[finite,comma,comma,comma],[]), -0.05).
weight(beside(before,reflex_pron-finite,[finite,comma,comma],[opener]), -0.12).
weight(beside(before,reflex_pron-finite,[finite,comma,conjunction],[]), -0.11).
weight(beside(before,reflex_pron-finite,[finite,comma,conjunction],[conjunction]), -0.07).
weight(beside(before,reflex_pron-finite,[finite,comma,more,comma,opener],[]), -0.06).
weight(beside(before,reflex_pron-finite,[finite,comma,more,comma,opener],[comma]), -0.06).
weight(beside(before,reflex_pron-finite,[finite,comma,more,comma,opener],[conjunction]), -0.05).
weight(beside(before,reflex_pron-finite,[finite,comma,more,comma,opener],[opener,comma]), -0.09).
weight(beside(before,reflex_pron-finite,[finite,comma,more,comma,opener],[opener]), -0.09).
weight(beside(before,reflex_pron-finite,[finite,comma,more,conjunction,conjunction],[opener,comma]), -0.09).
weight(beside(before,reflex_pron-finite,[finite,comma,more,conjunction,conjunction],[opener]), -0.09).
weight(beside(before,reflex_pron-finite,[finite,comma,more,finite,comma],[conjunction]), -0.04).
weight(beside(before,reflex_pron-finite,[finite,comma,more,finite,conjunction],[]), -0.04).
weight(beside(before,reflex_pron-finite,[finite,comma,more,mark,reflex_pron],[mark,opener]), -0.04).
weight(beside(before,reflex_pron-finite,[finite,comma,more,mark,reflex_pron],[mark]), -0.04).
weight(beside(before,reflex_pron-finite,[finite,comma,more,mark,reflex_pron],[opener,comma]), -0.06).
weight(beside(before,reflex_pron-finite,[finite,comma,more,mark,reflex_pron],[opener]), -0.06).
weight(beside(before,reflex_pron-finite,[finite,comma,opener,finite],[]), -0.04).
weight(beside(before,reflex_pron-finite,[finite,comma,opener],[]), -0.13).
weight(beside(before,reflex_pron-finite,[finite,comma,opener],[comma,finite]), -0.04).
weight(beside(before,reflex_pron-finite,[finite,comma,opener],[comma]), -0.08).
weight(beside(before,reflex_pron-finite,[finite,comma,opener],[mark,mark]), -0.05).
weight(beside(before,reflex_pron-finite,[finite,comma,opener],[mark]), -0.06).
weight(beside(before,reflex_pron-finite,[finite,comma,opener],[opener,comma]), -0.05).
weight(beside(before,reflex_pron-finite,[finite,comma,opener],[opener]), -0.07).
weight(beside(before,reflex_pron-finite,[finite,comma],[]), -0.11).
weight(beside(before,reflex_pron-finite,[finite,comma],[comma,comma]), -0.11).
weight(beside(before,reflex_pron-finite,[finite,comma],[comma,conjunction]), -0.05).
weight(beside(before,reflex_pron-finite,[finite,comma],[comma,finite]), -0.05).
weight(beside(before,reflex_pron-finite,[finite,comma],[comma]), -0.2).
weight(beside(before,reflex_pron-finite,[finite,comma],[conjunction,finite]), -0.06).
weight(beside(before,reflex_pron-finite,[finite,comma],[conjunction]), -0.11).
weight(beside(before,reflex_pron-finite,[finite,comma],[mark]), -0.06).
weight(beside(before,reflex_pron-finite,[finite,comma],[opener,comma]), -0.15).
weight(beside(before,reflex_pron-finite,[finite,comma],[opener]), -0.15).
weight(beside(before,reflex_pron-finite,[finite,conjunction,comma,reflex_pron],[]), -0.05).
weight(beside(before,reflex_pron-finite,[finite,conjunction,more,comma,opener],[opener]), -0.06).
weight(beside(before,reflex_pron-finite,[finite,conjunction,more,conjunction,reflex_pron],[]), -0.06).
weight(beside(before,reflex_pron-finite,[finite,conjunction,more,finite,conjunction],[opener]), -0.05).
weight(beside(before,reflex_pron-finite,[finite,conjunction],[]), -0.21).
weight(beside(before,reflex_pron-finite,[finite,conjunction],[comma,finite]), -0.09).
weight(beside(before,reflex_pron-finite,[finite,conjunction],[comma]), -0.14).
weight(beside(before,reflex_pron-finite,[finite,conjunction],[conjunction,conjunction]), -0.07).
weight(beside(before,reflex_pron-finite,[finite,conjunction],[conjunction]), -0.09).
weight(beside(before,reflex_pron-finite,[finite,conjunction],[opener,comma]), -0.05).
weight(beside(before,reflex_pron-finite,[finite,conjunction],[opener]), -0.16).
weight(beside(before,reflex_pron-finite,[finite,mark,reflex_pron],[conjunction]), -0.04).
weight(beside(before,reflex_pron-finite,[finite,mark],[]), -0.05).
weight(beside(before,reflex_pron-finite,[finite],[]), -0.18).
weight(beside(before,reflex_pron-finite,[finite],[comma]), -0.11).
weight(beside(before,reflex_pron-finite,[mark,mark],[opener,comma]), 0.24).
weight(beside(before,reflex_pron-finite,[mark,mark],[opener]), 0.24).
weight(beside(before,reflex_pron-finite,[reflex_pron],[comma,reflex_pron]), -0.12).
weight(beside(before,reflex_pron-finite,[reflex_pron],[comma]), -0.12).
weight(beside(before,reflex_pron-verb,[],[comma]), 0.12).
weight(beside(before,reflex_pron-verb,[],[conjunction]), 0.05).
weight(beside(before,reflex_pron-verb,[],[finite,comma]), 0.21).
weight(beside(before,reflex_pron-verb,[],[finite,finite]), 0.17).
weight(beside(before,reflex_pron-verb,[],[finite]), 0.05).
weight(beside(before,reflex_pron-verb,[comma,finite],[verb]), -0.06).
weight(beside(before,reflex_pron-verb,[comma,opener,finite],[finite]), -0.05).
weight(beside(before,reflex_pron-verb,[comma],[finite]), -0.06).
weight(beside(before,reflex_pron-verb,[finite,comma,finite],[]), -0.09).
weight(beside(before,reflex_pron-verb,[finite,comma,finite],[opener,comma]), -0.1).
weight(beside(before,reflex_pron-verb,[finite,comma,finite],[opener]), -0.1).
weight(beside(before,reflex_pron-verb,[finite,comma,more,comma,finite],[conjunction]), -0.09).
weight(beside(before,reflex_pron-verb,[finite,comma,more,conjunction,finite],[]), -0.07).
weight(beside(before,reflex_pron-verb,[finite,comma,more,finite,finite],[opener,comma]), -0.04).
weight(beside(before,reflex_pron-verb,[finite,comma,more,finite,finite],[opener]), -0.04).
weight(beside(before,reflex_pron-verb,[finite,comma,more,opener,finite],[comma]), -0.05).
weight(beside(before,reflex_pron-verb,[finite,comma,more,opener,finite],[opener,comma]), -0.06).
weight(beside(before,reflex_pron-verb,[finite,comma,more,opener,finite],[opener]), -0.06).
weight(beside(before,reflex_pron-verb,[finite,comma],[opener,comma]), -0.07).
weight(beside(before,reflex_pron-verb,[finite,comma],[opener]), -0.07).
weight(beside(before,reflex_pron-verb,[finite,conjunction,finite],[]), -0.07).
weight(beside(before,reflex_pron-verb,[finite,conjunction,more,finite,mark],[]), -0.05).
weight(beside(before,reflex_pron-verb,[finite,verb,conjunction],[]), -0.11).
weight(beside(before,reflex_pron-verb,[finite],[]), 0.09).
weight(beside(before,reflex_pron-verb,[finite],[comma,finite]), 0.27).
weight(beside(before,reflex_pron-verb,[finite],[comma]), 0.1).
weight(beside(before,reflex_pron-verb,[finite],[finite,opener]), -0.19).
weight(beside(before,reflex_pron-verb,[finite],[finite]), -0.19).
weight(beside(before,reflex_pron-verb,[finite],[opener,comma]), 0.35).
weight(beside(before,reflex_pron-verb,[finite],[opener,conjunction]), 0.16).
weight(beside(before,reflex_pron-verb,[finite],[opener]), 0.41).
weight(beside(before,reflex_pron-verb,[verb,conjunction],[finite]), -0.14).
weight(beside(before,reflex_pron/none-be/future,[opener]), 0.14).
weight(beside(before,reflex_pron/none-be/infinitive,[]), -0.11).
weight(beside(before,reflex_pron/none-be/infinitive,[opener,comma]), -0.05).
weight(beside(before,reflex_pron/none-be/infinitive,[opener]), -0.05).
weight(beside(before,reflex_pron/none-be/present,[]), -0.18).
weight(beside(before,reflex_pron/none-be/present,[mark,finite]), -0.11).
weight(beside(before,reflex_pron/none-be/present,[mark]), -0.17).
weight(beside(before,reflex_pron/none-k5/imperative,[finite]), -0.05).
weight(beside(before,reflex_pron/none-k5/infinitive,[]), -0.04).
weight(beside(before,reflex_pron/none-k5/infinitive,[comma,comma]), -0.25).
weight(beside(before,reflex_pron/none-k5/infinitive,[comma,finite]), 0.24).
weight(beside(before,reflex_pron/none-k5/infinitive,[comma,mark]), -0.06).
weight(beside(before,reflex_pron/none-k5/infinitive,[comma]), 0.07).
weight(beside(before,reflex_pron/none-k5/infinitive,[conjunction,comma]), -0.04).
weight(beside(before,reflex_pron/none-k5/infinitive,[conjunction]), 0.12).
weight(beside(before,reflex_pron/none-k5/infinitive,[finite,comma]), 0.12).
weight(beside(before,reflex_pron/none-k5/infinitive,[finite,conjunction]), 0.22).
weight(beside(before,reflex_pron/none-k5/infinitive,[finite,finite]), 0.11).
weight(beside(before,reflex_pron/none-k5/infinitive,[finite,opener]), -0.18).
weight(beside(before,reflex_pron/none-k5/infinitive,[finite]), -0.07).
weight(beside(before,reflex_pron/none-k5/infinitive,[mark,mark]), 0.07).
weight(beside(before,reflex_pron/none-k5/infinitive,[opener,comma]), 0.19).
weight(beside(before,reflex_pron/none-k5/infinitive,[opener,conjunction]), 0.29).
weight(beside(before,reflex_pron/none-k5/infinitive,[opener]), 0.36).
weight(beside(before,reflex_pron/none-k5/infinitive,[verb,comma]), -0.23).
weight(beside(before,reflex_pron/none-k5/infinitive,[verb,finite]), -0.22).
weight(beside(before,reflex_pron/none-k5/infinitive,[verb]), -0.36).
weight(beside(before,reflex_pron/none-k5/passive,[]), -0.13).
weight(beside(before,reflex_pron/none-k5/passive,[comma]), -0.06).
weight(beside(before,reflex_pron/none-k5/passive,[conjunction,comma]), -0.14).
weight(beside(before,reflex_pron/none-k5/passive,[conjunction,mark]), -0.04).
weight(beside(before,reflex_pron/none-k5/passive,[conjunction]), -0.17).
weight(beside(before,reflex_pron/none-k5/passive,[finite]), -0.06).
weight(beside(before,reflex_pron/none-k5/passive,[mark]), -0.11).
weight(beside(before,reflex_pron/none-k5/passive,[opener,comma]), -0.09).
weight(beside(before,reflex_pron/none-k5/passive,[opener]), -0.09).
weight(beside(before,reflex_pron/none-k5/past,[]), 0.21).
weight(beside(before,reflex_pron/none-k5/past,[comma,finite]), 0.1).
weight(beside(before,reflex_pron/none-k5/past,[comma]), 0.12).
weight(beside(before,reflex_pron/none-k5/past,[conjunction,comma]), 0.07).
weight(beside(before,reflex_pron/none-k5/past,[conjunction,finite]), 0.06).
weight(beside(before,reflex_pron/none-k5/past,[conjunction]), 0.19).
weight(beside(before,reflex_pron/none-k5/past,[finite,comma]), -0.2).
weight(beside(before,reflex_pron/none-k5/past,[finite,conjunction]), -0.17).
weight(beside(before,reflex_pron/none-k5/past,[finite,opener]), 0.15).
weight(beside(before,reflex_pron/none-k5/past,[mark,finite]), 0.09).
weight(beside(before,reflex_pron/none-k5/past,[mark,opener]), -0.05).
weight(beside(before,reflex_pron/none-k5/past,[mark]), -0.1).
weight(beside(before,reflex_pron/none-k5/past,[opener,comma]), -0.2).
weight(beside(before,reflex_pron/none-k5/past,[opener]), -0.13).
weight(beside(before,reflex_pron/none-k5/present,[]), 0.22).
weight(beside(before,reflex_pron/none-k5/present,[comma,conjunction]), 0.18).
weight(beside(before,reflex_pron/none-k5/present,[comma,finite]), 0.33).
weight(beside(before,reflex_pron/none-k5/present,[comma,reflex_pron]), -0.12).
weight(beside(before,reflex_pron/none-k5/present,[comma,verb]), 0.22).
weight(beside(before,reflex_pron/none-k5/present,[comma]), 0.38).
weight(beside(before,reflex_pron/none-k5/present,[conjunction,comma]), -0.1).
weight(beside(before,reflex_pron/none-k5/present,[conjunction,conjunction]), 0.17).
weight(beside(before,reflex_pron/none-k5/present,[conjunction,finite]), -0.36).
weight(beside(before,reflex_pron/none-k5/present,[conjunction,mark]), 0.19).
weight(beside(before,reflex_pron/none-k5/present,[conjunction,opener]), 0.05).
weight(beside(before,reflex_pron/none-k5/present,[conjunction,verb]), -0.15).
weight(beside(before,reflex_pron/none-k5/present,[conjunction]), -0.08).
weight(beside(before,reflex_pron/none-k5/present,[finite,comma]), -0.27).
weight(beside(before,reflex_pron/none-k5/present,[finite,conjunction]), -0.09).
weight(beside(before,reflex_pron/none-k5/present,[finite,mark]), -0.22).
weight(beside(before,reflex_pron/none-k5/present,[finite,opener]), -0.09).
weight(beside(before,reflex_pron/none-k5/present,[finite]), -0.58).
weight(beside(before,reflex_pron/none-k5/present,[mark,comma]), 0.06).
weight(beside(before,reflex_pron/none-k5/present,[mark,finite]), -0.17).
weight(beside(before,reflex_pron/none-k5/present,[mark,mark]), 0.06).
weight(beside(before,reflex_pron/none-k5/present,[mark,opener]), 0.24).
weight(beside(before,reflex_pron/none-k5/present,[mark]), 0.07).
weight(beside(before,reflex_pron/none-k5/present,[opener,comma]), 0.4).
weight(beside(before,reflex_pron/none-k5/present,[opener,conjunction]), -0.05).
weight(beside(before,reflex_pron/none-k5/present,[opener]), 0.43).
weight(beside(before,reflex_pron/none-k5/present,[reflex_pron]), 0.08).
weight(beside(before,reflex_pron/none-k5/present,[verb,conjunction]), -0.07).
weight(beside(before,reflex_pron/none-modal/infinitive,[opener,comma]), 0.11).
weight(beside(before,reflex_pron/none-modal/infinitive,[opener]), 0.11).
weight(beside(before,reflex_pron/none-modal/past,[comma]), -0.04).
weight(beside(before,reflex_pron/none-modal/past,[conjunction]), -0.04).
weight(beside(before,reflex_pron/none-modal/past,[finite,comma]), -0.08).
weight(beside(before,reflex_pron/none-modal/past,[finite,opener]), 0.25).
weight(beside(before,reflex_pron/none-modal/past,[finite]), 0.2).
weight(beside(before,reflex_pron/none-modal/past,[opener,comma]), 0.06).
weight(beside(before,reflex_pron/none-modal/past,[opener]), 0.06).
weight(beside(before,reflex_pron/none-modal/present,[]), 0.18).
weight(beside(before,reflex_pron/none-modal/present,[comma,finite]), 0.07).
weight(beside(before,reflex_pron/none-modal/present,[comma]), 0.07).
weight(beside(before,reflex_pron/none-modal/present,[finite,comma]), -0.04).
weight(beside(before,reflex_pron/none-modal/present,[finite]), -0.18).
weight(beside(before,reflex_pron/none-modal/present,[mark]), 0.06).
weight(beside(before,reflex_pron/none-modal/present,[opener,comma]), 0.2).
weight(beside(before,reflex_pron/none-modal/present,[opener]), 0.06).
weight(beside(before,reflex_pron/none-modal/present,[verb,opener]), 0.21).
weight(beside(before,reflex_pron/none-modal/present,[verb]), -0.07).
weight(beside(before,verb-finite,[],[comma]), -0.13).
weight(beside(before,verb-finite,[],[conjunction,comma]), 0.1).
weight(beside(before,verb-finite,[],[conjunction,verb]), -0.15).
weight(beside(before,verb-finite,[],[conjunction]), 0.1).
weight(beside(before,verb-finite,[],[finite]), -0.09).
weight(beside(before,verb-finite,[],[mark]), 0.34).
weight(beside(before,verb-finite,[],[opener,comma]), 0.12).
weight(beside(before,verb-finite,[],[opener]), 0.14).
weight(beside(before,verb-finite,[comma,conjunction,more,comma,opener],[conjunction]), -0.04).
weight(beside(before,verb-finite,[comma,conjunction,more,comma,opener],[finite]), -0.07).
weight(beside(before,verb-finite,[comma,finite,more,conjunction,reflex_pron],[finite,opener]), -0.05).
weight(beside(before,verb-finite,[comma,finite,more,conjunction,reflex_pron],[finite]), -0.05).
weight(beside(before,verb-finite,[comma,opener,reflex_pron],[finite]), -0.04).
weight(beside(before,verb-finite,[comma,opener],[comma]), -0.05).
weight(beside(before,verb-finite,[comma,opener],[conjunction,verb]), -0.05).
weight(beside(before,verb-finite,[comma,opener],[conjunction]), -0.07).
weight(beside(before,verb-finite,[comma,opener],[finite,comma]), -0.08).
weight(beside(before,verb-finite,[comma,opener],[finite,opener]), -0.06).
weight(beside(before,verb-finite,[comma,opener],[finite]), -0.19).
weight(beside(before,verb-finite,[comma],[]), -0.11).
weight(beside(before,verb-finite,[comma],[finite,comma]), -0.06).
weight(beside(before,verb-finite,[comma],[finite,conjunction]), -0.05).
weight(beside(before,verb-finite,[comma],[finite,opener]), -0.06).
weight(beside(before,verb-finite,[comma],[finite]), -0.19).
weight(beside(before,verb-finite,[comma],[verb,finite]), -0.05).
weight(beside(before,verb-finite,[comma],[verb]), -0.05).
weight(beside(before,verb-finite,[conjunction,comma,more,finite,conjunction],[conjunction,finite]), -0.04).
weight(beside(before,verb-finite,[conjunction,comma,more,finite,conjunction],[conjunction]), -0.04).
weight(beside(before,verb-finite,[conjunction],[finite,comma]), -0.12).
weight(beside(before,verb-finite,[conjunction],[finite,opener]), -0.05).
weight(beside(before,verb-finite,[conjunction],[finite]), -0.19).
weight(beside(before,verb-finite,[mark],[finite]), -0.07).
weight(beside(before,verb-finite,[reflex_pron],[]), -0.26).
weight(beside(before,verb-finite,[reflex_pron],[opener,comma]), 0.22).
weight(beside(before,verb-finite,[reflex_pron],[opener]), 0.22).
weight(beside(before,verb-reflex_pron,[],[]), -0.24).
weight(beside(before,verb-reflex_pron,[],[comma]), 0.17).
weight(beside(before,verb-reflex_pron,[],[conjunction,finite]), 0.18).
weight(beside(before,verb-reflex_pron,[],[conjunction]), 0.13).
weight(beside(before,verb-reflex_pron,[],[finite,opener]), 0.17).
weight(beside(before,verb-reflex_pron,[],[opener,comma]), 0.3).
weight(beside(before,verb-reflex_pron,[],[opener]), 0.3).
weight(beside(before,verb-reflex_pron,[comma,finite,comma,opener],[mark,finite]), -0.05).
weight(beside(before,verb-reflex_pron,[comma,finite,comma,opener],[mark]), -0.05).
weight(beside(before,verb-reflex_pron,[comma,finite],[mark,finite]), -0.05).
weight(beside(before,verb-reflex_pron,[comma,finite],[mark]), -0.05).
weight(beside(before,verb-reflex_pron,[comma,opener,finite],[finite]), -0.05).
weight(beside(before,verb-reflex_pron,[comma],[finite,opener]), -0.04).
weight(beside(before,verb-reflex_pron,[comma],[finite,reflex_pron]), -0.04).
weight(beside(before,verb-reflex_pron,[comma],[finite]), -0.1).
weight(beside(before,verb-reflex_pron,[conjunction],[finite,opener]), -0.07).
weight(beside(before,verb-reflex_pron,[conjunction],[finite]), -0.1).
weight(beside(before,verb-verb,[],[comma,comma]), 0.19).
weight(beside(before,verb-verb,[],[comma]), 0.26).
weight(beside(before,verb-verb,[],[finite,comma]), 0.21).
weight(beside(before,verb-verb,[],[finite,conjunction]), 0.11).
weight(beside(before,verb-verb,[],[finite,mark]), 0.07).
weight(beside(before,verb-verb,[],[finite]), 0.25).
weight(beside(before,verb-verb,[comma,finite],[finite]), -0.06).
weight(beside(before,verb-verb,[comma,finite],[opener,comma]), -0.06).
weight(beside(before,verb-verb,[comma,finite],[opener]), -0.06).
weight(beside(before,verb-verb,[comma,opener,finite],[finite]), -0.08).
weight(beside(before,verb-verb,[comma,opener],[finite]), -0.04).
weight(beside(before,verb-verb,[comma],[finite,opener]), -0.06).
weight(beside(before,verb-verb,[comma],[finite]), -0.11).
weight(beside(before,verb-verb,[conjunction,finite],[finite,opener]), -0.08).
weight(beside(before,verb-verb,[conjunction,finite],[finite]), -0.11).
weight(beside(before,verb-verb,[conjunction],[comma,finite]), -0.15).
weight(beside(before,verb-verb,[conjunction],[comma]), -0.15).
weight(beside(before,verb-verb,[conjunction],[conjunction,verb]), -0.04).
weight(beside(before,verb-verb,[conjunction],[conjunction]), -0.04).
weight(beside(before,verb-verb,[conjunction],[finite,reflex_pron]), -0.11).
weight(beside(before,verb-verb,[conjunction],[finite]), -0.15).
weight(beside(before,verb-verb,[conjunction],[reflex_pron,finite]), -0.09).
weight(beside(before,verb-verb,[conjunction],[reflex_pron]), -0.09).
weight(beside(before,verb-verb,[conjunction],[verb,finite]), -0.12).
weight(beside(before,verb-verb,[conjunction],[verb]), -0.12).
weight(beside(before,verb-verb,[finite],[finite,opener]), -0.13).
weight(beside(before,verb-verb,[finite],[finite]), -0.13).
weight(beside(before,verb-verb,[verb,comma,more,finite,verb],[finite,opener]), -0.09).
weight(beside(before,verb-verb,[verb,comma,more,finite,verb],[finite]), -0.09).
weight(beside(before,verb-verb,[verb,conjunction],[finite,opener]), -0.17).
weight(beside(before,verb-verb,[verb,conjunction],[finite]), -0.25).
weight(boundary, -0.99).
weight(crosses(comma), -0.64).
weight(crosses(conjunction), -0.25).
weight(crosses(finite), -0.77).
weight(crosses(finite-finite,comma), -0.66).
weight(crosses(finite-finite,comma,comma), -0.16).
weight(crosses(finite-finite,comma,conjunction), -0.28).
weight(crosses(finite-finite,comma,finite), -0.23).
weight(crosses(finite-finite,comma,opener), -0.53).
weight(crosses(finite-finite,comma,reflex_pron), -0.15).
weight(crosses(finite-finite,comma,verb), -0.11).
weight(crosses(finite-finite,conjunction), -0.24).
weight(crosses(finite-finite,conjunction,comma), -0.26).
weight(crosses(finite-finite,conjunction,conjunction), 0.17).
weight(crosses(finite-finite,conjunction,finite), -0.25).
weight(crosses(finite-finite,conjunction,opener), -0.2).
weight(crosses(finite-finite,conjunction,verb), -0.12).
weight(crosses(finite-finite,finite), -0.75).
weight(crosses(finite-finite,finite,comma), -0.39).
weight(crosses(finite-finite,finite,conjunction), -0.47).
weight(crosses(finite-finite,finite,finite), -0.05).
weight(crosses(finite-finite,finite,mark), -0.16).
weight(crosses(finite-finite,finite,verb), -0.14).
weight(crosses(finite-finite,mark), -0.06).
weight(crosses(finite-finite,mark,finite), -0.19).
weight(crosses(finite-finite,mark,mark), 0.18).
weight(crosses(finite-finite,opener), -0.39).
weight(crosses(finite-finite,opener,comma), -0.06).
weight(crosses(finite-finite,opener,conjunction), -0.16).
weight(crosses(finite-finite,opener,finite), -0.21).
weight(crosses(finite-finite,opener,mark), -0.07).
weight(crosses(finite-finite,opener,reflex_pron), -0.09).
weight(crosses(finite-finite,opener,verb), -0.05).
weight(crosses(finite-finite,reflex_pron), 0.09).
weight(crosses(finite-finite,reflex_pron,comma), -0.05).
weight(crosses(finite-finite,reflex_pron,conjunction), 0.18).
weight(crosses(finite-finite,reflex_pron,finite), -0.27).
weight(crosses(finite-finite,reflex_pron,verb), 0.12).
weight(crosses(finite-finite,verb), -0.34).
weight(crosses(finite-finite,verb,comma), -0.39).
weight(crosses(finite-finite,verb,conjunction), -0.18).
weight(crosses(finite-finite,verb,finite), -0.07).
weight(crosses(finite-finite,verb,opener), -0.12).
weight(crosses(finite-reflex_pron,comma), -0.56).
weight(crosses(finite-reflex_pron,comma,comma), -0.26).
weight(crosses(finite-reflex_pron,comma,conjunction), -0.31).
weight(crosses(finite-reflex_pron,comma,finite), -0.28).
weight(crosses(finite-reflex_pron,comma,mark), -0.1).
weight(crosses(finite-reflex_pron,comma,opener), -0.39).
weight(crosses(finite-reflex_pron,comma,reflex_pron), -0.04).
weight(crosses(finite-reflex_pron,comma,verb), -0.25).
weight(crosses(finite-reflex_pron,conjunction), -0.36).
weight(crosses(finite-reflex_pron,conjunction,comma), -0.34).
weight(crosses(finite-reflex_pron,conjunction,finite), -0.38).
weight(crosses(finite-reflex_pron,conjunction,mark), -0.11).
weight(crosses(finite-reflex_pron,conjunction,opener), -0.14).
weight(crosses(finite-reflex_pron,conjunction,verb), 0.05).
weight(crosses(finite-reflex_pron,finite), -0.39).
weight(crosses(finite-reflex_pron,finite,comma), -0.27).
weight(crosses(finite-reflex_pron,finite,conjunction), -0.24).
weight(crosses(finite-reflex_pron,finite,finite), -0.09).
weight(crosses(finite-reflex_pron,finite,mark), -0.14).
weight(crosses(finite-reflex_pron,finite,verb), -0.26).
weight(crosses(finite-reflex_pron,mark), -0.48).
weight(crosses(finite-reflex_pron,mark,comma), -0.11).
weight(crosses(finite-reflex_pron,mark,conjunction), -0.16).
weight(crosses(finite-reflex_pron,mark,finite), -0.15).
weight(crosses(finite-reflex_pron,mark,mark), -0.22).
weight(crosses(finite-reflex_pron,mark,opener), -0.14).
weight(crosses(finite-reflex_pron,mark,reflex_pron), -0.05).
weight(crosses(finite-reflex_pron,opener), -0.49).
weight(crosses(finite-reflex_pron,opener,comma), -0.08).
weight(crosses(finite-reflex_pron,opener,conjunction), -0.13).
weight(crosses(finite-reflex_pron,opener,finite), -0.24).
weight(crosses(finite-reflex_pron,opener,mark), -0.2).
weight(crosses(finite-reflex_pron,reflex_pron), -0.21).
weight(crosses(finite-reflex_pron,reflex_pron,comma), -0.07).
weight(crosses(finite-reflex_pron,reflex_pron,finite), -0.12).
weight(crosses(finite-reflex_pron,verb), -0.12).
weight(crosses(finite-reflex_pron,verb,comma), -0.3).
weight(crosses(finite-reflex_pron,verb,conjunction), -0.32).
weight(crosses(finite-reflex_pron,verb,opener), -0.05).
weight(crosses(finite-reflex_pron,verb,verb), 0.19).
weight(crosses(finite-verb,comma), -0.49).
weight(crosses(finite-verb,comma,comma), -0.63).
weight(crosses(finite-verb,comma,conjunction), 0.15).
weight(crosses(finite-verb,comma,finite), -0.71).
weight(crosses(finite-verb,comma,mark), -0.26).
weight(crosses(finite-verb,comma,opener), -0.52).
weight(crosses(finite-verb,comma,reflex_pron), -0.25).
weight(crosses(finite-verb,comma,verb), -0.37).
weight(crosses(finite-verb,conjunction,comma), 0.11).
weight(crosses(finite-verb,conjunction,conjunction), 0.24).
weight(crosses(finite-verb,conjunction,finite), -0.35).
weight(crosses(finite-verb,conjunction,mark), -0.17).
weight(crosses(finite-verb,conjunction,opener), -0.36).
weight(crosses(finite-verb,conjunction,reflex_pron), -0.14).
weight(crosses(finite-verb,conjunction,verb), -0.52).
weight(crosses(finite-verb,finite), -0.54).
weight(crosses(finite-verb,finite,comma), -0.48).
weight(crosses(finite-verb,finite,conjunction), -0.12).
weight(crosses(finite-verb,finite,finite), -0.51).
weight(crosses(finite-verb,finite,mark), -0.38).
weight(crosses(finite-verb,finite,reflex_pron), 0.07).
weight(crosses(finite-verb,finite,verb), -0.33).
weight(crosses(finite-verb,mark), -0.19).
weight(crosses(finite-verb,mark,comma), -0.27).
weight(crosses(finite-verb,mark,conjunction), 0.18).
weight(crosses(finite-verb,mark,finite), -0.33).
weight(crosses(finite-verb,mark,mark), 0.11).
weight(crosses(finite-verb,mark,verb), -0.26).
weight(crosses(finite-verb,opener), -0.5).
weight(crosses(finite-verb,opener,comma), -0.17).
weight(crosses(finite-verb,opener,conjunction), -0.13).
weight(crosses(finite-verb,opener,finite), -0.56).
weight(crosses(finite-verb,opener,reflex_pron), -0.06).
weight(crosses(finite-verb,reflex_pron,finite), -0.19).
weight(crosses(finite-verb,reflex_pron,verb), -0.6).
weight(crosses(finite-verb,verb), -0.66).
weight(crosses(finite-verb,verb,comma), -0.77).
weight(crosses(finite-verb,verb,conjunction), -0.68).
weight(crosses(finite-verb,verb,finite), -0.14).
weight(crosses(finite-verb,verb,mark), -0.34).
weight(crosses(finite-verb,verb,opener), -0.13).
weight(crosses(finite-verb,verb,reflex_pron), -0.36).
weight(crosses(finite-verb,verb,verb), -0.38).
weight(crosses(mark), -0.44).
weight(crosses(opener), -0.65).
weight(crosses(reflex_pron), -0.34).
weight(crosses(reflex_pron-finite,comma), -0.59).
weight(crosses(reflex_pron-finite,comma,comma), -0.11).
weight(crosses(reflex_pron-finite,comma,conjunction), -0.53).
weight(crosses(reflex_pron-finite,comma,finite), -0.45).
weight(crosses(reflex_pron-finite,comma,mark), -0.15).
weight(crosses(reflex_pron-finite,comma,opener), -0.53).
weight(crosses(reflex_pron-finite,comma,reflex_pron), -0.21).
weight(crosses(reflex_pron-finite,comma,verb), -0.1).
weight(crosses(reflex_pron-finite,conjunction), -0.22).
weight(crosses(reflex_pron-finite,conjunction,comma), -0.5).
weight(crosses(reflex_pron-finite,conjunction,conjunction), -0.16).
weight(crosses(reflex_pron-finite,conjunction,finite), -0.2).
weight(crosses(reflex_pron-finite,conjunction,mark), -0.17).
weight(crosses(reflex_pron-finite,conjunction,opener), 0.05).
weight(crosses(reflex_pron-finite,conjunction,reflex_pron), -0.28).
weight(crosses(reflex_pron-finite,conjunction,verb), -0.04).
weight(crosses(reflex_pron-finite,finite), -0.9).
weight(crosses(reflex_pron-finite,finite,comma), -0.71).
weight(crosses(reflex_pron-finite,finite,conjunction), -0.45).
weight(crosses(reflex_pron-finite,finite,finite), -0.07).
weight(crosses(reflex_pron-finite,finite,mark), -0.35).
weight(crosses(reflex_pron-finite,finite,opener), -0.15).
weight(crosses(reflex_pron-finite,finite,reflex_pron), -0.15).
weight(crosses(reflex_pron-finite,finite,verb), -0.23).
weight(crosses(reflex_pron-finite,mark), -0.23).
weight(crosses(reflex_pron-finite,mark,comma), -0.13).
weight(crosses(reflex_pron-finite,mark,conjunction), -0.17).
weight(crosses(reflex_pron-finite,mark,finite), -0.12).
weight(crosses(reflex_pron-finite,mark,mark), 0.07).
weight(crosses(reflex_pron-finite,mark,opener), -0.11).
weight(crosses(reflex_pron-finite,mark,reflex_pron), -0.22).
weight(crosses(reflex_pron-finite,opener), -0.42).
weight(crosses(reflex_pron-finite,opener,comma), -0.19).
weight(crosses(reflex_pron-finite,opener,conjunction), -0.18).
weight(crosses(reflex_pron-finite,opener,finite), -0.23).
weight(crosses(reflex_pron-finite,opener,mark), -0.18).
weight(crosses(reflex_pron-finite,opener,reflex_pron), -0.25).
weight(crosses(reflex_pron-finite,reflex_pron), -0.59).
weight(crosses(reflex_pron-finite,reflex_pron,comma), -0.09).
weight(crosses(reflex_pron-finite,reflex_pron,conjunction), -0.04).
weight(crosses(reflex_pron-finite,reflex_pron,finite), -0.13).
weight(crosses(reflex_pron-finite,reflex_pron,reflex_pron), -0.13).
weight(crosses(reflex_pron-finite,verb), -0.18).
weight(crosses(reflex_pron-finite,verb,comma), -0.36).
weight(crosses(reflex_pron-finite,verb,conjunction), -0.13).
weight(crosses(reflex_pron-verb,comma), -0.47).
weight(crosses(reflex_pron-verb,comma,comma), -0.32).
weight(crosses(reflex_pron-verb,comma,finite), -0.4).
weight(crosses(reflex_pron-verb,comma,mark), -0.09).
weight(crosses(reflex_pron-verb,comma,opener), -0.36).
weight(crosses(reflex_pron-verb,comma,reflex_pron), -0.11).
weight(crosses(reflex_pron-verb,comma,verb), -0.11).
weight(crosses(reflex_pron-verb,conjunction), -0.17).
weight(crosses(reflex_pron-verb,conjunction,comma), -0.21).
weight(crosses(reflex_pron-verb,conjunction,conjunction), -0.14).
weight(crosses(reflex_pron-verb,conjunction,finite), -0.39).
weight(crosses(reflex_pron-verb,conjunction,mark), -0.12).
weight(crosses(reflex_pron-verb,conjunction,opener), -0.07).
weight(crosses(reflex_pron-verb,conjunction,reflex_pron), -0.14).
weight(crosses(reflex_pron-verb,finite), -0.14).
weight(crosses(reflex_pron-verb,finite,comma), -0.52).
weight(crosses(reflex_pron-verb,finite,finite), -0.22).
weight(crosses(reflex_pron-verb,finite,mark), -0.22).
weight(crosses(reflex_pron-verb,finite,verb), -0.32).
weight(crosses(reflex_pron-verb,mark), -0.31).
weight(crosses(reflex_pron-verb,mark,comma), -0.05).
weight(crosses(reflex_pron-verb,mark,conjunction), -0.05).
weight(crosses(reflex_pron-verb,mark,finite), -0.19).
weight(crosses(reflex_pron-verb,mark,verb), -0.04).
weight(crosses(reflex_pron-verb,opener), -0.39).
weight(crosses(reflex_pron-verb,opener,comma), -0.08).
weight(crosses(reflex_pron-verb,opener,conjunction), -0.11).
weight(crosses(reflex_pron-verb,opener,finite), -0.32).
weight(crosses(reflex_pron-verb,reflex_pron), -0.26).
weight(crosses(reflex_pron-verb,reflex_pron,finite), -0.14).
weight(crosses(reflex_pron-verb,verb), -0.52).
weight(crosses(reflex_pron-verb,verb,comma), -0.25).
weight(crosses(reflex_pron-verb,verb,conjunction), -0.37).
weight(crosses(verb), -0.44).
weight(crosses(verb-finite,comma), -0.07).
weight(crosses(verb-finite,comma,comma), -0.5).
weight(crosses(verb-finite,comma,conjunction), -0.37).
weight(crosses(verb-finite,comma,finite), -0.32).
weight(crosses(verb-finite,comma,mark), -0.31).
weight(crosses(verb-finite,comma,opener), -0.46).
weight(crosses(verb-finite,comma,reflex_pron), -0.12).
weight(crosses(verb-finite,comma,verb), 0.36).
weight(crosses(verb-finite,conjunction), -0.19).
weight(crosses(verb-finite,conjunction,conjunction), -0.18).
weight(crosses(verb-finite,conjunction,finite), -0.11).
weight(crosses(verb-finite,conjunction,mark), -0.17).
weight(crosses(verb-finite,conjunction,opener), -0.11).
weight(crosses(verb-finite,conjunction,reflex_pron), -0.09).
weight(crosses(verb-finite,conjunction,verb), 0.21).
weight(crosses(verb-finite,finite), -0.18).
weight(crosses(verb-finite,finite,comma), -0.43).
weight(crosses(verb-finite,finite,conjunction), -0.23).
weight(crosses(verb-finite,finite,finite), -0.06).
weight(crosses(verb-finite,finite,mark), -0.05).
weight(crosses(verb-finite,finite,opener), -0.05).
weight(crosses(verb-finite,finite,reflex_pron), -0.07).
weight(crosses(verb-finite,finite,verb), -0.15).
weight(crosses(verb-finite,mark), -0.57).
weight(crosses(verb-finite,mark,conjunction), -0.16).
weight(crosses(verb-finite,mark,mark), -0.06).
weight(crosses(verb-finite,mark,verb), -0.14).
weight(crosses(verb-finite,opener), -0.38).
weight(crosses(verb-finite,opener,comma), -0.1).
weight(crosses(verb-finite,opener,conjunction), -0.1).
weight(crosses(verb-finite,opener,finite), -0.27).
weight(crosses(verb-finite,opener,reflex_pron), -0.14).
weight(crosses(verb-finite,opener,verb), -0.07).
weight(crosses(verb-finite,reflex_pron), -0.1).
weight(crosses(verb-finite,reflex_pron,comma), -0.06).
weight(crosses(verb-finite,reflex_pron,finite), -0.05).
weight(crosses(verb-finite,verb), 0.27).
weight(crosses(verb-finite,verb,comma), 0.14).
weight(crosses(verb-finite,verb,conjunction), 0.2).
weight(crosses(verb-finite,verb,finite), 0.19).
weight(crosses(verb-finite,verb,mark), -0.05).
weight(crosses(verb-finite,verb,verb), -0.13).
weight(crosses(verb-reflex_pron,comma), -0.54).
weight(crosses(verb-reflex_pron,comma,comma), -0.11).
weight(crosses(verb-reflex_pron,comma,conjunction), -0.18).
weight(crosses(verb-reflex_pron,comma,finite), -0.23).
weight(crosses(verb-reflex_pron,comma,opener), -0.26).
weight(crosses(verb-reflex_pron,comma,reflex_pron), -0.04).
weight(crosses(verb-reflex_pron,comma,verb), -0.11).
weight(crosses(verb-reflex_pron,conjunction), -0.58).
weight(crosses(verb-reflex_pron,conjunction,comma), -0.25).
weight(crosses(verb-reflex_pron,conjunction,conjunction), -0.13).
weight(crosses(verb-reflex_pron,conjunction,finite), -0.2).
weight(crosses(verb-reflex_pron,conjunction,mark), -0.1).
weight(crosses(verb-reflex_pron,conjunction,opener), -0.06).
weight(crosses(verb-reflex_pron,conjunction,reflex_pron), -0.1).
weight(crosses(verb-reflex_pron,conjunction,verb), -0.09).
weight(crosses(verb-reflex_pron,finite), -0.11).
weight(crosses(verb-reflex_pron,finite,comma), -0.13).
weight(crosses(verb-reflex_pron,finite,conjunction), -0.07).
weight(crosses(verb-reflex_pron,finite,mark), -0.06).
weight(crosses(verb-reflex_pron,finite,verb), -0.09).
weight(crosses(verb-reflex_pron,mark), -0.18).
weight(crosses(verb-reflex_pron,mark,comma), -0.05).
weight(crosses(verb-reflex_pron,mark,conjunction), -0.06).
weight(crosses(verb-reflex_pron,opener), -0.3).
weight(crosses(verb-reflex_pron,opener,comma), -0.1).
weight(crosses(verb-reflex_pron,opener,conjunction), -0.05).
weight(crosses(verb-reflex_pron,opener,finite), -0.12).
weight(crosses(verb-reflex_pron,opener,mark), -0.05).
weight(crosses(verb-reflex_pron,opener,verb), -0.05).
weight(crosses(verb-reflex_pron,reflex_pron), -0.2).
weight(crosses(verb-reflex_pron,reflex_pron,comma), -0.06).
weight(crosses(verb-reflex_pron,verb,comma), -0.13).
weight(crosses(verb-reflex_pron,verb,conjunction), -0.11).
weight(crosses(verb-verb,comma), -0.61).
weight(crosses(verb-verb,comma,comma), -0.29).
weight(crosses(verb-verb,comma,conjunction), -0.18).
weight(crosses(verb-verb,comma,finite), -0.47).
weight(crosses(verb-verb,comma,opener), -0.23).
weight(crosses(verb-verb,comma,verb), -0.15).
weight(crosses(verb-verb,conjunction), -0.23).
weight(crosses(verb-verb,conjunction,comma), -0.18).
weight(crosses(verb-verb,conjunction,conjunction), 0.15).
weight(crosses(verb-verb,conjunction,finite), -0.18).
weight(crosses(verb-verb,conjunction,mark), -0.04).
weight(crosses(verb-verb,conjunction,opener), -0.04).
weight(crosses(verb-verb,conjunction,verb), -0.08).
weight(crosses(verb-verb,finite), -0.43).
weight(crosses(verb-verb,finite,comma), -0.2).
weight(crosses(verb-verb,finite,conjunction), -0.18).
weight(crosses(verb-verb,finite,finite), -0.08).
weight(crosses(verb-verb,finite,mark), -0.12).
weight(crosses(verb-verb,finite,opener), -0.08).
weight(crosses(verb-verb,finite,reflex_pron), -0.05).
weight(crosses(verb-verb,finite,verb), -0.25).
weight(crosses(verb-verb,mark), -0.23).
weight(crosses(verb-verb,mark,conjunction), -0.07).
weight(crosses(verb-verb,mark,finite), -0.08).
weight(crosses(verb-verb,mark,mark), -0.04).
weight(crosses(verb-verb,opener), -0.24).
weight(crosses(verb-verb,opener,comma), -0.1).
weight(crosses(verb-verb,opener,finite), -0.21).
weight(crosses(verb-verb,reflex_pron), -0.22).
weight(crosses(verb-verb,reflex_pron,comma), -0.13).
weight(crosses(verb-verb,reflex_pron,conjunction), -0.05).
weight(crosses(verb-verb,reflex_pron,finite), -0.05).
weight(crosses(verb-verb,verb), -0.51).
weight(crosses(verb-verb,verb,comma), -0.27).
weight(crosses(verb-verb,verb,conjunction), -0.3).
weight(crosses(verb-verb,verb,opener), -0.07).
weight(distance(0), 0.81).
weight(distance(10), -0.43).
weight(distance(11), -0.32).
weight(distance(12), -0.17).
weight(distance(13), -0.05).
weight(distance(2), 0.41).
weight(distance(4), 0.21).
weight(distance(5), -0.35).
weight(distance(6), -0.27).
weight(distance(7), -0.64).
weight(distance(8), -0.45).
weight(distance(9), -0.41).
weight(distance(finite-finite,0), 0.4).
weight(distance(finite-finite,10), -0.13).
weight(distance(finite-finite,11), -0.04).
weight(distance(finite-finite,2), -0.07).
weight(distance(finite-finite,3), 0.38).
weight(distance(finite-finite,4), 0.1).
weight(distance(finite-finite,5), -0.11).
weight(distance(finite-finite,6), -0.29).
weight(distance(finite-finite,7), -0.14).
weight(distance(finite-finite,8), -0.18).
weight(distance(finite-finite,9), 0.11).
weight(distance(finite-reflex_pron,0), 1.0).
weight(distance(finite-reflex_pron,10), -0.25).
weight(distance(finite-reflex_pron,11), -0.07).
weight(distance(finite-reflex_pron,12), -0.06).
weight(distance(finite-reflex_pron,2), 0.32).
weight(distance(finite-reflex_pron,3), -0.34).
weight(distance(finite-reflex_pron,4), -0.42).
weight(distance(finite-reflex_pron,5), -0.27).
weight(distance(finite-reflex_pron,6), 0.07).
weight(distance(finite-reflex_pron,7), -0.48).
weight(distance(finite-reflex_pron,8), -0.46).
weight(distance(finite-reflex_pron,9), -0.4).
weight(distance(finite-verb,0), 0.29).
weight(distance(finite-verb,10), -0.11).
weight(distance(finite-verb,11), -0.11).
weight(distance(finite-verb,12), -0.1).
weight(distance(finite-verb,2), 0.19).
weight(distance(finite-verb,4), 0.2).
weight(distance(finite-verb,5), 0.09).
weight(distance(finite-verb,6), -0.15).
weight(distance(finite-verb,7), -0.17).
weight(distance(finite-verb,8), -0.36).
weight(distance(finite-verb,9), -0.18).
weight(distance(reflex_pron-finite,0), 0.56).
weight(distance(reflex_pron-finite,10), -0.18).
weight(distance(reflex_pron-finite,11), -0.25).
weight(distance(reflex_pron-finite,12), -0.09).
weight(distance(reflex_pron-finite,2), 0.47).
weight(distance(reflex_pron-finite,3), -0.06).
weight(distance(reflex_pron-finite,4), 0.12).
weight(distance(reflex_pron-finite,6), -0.18).
weight(distance(reflex_pron-finite,7), -0.51).
weight(distance(reflex_pron-finite,8), -0.23).
weight(distance(reflex_pron-finite,9), -0.4).
weight(distance(reflex_pron-verb,0), 0.45).
weight(distance(reflex_pron-verb,10), -0.11).
weight(distance(reflex_pron-verb,11), -0.06).
weight(distance(reflex_pron-verb,2), 0.07).
weight(distance(reflex_pron-verb,3), 0.21).
weight(distance(reflex_pron-verb,4), 0.15).
weight(distance(reflex_pron-verb,5), -0.51).
weight(distance(reflex_pron-verb,6), -0.05).
weight(distance(reflex_pron-verb,7), -0.41).
weight(distance(reflex_pron-verb,8), -0.4).
weight(distance(reflex_pron-verb,9), -0.32).
weight(distance(verb-finite,0), 0.3).
weight(distance(verb-finite,10), -0.21).
weight(distance(verb-finite,11), -0.08).
weight(distance(verb-finite,2), -0.05).
weight(distance(verb-finite,3), 0.17).
weight(distance(verb-finite,4), -0.05).
weight(distance(verb-finite,5), -0.38).
weight(distance(verb-finite,6), -0.36).
weight(distance(verb-finite,7), -0.64).
weight(distance(verb-finite,9), -0.28).
weight(distance(verb-reflex_pron,0), 0.26).
weight(distance(verb-reflex_pron,10), -0.05).
weight(distance(verb-reflex_pron,2), 0.15).
weight(distance(verb-reflex_pron,3), -0.29).
weight(distance(verb-reflex_pron,4), 0.07).
weight(distance(verb-reflex_pron,5), -0.2).
weight(distance(verb-reflex_pron,6), -0.16).
weight(distance(verb-reflex_pron,7), -0.23).
weight(distance(verb-reflex_pron,8), -0.32).
weight(distance(verb-reflex_pron,9), -0.2).
weight(distance(verb-verb,0), 0.23).
weight(distance(verb-verb,10), -0.2).
weight(distance(verb-verb,11), -0.06).
weight(distance(verb-verb,3), -0.04).
weight(distance(verb-verb,4), 0.06).
weight(distance(verb-verb,5), -0.27).
weight(distance(verb-verb,7), -0.24).
weight(distance(verb-verb,8), -0.45).
weight(distance(verb-verb,9), -0.11).
weight(embedded, -0.6).
weight(embedded(be), -0.4).
weight(embedded(cond), 0.28).
weight(embedded(finite-reflex_pron), -0.7).
weight(embedded(finite-verb), -0.29).
weight(embedded(k5), -0.46).
weight(embedded(modal), -0.31).
weight(embedded(reflex_pron), -0.45).
weight(embedded(reflex_pron-finite), -0.32).
weight(embedded(reflex_pron-verb), -0.39).
weight(embedded(verb-finite), -0.42).
weight(embedded(verb-reflex_pron), -0.28).
weight(embedded(verb-verb), -0.14).
weight(first(be,be/future), -0.15).
weight(first(be,be/past), -0.06).
weight(first(be,be/personal), -0.08).
weight(first(be,be/present), -0.1).
weight(first(be,cond/conditional), -0.05).
weight(first(be,k5/imperative), 0.06).
weight(first(be,k5/passive), 0.42).
weight(first(be,k5/past), 0.06).
weight(first(be,k5/present), -0.1).
weight(first(be,modal/infinitive), 0.11).
weight(first(be,modal/past), 0.16).
weight(first(be,modal/present), -0.11).
weight(first(be,reflex_pron/none), -0.04).
weight(first(case(other),be/future), 0.09).
weight(first(case(other),be/infinitive), -0.23).
weight(first(case(other),be/past), -0.08).
weight(first(case(other),be/present), -0.33).
weight(first(case(other),cond/conditional), -0.1).
weight(first(case(other),k5/imperative), -0.05).
weight(first(case(other),k5/infinitive), 0.12).
weight(first(case(other),k5/passive), -0.31).
weight(first(case(other),k5/past), 0.05).
weight(first(case(other),k5/present), 0.17).
weight(first(case(other),modal/past), 0.19).
weight(first(cond,be/past), 0.18).
weight(first(cond,k5/infinitive), 0.12).
weight(first(cond,k5/passive), 0.21).
weight(first(cond,modal/infinitive), 0.07).
weight(first(cond,modal/past), 0.22).
weight(first(cond,reflex_pron/none), 0.14).
weight(first(conditional,be/past), 0.18).
weight(first(conditional,k5/infinitive), 0.12).
weight(first(conditional,k5/passive), 0.21).
weight(first(conditional,modal/infinitive), 0.07).
weight(first(conditional,modal/past), 0.22).
weight(first(conditional,reflex_pron/none), 0.14).
weight(first(finite,be/future), -0.37).
weight(first(finite,be/infinitive), -0.16).
weight(first(finite,be/past), 0.1).
weight(first(finite,be/personal), 0.29).
weight(first(finite,be/present), -0.07).
weight(first(finite,k5/imperative), 0.06).
weight(first(finite,k5/passive), 0.25).
weight(first(finite,k5/past), -0.04).
weight(first(finite,modal/infinitive), 0.16).
weight(first(finite,modal/past), 0.18).
weight(first(finite,modal/present), -0.08).
weight(first(finite,reflex_pron/none), 0.14).
weight(first(future,be/present), -0.07).
weight(first(future,k5/infinitive), 0.23).
weight(first(future,k5/passive), 0.19).
weight(first(future,modal/present), -0.08).
weight(first(future,reflex_pron/none), 0.16).
weight(first(has_own_infinitive,k5/infinitive), -0.57).
weight(first(has_own_infinitive,reflex_pron/none), -0.04).
weight(first(imperative,k5/infinitive), 0.08).
weight(first(imperative,modal/infinitive), -0.12).
weight(first(imperative,reflex_pron/none), 0.05).
weight(first(infinitive,be/future), 0.1).
weight(first(infinitive,be/imperative), -0.06).
weight(first(infinitive,be/infinitive), -0.1).
weight(first(infinitive,be/past), -0.18).
weight(first(infinitive,be/present), -0.32).
weight(first(infinitive,cond/conditional), -0.12).
weight(first(infinitive,k5/infinitive), -0.18).
weight(first(infinitive,k5/passive), -0.09).
weight(first(infinitive,k5/past), 0.12).
weight(first(infinitive,k5/present), -0.31).
weight(first(infinitive,modal/imperative), 0.09).
weight(first(infinitive,modal/infinitive), -0.12).
weight(first(infinitive,modal/past), 0.13).
weight(first(k5,be/imperative), -0.06).
weight(first(k5,be/infinitive), -0.15).
weight(first(k5,be/past), -0.07).
weight(first(k5,be/personal), 0.13).
weight(first(k5,be/present), -0.16).
weight(first(k5,cond/conditional), -0.05).
weight(first(k5,k5/infinitive), -0.32).
weight(first(k5,k5/passive), -0.45).
weight(first(k5,k5/past), 0.08).
weight(first(k5,k5/present), -0.3).
weight(first(k5,modal/imperative), 0.09).
weight(first(k5,modal/infinitive), -0.28).
weight(first(k5,modal/past), 0.06).
weight(first(k5,modal/present), 0.08).
weight(first(lemma(aby),k5/past), -0.49).
weight(first(lemma(aby),reflex_pron/none), -0.22).
weight(first(lemma(bít),reflex_pron/none), 0.06).
weight(first(lemma(být),be/future), -0.15).
weight(first(lemma(být),be/past), 0.15).
weight(first(lemma(být),be/personal), -0.08).
weight(first(lemma(být),be/present), -0.1).
weight(first(lemma(být),cond/conditional), -0.05).
weight(first(lemma(být),k5/imperative), 0.06).
weight(first(lemma(být),k5/infinitive), 0.07).
weight(first(lemma(být),k5/passive), 0.56).
weight(first(lemma(být),k5/past), 0.48).
weight(first(lemma(být),k5/present), -0.1).
weight(first(lemma(být),modal/infinitive), 0.15).
weight(first(lemma(být),modal/past), 0.23).
weight(first(lemma(být),modal/present), -0.11).
weight(first(lemma(být),reflex_pron/none), 0.11).
weight(first(lemma(chtít),k5/infinitive), 0.6).
weight(first(lemma(chtít),k5/passive), -0.07).
weight(first(lemma(chtít),reflex_pron/none), 0.11).
weight(first(lemma(cítit),reflex_pron/none), -0.04).
weight(first(lemma(dojít),be/past), 0.07).
weight(first(lemma(dojít),reflex_pron/none), -0.04).
weight(first(lemma(dokázat),be/infinitive), 0.14).
weight(first(lemma(dokázat),k5/infinitive), 0.2).
weight(first(lemma(dosáhnout),reflex_pron/none), -0.09).
weight(first(lemma(dovést),k5/infinitive), -0.24).
weight(first(lemma(dát),k5/infinitive), -0.25).
weight(first(lemma(dát),modal/past), -0.1).
weight(first(lemma(dát),reflex_pron/none), 0.06).
weight(first(lemma(dávat),reflex_pron/none), -0.08).
weight(first(lemma(jít),be/personal), 0.1).
weight(first(lemma(jít),k5/infinitive), -0.19).
weight(first(lemma(lesknout),reflex_pron/none), 0.21).
weight(first(lemma(lze),k5/infinitive), -0.46).
weight(first(lemma(lze),reflex_pron/none), -0.06).
weight(first(lemma(moci),be/future), -0.05).
weight(first(lemma(moci),be/infinitive), -0.14).
weight(first(lemma(moci),k5/infinitive), 0.4).
weight(first(lemma(moci),k5/passive), 0.06).
weight(first(lemma(moci),modal/infinitive), 0.32).
weight(first(lemma(muset),be/infinitive), 0.14).
weight(first(lemma(muset),be/past), 0.08).
weight(first(lemma(muset),k5/infinitive), 0.56).
weight(first(lemma(muset),k5/passive), -0.4).
weight(first(lemma(muset),modal/infinitive), 0.1).
weight(first(lemma(mínit),k5/infinitive), -0.19).
weight(first(lemma(mít),be/infinitive), -0.28).
weight(first(lemma(mít),k5/infinitive), -0.58).
weight(first(lemma(mít),k5/passive), -0.33).
weight(first(lemma(mít),k5/present), -0.06).
weight(first(lemma(mít),modal/infinitive), -0.21).
weight(first(lemma(mít),modal/present), -0.05).
weight(first(lemma(mít),reflex_pron/none), -0.07).
weight(first(lemma(najít),reflex_pron/none), 0.12).
weight(first(lemma(nechat),k5/infinitive), 0.17).
weight(first(lemma(obchodovaný),be/infinitive), -0.05).
weight(first(lemma(obchodovaný),k5/infinitive), -0.09).
weight(first(lemma(obchodovaný),modal/past), -0.09).
weight(first(lemma(objevovat),reflex_pron/none), 0.13).
weight(first(lemma(obsahovat),reflex_pron/none), -0.15).
weight(first(lemma(ocenit),reflex_pron/none), -0.07).
weight(first(lemma(oceněný),reflex_pron/none), -0.04).
weight(first(lemma(odpisovat),reflex_pron/none), -0.08).
weight(first(lemma(odstranit),k5/infinitive), -0.08).
weight(first(lemma(odstranit),reflex_pron/none), -0.29).
weight(first(lemma(oprávněný),k5/infinitive), 0.26).
weight(first(lemma(otevřít),k5/infinitive), -0.06).
weight(first(lemma(ověřený),be/past), 0.12).
weight(first(lemma(platit),reflex_pron/none), -0.16).
weight(first(lemma(plnit),reflex_pron/none), 0.04).
weight(first(lemma(podařit),k5/infinitive), -0.29).
weight(first(lemma(podařit),reflex_pron/none), 0.04).
weight(first(lemma(podrobit),modal/present), -0.07).
weight(first(lemma(podrobit),reflex_pron/none), 0.26).
weight(first(lemma(postupovat),reflex_pron/none), 0.06).
weight(first(lemma(použít),k5/infinitive), -0.05).
weight(first(lemma(použít),k5/passive), -0.07).
weight(first(lemma(použít),reflex_pron/none), -0.09).
weight(first(lemma(považovat),reflex_pron/none), 0.05).
weight(first(lemma(poznat),be/personal), 0.12).
weight(first(lemma(poznat),k5/infinitive), -0.09).
weight(first(lemma(pracovat),reflex_pron/none), -0.07).
weight(first(lemma(prokázaný),reflex_pron/none), -0.05).
weight(first(lemma(prokázat),k5/present), -0.05).
weight(first(lemma(provádět),reflex_pron/none), 0.15).
weight(first(lemma(předpokládat),modal/infinitive), -0.04).
weight(first(lemma(překročit),reflex_pron/none), -0.07).
weight(first(lemma(přestat),be/infinitive), -0.16).
weight(first(lemma(přestat),k5/infinitive), -0.09).
weight(first(lemma(přestat),k5/passive), -0.28).
weight(first(lemma(reagovat),k5/present), -0.06).
weight(first(lemma(rozhodnout),reflex_pron/none), 0.13).
weight(first(lemma(rozhučet),reflex_pron/none), 0.1).
weight(first(lemma(rozumět),reflex_pron/none), -0.11).
weight(first(lemma(rozvrhnout),k5/infinitive), -0.07).
weight(first(lemma(sdružovat),be/future), -0.09).
weight(first(lemma(se),be/future), 0.09).
weight(first(lemma(se),be/infinitive), -0.23).
weight(first(lemma(se),be/past), -0.08).
weight(first(lemma(se),be/present), -0.33).
weight(first(lemma(se),cond/conditional), -0.1).
weight(first(lemma(se),k5/imperative), -0.05).
weight(first(lemma(se),k5/infinitive), 0.11).
weight(first(lemma(se),k5/passive), -0.31).
weight(first(lemma(se),k5/past), 0.05).
weight(first(lemma(se),k5/present), 0.17).
weight(first(lemma(se),modal/past), 0.1).
weight(first(lemma(sejít),cond/conditional), -0.04).
weight(first(lemma(sestavit),reflex_pron/none), -0.07).
weight(first(lemma(si),k5/infinitive), 0.1).
weight(first(lemma(slívat),reflex_pron/none), 0.07).
weight(first(lemma(smět),be/infinitive), 0.05).
weight(first(lemma(smět),k5/infinitive), 0.18).
weight(first(lemma(smět),modal/infinitive), 0.09).
weight(first(lemma(snažit),k5/infinitive), 0.16).
weight(first(lemma(splnit),be/future), -0.05).
weight(first(lemma(splnit),modal/present), 0.07).
weight(first(lemma(stanovený),k5/infinitive), -0.27).
weight(first(lemma(stanovený),reflex_pron/none), -0.07).
weight(first(lemma(stanovit),k5/infinitive), -0.07).
weight(first(lemma(stanovit),reflex_pron/none), -0.05).
weight(first(lemma(stát),k5/infinitive), -0.06).
weight(first(lemma(svítit),be/future), 0.14).
weight(first(lemma(toužit),k5/infinitive), -0.15).
weight(first(lemma(umožnit),k5/infinitive), 0.19).
weight(first(lemma(umožňovat),k5/infinitive), 0.21).
weight(first(lemma(umět),k5/infinitive), 0.28).
weight(first(lemma(určit),k5/infinitive), -0.14).
weight(first(lemma(uskutečnit),reflex_pron/none), 0.07).
weight(first(lemma(usmívat),reflex_pron/none), 0.05).
weight(first(lemma(uvádět),reflex_pron/none), 0.05).
weight(first(lemma(uvést),be/past), -0.06).
weight(first(lemma(vejít),be/personal), 0.09).
weight(first(lemma(vycházet),be/future), -0.06).
weight(first(lemma(vycházet),k5/infinitive), -0.1).
weight(first(lemma(vyhotovovat),k5/infinitive), -0.06).
weight(first(lemma(vykazovat),reflex_pron/none), 0.07).
weight(first(lemma(vysátý),k5/past), 0.12).
weight(first(lemma(využít),reflex_pron/none), 0.04).
weight(first(lemma(vzrůst),be/personal), -0.04).
weight(first(lemma(vést),k5/infinitive), -0.09).
weight(first(lemma(vést),modal/past), -0.05).
weight(first(lemma(vést),modal/present), -0.1).
weight(first(lemma(vést),reflex_pron/none), -0.2).
weight(first(lemma(zahrnutý),be/present), -0.04).
weight(first(lemma(zajistit),reflex_pron/none), -0.25).
weight(first(lemma(zaměřit),reflex_pron/none), 0.06).
weight(first(lemma(zasloužit),reflex_pron/none), 0.07).
weight(first(lemma(zaúčtovat),reflex_pron/none), 0.06).
weight(first(lemma(zdát),reflex_pron/none), 0.23).
weight(first(lemma(zhoršovat),reflex_pron/none), 0.06).
weight(first(lemma(zpíjet),k5/past), -0.09).
weight(first(lemma(zveřejněný),be/present), -0.08).
weight(first(lemma(účtovat),k5/infinitive), -0.04).
weight(first(lemma(čekat),reflex_pron/none), 0.15).
weight(first(lemma(říci),k5/infinitive), -0.07).
weight(first(lemma(říci),modal/present), 0.12).
weight(first(modal,be/future), -0.09).
weight(first(modal,be/infinitive), -0.12).
weight(first(modal,be/past), 0.06).
weight(first(modal,be/personal), 0.23).
weight(first(modal,be/present), -0.04).
weight(first(modal,k5/infinitive), 0.22).
weight(first(modal,k5/passive), -0.39).
weight(first(modal,k5/present), -0.06).
weight(first(modal,modal/infinitive), 0.17).
weight(first(modal,modal/past), -0.1).
weight(first(modal,modal/present), -0.06).
weight(first(modal,reflex_pron/none), 0.17).
weight(first(passes_on_infinitive,k5/infinitive), 0.26).
weight(first(passive,be/future), -0.06).
weight(first(passive,be/infinitive), 0.1).
weight(first(passive,be/past), 0.11).
weight(first(passive,be/personal), -0.1).
weight(first(passive,be/present), -0.04).
weight(first(passive,k5/infinitive), 0.05).
weight(first(passive,k5/passive), -0.17).
weight(first(passive,k5/present), -0.08).
weight(first(passive,modal/past), -0.09).
weight(first(passive,reflex_pron/none), -0.28).
weight(first(past,be/infinitive), -0.26).
weight(first(past,be/past), -0.07).
weight(first(past,be/personal), 0.29).
weight(first(past,k5/infinitive), -0.12).
weight(first(past,k5/passive), 0.12).
weight(first(past,k5/past), -0.13).
weight(first(past,modal/infinitive), 0.16).
weight(first(past,reflex_pron/none), 0.04).
weight(first(personal,k5/imperative), 0.06).
weight(first(personal,k5/past), 0.13).
weight(first(personal,modal/past), 0.09).
weight(first(personal,reflex_pron/none), 0.05).
weight(first(present,be/future), -0.37).
weight(first(present,be/infinitive), -0.06).
weight(first(present,k5/infinitive), -0.15).
weight(first(present,k5/passive), 0.06).
weight(first(present,modal/infinitive), 0.13).
weight(first(present,reflex_pron/none), -0.05).
weight(first(reflex_pron,be/future), 0.09).
weight(first(reflex_pron,be/infinitive), -0.23).
weight(first(reflex_pron,be/past), -0.08).
weight(first(reflex_pron,be/present), -0.33).
weight(first(reflex_pron,cond/conditional), -0.1).
weight(first(reflex_pron,k5/imperative), -0.05).
weight(first(reflex_pron,k5/infinitive), 0.12).
weight(first(reflex_pron,k5/passive), -0.31).
weight(first(reflex_pron,k5/past), 0.05).
weight(first(reflex_pron,k5/present), 0.17).
weight(first(reflex_pron,modal/past), 0.19).
weight(first(reflexive,be/future), 0.09).
weight(first(reflexive,be/infinitive), -0.23).
weight(first(reflexive,be/past), -0.08).
weight(first(reflexive,be/present), -0.33).
weight(first(reflexive,cond/conditional), -0.1).
weight(first(reflexive,k5/imperative), -0.05).
weight(first(reflexive,k5/infinitive), 0.12).
weight(first(reflexive,k5/passive), -0.31).
weight(first(reflexive,k5/past), 0.05).
weight(first(reflexive,k5/present), 0.17).
weight(first(reflexive,modal/past), 0.19).
weight(first(transgressive,reflex_pron/none), -0.05).
weight(first(verb,be/future), -0.12).
weight(first(verb,be/imperative), -0.06).
weight(first(verb,be/infinitive), -0.17).
weight(first(verb,be/past), 0.08).
weight(first(verb,be/personal), 0.18).
weight(first(verb,be/present), -0.21).
weight(first(verb,cond/conditional), -0.08).
weight(first(verb,k5/imperative), 0.05).
weight(first(verb,k5/infinitive), -0.09).
weight(first(verb,k5/passive), 0.28).
weight(first(verb,k5/past), 0.06).
weight(first(verb,k5/present), -0.32).
weight(first(verb,modal/imperative), 0.09).
weight(first(verb,modal/infinitive), 0.07).
weight(first(verb,modal/past), 0.18).
weight(first(verb,reflex_pron/none), 0.09).
weight(link, 0.15).
weight(near(after,finite-verb,has_own_infinitive), 0.3).
weight(near(after,finite-verb,passes_on_infinitive), 0.26).
weight(near(after,reflex_pron-finite,has_own_infinitive), -0.12).
weight(near(after,reflex_pron-finite,passes_on_infinitive), -0.15).
weight(near(after,reflex_pron-verb,has_own_infinitive), -0.22).
weight(near(after,verb-finite,has_own_infinitive), -0.21).
weight(near(after,verb-finite,passes_on_infinitive), -0.07).
weight(near(after,verb-reflex_pron,has_own_infinitive), 0.1).
weight(near(after,verb-verb,has_own_infinitive), 0.15).
weight(near(before,finite-reflex_pron,has_own_infinitive), 0.18).
weight(near(before,finite-verb,has_own_infinitive), -0.11).
weight(near(before,reflex_pron-finite,has_own_infinitive), -0.15).
weight(near(before,reflex_pron-verb,has_own_infinitive), -0.32).
weight(near(before,verb-finite,has_own_infinitive), -0.39).
weight(near(before,verb-finite,passes_on_infinitive), -0.22).
weight(near(before,verb-reflex_pron,has_own_infinitive), 0.17).
weight(near(before,verb-reflex_pron,passes_on_infinitive), 0.13).
weight(near(before,verb-verb,has_own_infinitive), -0.08).
weight(near(before,verb-verb,passes_on_infinitive), -0.17).
weight(next_to(after,finite-finite,adjective), 0.16).
weight(next_to(after,finite-finite,adverb), 0.06).
weight(next_to(after,finite-finite,case(1)), -0.28).
weight(next_to(after,finite-finite,case(other)), 0.13).
weight(next_to(after,finite-finite,conjunction), 0.28).
weight(next_to(after,finite-finite,finite), -0.24).
weight(next_to(after,finite-finite,infinitive), 0.16).
weight(next_to(after,finite-finite,k5), -0.08).
weight(next_to(after,finite-finite,lemma(',')), 0.32).
weight(next_to(after,finite-finite,lemma(-)), -0.11).
weight(next_to(after,finite-finite,lemma(a)), 0.26).
weight(next_to(after,finite-finite,lemma(do)), -0.18).
weight(next_to(after,finite-finite,lemma(i)), -0.05).
weight(next_to(after,finite-finite,lemma(jen)), 0.08).
weight(next_to(after,finite-finite,lemma(já)), -0.04).
weight(next_to(after,finite-finite,lemma(k)), 0.23).
weight(next_to(after,finite-finite,lemma(lkat)), -0.06).
weight(next_to(after,finite-finite,lemma(moci)), -0.06).
weight(next_to(after,finite-finite,lemma(možnost)), -0.05).
weight(next_to(after,finite-finite,lemma(možný)), 0.05).
weight(next_to(after,finite-finite,lemma(na)), 0.24).
weight(next_to(after,finite-finite,lemma(ocenění)), 0.18).
weight(next_to(after,finite-finite,lemma(ostatní)), 0.08).
weight(next_to(after,finite-finite,lemma(poslední)), 0.1).
weight(next_to(after,finite-finite,lemma(při)), 0.04).
weight(next_to(after,finite-finite,lemma(realizovaný)), -0.08).
weight(next_to(after,finite-finite,lemma(rozhodnout)), -0.05).
weight(next_to(after,finite-finite,lemma(rád)), -0.04).
weight(next_to(after,finite-finite,lemma(se)), -0.2).
weight(next_to(after,finite-finite,lemma(sladký)), 0.18).
weight(next_to(after,finite-finite,lemma(strhnout)), -0.06).
weight(next_to(after,finite-finite,lemma(svůj)), -0.16).
weight(next_to(after,finite-finite,lemma(tam)), -0.04).
weight(next_to(after,finite-finite,lemma(ten)), 0.18).
weight(next_to(after,finite-finite,lemma(totiž)), -0.06).
weight(next_to(after,finite-finite,lemma(ušlechtilý)), 0.05).
weight(next_to(after,finite-finite,lemma(v)), -0.13).
weight(next_to(after,finite-finite,lemma(vesmír)), 0.07).
weight(next_to(after,finite-finite,lemma(vidět)), -0.12).
weight(next_to(after,finite-finite,lemma(věrný)), 0.06).
weight(next_to(after,finite-finite,lemma(zlatý)), -0.05).
weight(next_to(after,finite-finite,lemma(účetní)), -0.14).
weight(next_to(after,finite-finite,modal), -0.15).
weight(next_to(after,finite-finite,particle), 0.08).
weight(next_to(after,finite-finite,passive), -0.13).
weight(next_to(after,finite-finite,past), -0.24).
weight(next_to(after,finite-finite,pronoun), -0.08).
weight(next_to(after,finite-finite,punctuation), 0.16).
weight(next_to(after,finite-finite,reflex_pron), -0.2).
weight(next_to(after,finite-finite,reflexive), -0.2).
weight(next_to(after,finite-finite,separator), 0.29).
weight(next_to(after,finite-finite,verb), -0.14).
weight(next_to(after,finite-reflex_pron,adverb), 0.17).
weight(next_to(after,finite-reflex_pron,case(1)), 0.15).
weight(next_to(after,finite-reflex_pron,case(2)), -0.26).
weight(next_to(after,finite-reflex_pron,case(7)), 0.23).
weight(next_to(after,finite-reflex_pron,conjunction), -0.14).
weight(next_to(after,finite-reflex_pron,deverbal), -0.11).
weight(next_to(after,finite-reflex_pron,finite), -0.4).
weight(next_to(after,finite-reflex_pron,has_own_infinitive), -0.06).
weight(next_to(after,finite-reflex_pron,infinitive), 0.37).
weight(next_to(after,finite-reflex_pron,k5), -0.17).
weight(next_to(after,finite-reflex_pron,lemma('.')), 0.2).
weight(next_to(after,finite-reflex_pron,lemma('Svitava')), 0.1).
weight(next_to(after,finite-reflex_pron,lemma(a)), 0.09).
weight(next_to(after,finite-reflex_pron,lemma(bezprostředně)), -0.06).
weight(next_to(after,finite-reflex_pron,lemma(blížící)), -0.06).
weight(next_to(after,finite-reflex_pron,lemma(bůh)), -0.15).
weight(next_to(after,finite-reflex_pron,lemma(cena)), 0.05).
weight(next_to(after,finite-reflex_pron,lemma(co)), 0.08).
weight(next_to(after,finite-reflex_pron,lemma(hrob)), 0.07).
weight(next_to(after,finite-reflex_pron,lemma(i)), 0.07).
weight(next_to(after,finite-reflex_pron,lemma(jako)), 0.14).
weight(next_to(after,finite-reflex_pron,lemma(jednání)), 0.07).
weight(next_to(after,finite-reflex_pron,lemma(jeho)), 0.07).
weight(next_to(after,finite-reflex_pron,lemma(já)), 0.13).
weight(next_to(after,finite-reflex_pron,lemma(k)), -0.28).
weight(next_to(after,finite-reflex_pron,lemma(kmitat)), -0.13).
weight(next_to(after,finite-reflex_pron,lemma(letošní)), 0.04).
weight(next_to(after,finite-reflex_pron,lemma(majetek)), -0.12).
weight(next_to(after,finite-reflex_pron,lemma(mládí)), 0.04).
weight(next_to(after,finite-reflex_pron,lemma(moci)), 0.08).
weight(next_to(after,finite-reflex_pron,lemma(muset)), -0.06).
weight(next_to(after,finite-reflex_pron,lemma(na)), -0.09).
weight(next_to(after,finite-reflex_pron,lemma(nerv)), -0.05).
weight(next_to(after,finite-reflex_pron,lemma(nový)), 0.05).
weight(next_to(after,finite-reflex_pron,lemma(o)), -0.25).
weight(next_to(after,finite-reflex_pron,lemma(obvykle)), 0.04).
weight(next_to(after,finite-reflex_pron,lemma(od)), 0.05).
weight(next_to(after,finite-reflex_pron,lemma(on)), 0.05).
weight(next_to(after,finite-reflex_pron,lemma(postupovat)), -0.07).
weight(next_to(after,finite-reflex_pron,lemma(poté)), -0.07).
weight(next_to(after,finite-reflex_pron,lemma(použít)), -0.05).
weight(next_to(after,finite-reflex_pron,lemma(považovat)), -0.08).
weight(next_to(after,finite-reflex_pron,lemma(pro)), -0.12).
weight(next_to(after,finite-reflex_pron,lemma(právo)), -0.04).
weight(next_to(after,finite-reflex_pron,lemma(pór)), -0.07).
weight(next_to(after,finite-reflex_pron,lemma(při)), 0.06).
weight(next_to(after,finite-reflex_pron,lemma(přijmout)), 0.2).
weight(next_to(after,finite-reflex_pron,lemma(rezerva)), -0.14).
weight(next_to(after,finite-reflex_pron,lemma(rosa)), -0.09).
weight(next_to(after,finite-reflex_pron,lemma(rozprostírat)), -0.05).
weight(next_to(after,finite-reflex_pron,lemma(rozumět)), -0.09).
weight(next_to(after,finite-reflex_pron,lemma(ruka)), -0.04).
weight(next_to(after,finite-reflex_pron,lemma(s)), 0.25).
weight(next_to(after,finite-reflex_pron,lemma(sazba)), 0.06).
weight(next_to(after,finite-reflex_pron,lemma(sestavení)), 0.11).
weight(next_to(after,finite-reflex_pron,lemma(smát)), -0.06).
weight(next_to(after,finite-reflex_pron,lemma(snést)), -0.06).
weight(next_to(after,finite-reflex_pron,lemma(stále)), 0.05).
weight(next_to(after,finite-reflex_pron,lemma(také)), 0.09).
weight(next_to(after,finite-reflex_pron,lemma(tento)), -0.09).
weight(next_to(after,finite-reflex_pron,lemma(tržní)), 0.04).
weight(next_to(after,finite-reflex_pron,lemma(tvůj)), -0.07).
weight(next_to(after,finite-reflex_pron,lemma(ty)), 0.05).
weight(next_to(after,finite-reflex_pron,lemma(unavit)), -0.11).
weight(next_to(after,finite-reflex_pron,lemma(uvést)), -0.06).
weight(next_to(after,finite-reflex_pron,lemma(v)), 0.19).
weight(next_to(after,finite-reflex_pron,lemma(vedení)), -0.1).
weight(next_to(after,finite-reflex_pron,lemma(veliký)), 0.06).
weight(next_to(after,finite-reflex_pron,lemma(vyskytující)), -0.04).
weight(next_to(after,finite-reflex_pron,lemma(vést)), -0.11).
weight(next_to(after,finite-reflex_pron,lemma(výše)), 0.04).
weight(next_to(after,finite-reflex_pron,lemma(vždy)), 0.07).
weight(next_to(after,finite-reflex_pron,lemma(za)), 0.08).
weight(next_to(after,finite-reflex_pron,lemma(zaměstnanec)), -0.1).
weight(next_to(after,finite-reflex_pron,lemma(zpít)), -0.05).
weight(next_to(after,finite-reflex_pron,lemma(zvolit)), 0.22).
weight(next_to(after,finite-reflex_pron,lemma(závazek)), 0.07).
weight(next_to(after,finite-reflex_pron,lemma(účetní)), -0.23).
weight(next_to(after,finite-reflex_pron,lemma(účtovat)), -0.12).
weight(next_to(after,finite-reflex_pron,lemma(–)), 0.08).
weight(next_to(after,finite-reflex_pron,modal), 0.06).
weight(next_to(after,finite-reflex_pron,noun), 0.09).
weight(next_to(after,finite-reflex_pron,numeral), 0.07).
weight(next_to(after,finite-reflex_pron,past), -0.07).
weight(next_to(after,finite-reflex_pron,preposition), 0.12).
weight(next_to(after,finite-reflex_pron,present), -0.6).
weight(next_to(after,finite-reflex_pron,pronoun), 0.08).
weight(next_to(after,finite-reflex_pron,punctuation), 0.1).
weight(next_to(after,finite-reflex_pron,subordinator), 0.14).
weight(next_to(after,finite-reflex_pron,verb), -0.13).
weight(next_to(after,finite-verb,adjective), 0.21).
weight(next_to(after,finite-verb,adverb), -0.4).
weight(next_to(after,finite-verb,be), -0.13).
weight(next_to(after,finite-verb,case(1)), 0.31).
weight(next_to(after,finite-verb,case(2)), -0.28).
weight(next_to(after,finite-verb,case(7)), 0.35).
weight(next_to(after,finite-verb,case(other)), 0.14).
weight(next_to(after,finite-verb,conjunction), 0.23).
weight(next_to(after,finite-verb,deverbal), -0.13).
weight(next_to(after,finite-verb,finite), 0.08).
weight(next_to(after,finite-verb,k5), -0.25).
weight(next_to(after,finite-verb,lemma(!)), 0.31).
weight(next_to(after,finite-verb,lemma('&camount;')), 0.07).
weight(next_to(after,finite-verb,lemma(',')), -0.08).
weight(next_to(after,finite-verb,lemma('.')), 0.29).
weight(next_to(after,finite-verb,lemma('a)')), 0.2).
weight(next_to(after,finite-verb,lemma(:)), 0.07).
weight(next_to(after,finite-verb,lemma(a)), 0.04).
weight(next_to(after,finite-verb,lemma(aktivní)), 0.09).
weight(next_to(after,finite-verb,lemma(alternativně)), -0.26).
weight(next_to(after,finite-verb,lemma(auditor)), -0.22).
weight(next_to(after,finite-verb,lemma(bez)), 0.06).
weight(next_to(after,finite-verb,lemma(být)), -0.13).
weight(next_to(after,finite-verb,lemma(cenný)), -0.05).
weight(next_to(after,finite-verb,lemma(cesta)), -0.1).
weight(next_to(after,finite-verb,lemma(co)), -0.13).
weight(next_to(after,finite-verb,lemma(další)), 0.07).
weight(next_to(after,finite-verb,lemma(den)), 0.18).
weight(next_to(after,finite-verb,lemma(dlouho)), -0.27).
weight(next_to(after,finite-verb,lemma(do)), -0.18).
weight(next_to(after,finite-verb,lemma(dráždivý)), 0.28).
weight(next_to(after,finite-verb,lemma(egyptský)), 0.09).
weight(next_to(after,finite-verb,lemma(hlučně)), 0.27).
weight(next_to(after,finite-verb,lemma(hrd)), 0.13).
weight(next_to(after,finite-verb,lemma(i)), 0.38).
weight(next_to(after,finite-verb,lemma(informace)), -0.15).
weight(next_to(after,finite-verb,lemma(inventarizace)), 0.09).
weight(next_to(after,finite-verb,lemma(jak)), -0.05).
weight(next_to(after,finite-verb,lemma(jako)), -0.06).
weight(next_to(after,finite-verb,lemma(jeho)), -0.29).
weight(next_to(after,finite-verb,lemma(jinak)), -0.15).
weight(next_to(after,finite-verb,lemma(jiný)), -0.05).
weight(next_to(after,finite-verb,lemma(já)), 0.07).
weight(next_to(after,finite-verb,lemma(k)), -0.32).
weight(next_to(after,finite-verb,lemma(kariéra)), 0.18).
weight(next_to(after,finite-verb,lemma(konsolidovaný)), 0.18).
weight(next_to(after,finite-verb,lemma(kořen)), 0.05).
weight(next_to(after,finite-verb,lemma(majetek)), 0.15).
weight(next_to(after,finite-verb,lemma(marně)), -0.05).
weight(next_to(after,finite-verb,lemma(metoda)), 0.17).
weight(next_to(after,finite-verb,lemma(mezi)), -0.05).
weight(next_to(after,finite-verb,lemma(mnohý)), 0.11).
weight(next_to(after,finite-verb,lemma(můj)), 0.2).
weight(next_to(after,finite-verb,lemma(na)), -0.13).
weight(next_to(after,finite-verb,lemma(nad)), 0.06).
weight(next_to(after,finite-verb,lemma(nebo)), -0.15).
weight(next_to(after,finite-verb,lemma(nový)), -0.36).
weight(next_to(after,finite-verb,lemma(návrh)), 0.13).
weight(next_to(after,finite-verb,lemma(několik)), -0.1).
weight(next_to(after,finite-verb,lemma(obsah)), -0.27).
weight(next_to(after,finite-verb,lemma(obsažený)), -0.15).
weight(next_to(after,finite-verb,lemma(ocenění)), -0.09).
weight(next_to(after,finite-verb,lemma(od)), 0.09).
weight(next_to(after,finite-verb,lemma(on)), -0.34).
weight(next_to(after,finite-verb,lemma(opak)), 0.05).
weight(next_to(after,finite-verb,lemma(osoba)), -0.17).
weight(next_to(after,finite-verb,lemma(ověřenuý)), 0.12).
weight(next_to(after,finite-verb,lemma(pasivní)), 0.12).
weight(next_to(after,finite-verb,lemma(pevný)), -0.29).
weight(next_to(after,finite-verb,lemma(pevně)), -0.07).
weight(next_to(after,finite-verb,lemma(pod)), 0.09).
weight(next_to(after,finite-verb,lemma(podepsaný)), 0.44).
weight(next_to(after,finite-verb,lemma(podle)), 0.1).
weight(next_to(after,finite-verb,lemma(podpisový)), -0.16).
weight(next_to(after,finite-verb,lemma(položka)), 0.07).
weight(next_to(after,finite-verb,lemma(pouze)), 0.12).
weight(next_to(after,finite-verb,lemma(použitý)), -0.23).
weight(next_to(after,finite-verb,lemma(požadavek)), 0.18).
weight(next_to(after,finite-verb,lemma(pravidelně)), -0.18).
weight(next_to(after,finite-verb,lemma(pro)), 0.16).
weight(next_to(after,finite-verb,lemma(prostřednictvím)), -0.13).
weight(next_to(after,finite-verb,lemma(proti)), 0.1).
weight(next_to(after,finite-verb,lemma(před)), 0.05).
weight(next_to(after,finite-verb,lemma(převod)), 0.08).
weight(next_to(after,finite-verb,lemma(při)), 0.16).
weight(next_to(after,finite-verb,lemma(přiměřený)), 0.14).
weight(next_to(after,finite-verb,lemma(připojený)), -0.3).
weight(next_to(after,finite-verb,lemma(přímo)), 0.17).
weight(next_to(after,finite-verb,lemma(případný)), -0.09).
weight(next_to(after,finite-verb,lemma(příznak)), 0.14).
weight(next_to(after,finite-verb,lemma(reálný)), 0.14).
weight(next_to(after,finite-verb,lemma(schopný)), 0.22).
weight(next_to(after,finite-verb,lemma(se)), -0.15).
weight(next_to(after,finite-verb,lemma(skráň)), 0.09).
weight(next_to(after,finite-verb,lemma(sloučený)), -0.23).
weight(next_to(after,finite-verb,lemma(současně)), 0.11).
weight(next_to(after,finite-verb,lemma(součet)), 0.18).
weight(next_to(after,finite-verb,lemma(společný)), 0.12).
weight(next_to(after,finite-verb,lemma(spolupráce)), 0.05).
weight(next_to(after,finite-verb,lemma(stejný)), 0.1).
weight(next_to(after,finite-verb,lemma(státní)), -0.16).
weight(next_to(after,finite-verb,lemma(svůj)), 0.06).
weight(next_to(after,finite-verb,lemma(sídlo)), -0.11).
weight(next_to(after,finite-verb,lemma(tak)), 0.19).
weight(next_to(after,finite-verb,lemma(takto)), -0.43).
weight(next_to(after,finite-verb,lemma(technický)), -0.06).
weight(next_to(after,finite-verb,lemma(tento)), -0.23).
weight(next_to(after,finite-verb,lemma(uložený)), -0.16).
weight(next_to(after,finite-verb,lemma(ustanovení)), 0.1).
weight(next_to(after,finite-verb,lemma(uvedený)), -0.35).
weight(next_to(after,finite-verb,lemma(v)), 0.53).
weight(next_to(after,finite-verb,lemma(vedení)), 0.08).
weight(next_to(after,finite-verb,lemma(vlastnický)), 0.27).
weight(next_to(after,finite-verb,lemma(vysoký)), -0.19).
weight(next_to(after,finite-verb,lemma(výhradně)), 0.13).
weight(next_to(after,finite-verb,lemma(výroba)), -0.2).
weight(next_to(after,finite-verb,lemma(výše)), 0.05).
weight(next_to(after,finite-verb,lemma(věrný)), 0.06).
weight(next_to(after,finite-verb,lemma(z)), 0.25).
weight(next_to(after,finite-verb,lemma(za)), -0.14).
weight(next_to(after,finite-verb,lemma(zaměstnanec)), -0.05).
weight(next_to(after,finite-verb,lemma(zastupitelský)), -0.08).
weight(next_to(after,finite-verb,lemma(zdravotně)), 0.16).
weight(next_to(after,finite-verb,lemma(zejména)), 0.21).
weight(next_to(after,finite-verb,lemma(zemák)), -0.17).
weight(next_to(after,finite-verb,lemma(zjišťování)), 0.05).
weight(next_to(after,finite-verb,lemma(zpříma)), 0.07).
weight(next_to(after,finite-verb,lemma(způsob)), -0.06).
weight(next_to(after,finite-verb,lemma(zveřejněný)), -0.15).
weight(next_to(after,finite-verb,lemma(zvýšený)), -0.17).
weight(next_to(after,finite-verb,lemma(závisle)), -0.16).
weight(next_to(after,finite-verb,lemma(úsudek)), 0.19).
weight(next_to(after,finite-verb,lemma(účastník)), 0.19).
weight(next_to(after,finite-verb,lemma(účetnictví)), -0.09).
weight(next_to(after,finite-verb,lemma(účinný)), -0.14).
weight(next_to(after,finite-verb,lemma(účtování)), 0.08).
weight(next_to(after,finite-verb,modal), 0.18).
weight(next_to(after,finite-verb,noun), 0.04).
weight(next_to(after,finite-verb,passes_on_infinitive), 0.25).
weight(next_to(after,finite-verb,passive), -0.25).
weight(next_to(after,finite-verb,past), 0.14).
weight(next_to(after,finite-verb,preposition), 0.15).
weight(next_to(after,finite-verb,present), -0.05).
weight(next_to(after,finite-verb,punctuation), 0.25).
weight(next_to(after,finite-verb,reflex_pron), -0.15).
weight(next_to(after,finite-verb,reflexive), -0.15).
weight(next_to(after,finite-verb,separator), 0.36).
weight(next_to(after,finite-verb,subordinator), -0.06).
weight(next_to(after,finite-verb,verb), -0.25).
weight(next_to(after,reflex_pron-finite,adjective), 0.06).
weight(next_to(after,reflex_pron-finite,be), -0.18).
weight(next_to(after,reflex_pron-finite,case(1)), 0.24).
weight(next_to(after,reflex_pron-finite,case(7)), -0.06).
weight(next_to(after,reflex_pron-finite,case(other)), 0.08).
weight(next_to(after,reflex_pron-finite,conjunction), -0.09).
weight(next_to(after,reflex_pron-finite,finite), -0.05).
weight(next_to(after,reflex_pron-finite,has_own_infinitive), -0.1).
weight(next_to(after,reflex_pron-finite,lemma(!)), -0.15).
weight(next_to(after,reflex_pron-finite,lemma(',')), 0.27).
weight(next_to(after,reflex_pron-finite,lemma('.')), 0.34).
weight(next_to(after,reflex_pron-finite,lemma(-)), -0.1).
weight(next_to(after,reflex_pron-finite,lemma(:)), -0.2).
weight(next_to(after,reflex_pron-finite,lemma(;)), 0.2).
weight(next_to(after,reflex_pron-finite,lemma(a)), 0.11).
weight(next_to(after,reflex_pron-finite,lemma(alespoň)), -0.06).
weight(next_to(after,reflex_pron-finite,lemma(až)), 0.05).
weight(next_to(after,reflex_pron-finite,lemma(bez)), -0.1).
weight(next_to(after,reflex_pron-finite,lemma(být)), -0.19).
weight(next_to(after,reflex_pron-finite,lemma(do)), -0.07).
weight(next_to(after,reflex_pron-finite,lemma(hodně)), -0.04).
weight(next_to(after,reflex_pron-finite,lemma(i)), -0.19).
weight(next_to(after,reflex_pron-finite,lemma(jako)), 0.05).
weight(next_to(after,reflex_pron-finite,lemma(jeden)), 0.05).
weight(next_to(after,reflex_pron-finite,lemma(jinak)), -0.16).
weight(next_to(after,reflex_pron-finite,lemma(jiný)), -0.1).
weight(next_to(after,reflex_pron-finite,lemma(já)), -0.08).
weight(next_to(after,reflex_pron-finite,lemma(k)), -0.15).
weight(next_to(after,reflex_pron-finite,lemma(na)), 0.29).
weight(next_to(after,reflex_pron-finite,lemma(náklad)), 0.2).
weight(next_to(after,reflex_pron-finite,lemma(o)), 0.04).
weight(next_to(after,reflex_pron-finite,lemma(obdobně)), -0.21).
weight(next_to(after,reflex_pron-finite,lemma(ocenění)), 0.23).
weight(next_to(after,reflex_pron-finite,lemma(okamžik)), -0.06).
weight(next_to(after,reflex_pron-finite,lemma(on)), -0.16).
weight(next_to(after,reflex_pron-finite,lemma(ověřovaný)), -0.06).
weight(next_to(after,reflex_pron-finite,lemma(po)), -0.06).
weight(next_to(after,reflex_pron-finite,lemma(pouze)), 0.06).
weight(next_to(after,reflex_pron-finite,lemma(použít)), -0.27).
weight(next_to(after,reflex_pron-finite,lemma(pořizovaný)), 0.06).
weight(next_to(after,reflex_pron-finite,lemma(pro)), 0.1).
weight(next_to(after,reflex_pron-finite,lemma(prostřednictvím)), 0.11).
weight(next_to(after,reflex_pron-finite,lemma(rovnat)), 0.09).
weight(next_to(after,reflex_pron-finite,lemma(rovnoměrně)), 0.05).
weight(next_to(after,reflex_pron-finite,lemma(s)), 0.21).
weight(next_to(after,reflex_pron-finite,lemma(samostatně)), 0.22).
weight(next_to(after,reflex_pron-finite,lemma(se)), -0.31).
weight(next_to(after,reflex_pron-finite,lemma(snížený)), 0.1).
weight(next_to(after,reflex_pron-finite,lemma(stejně)), 0.18).
weight(next_to(after,reflex_pron-finite,lemma(svůj)), -0.08).
weight(next_to(after,reflex_pron-finite,lemma(takový)), 0.11).
weight(next_to(after,reflex_pron-finite,lemma(tento)), 0.04).
weight(next_to(after,reflex_pron-finite,lemma(vedení)), 0.05).
weight(next_to(after,reflex_pron-finite,lemma(vina)), 0.21).
weight(next_to(after,reflex_pron-finite,lemma(vysoký)), 0.04).
weight(next_to(after,reflex_pron-finite,lemma(významný)), 0.06).
weight(next_to(after,reflex_pron-finite,lemma(výše)), 0.04).
weight(next_to(after,reflex_pron-finite,lemma(za)), 0.11).
weight(next_to(after,reflex_pron-finite,lemma(změnit)), 0.08).
weight(next_to(after,reflex_pron-finite,lemma(způsob)), 0.13).
weight(next_to(after,reflex_pron-finite,lemma(zvláštní)), -0.04).
weight(next_to(after,reflex_pron-finite,lemma(úhrn)), 0.07).
weight(next_to(after,reflex_pron-finite,lemma(účetní)), -0.29).
weight(next_to(after,reflex_pron-finite,lemma(účinný)), -0.15).
weight(next_to(after,reflex_pron-finite,lemma(říci)), 0.13).
weight(next_to(after,reflex_pron-finite,lemma(–)), -0.28).
weight(next_to(after,reflex_pron-finite,noun), 0.12).
weight(next_to(after,reflex_pron-finite,numeral), 0.07).
weight(next_to(after,reflex_pron-finite,passive), -0.16).
weight(next_to(after,reflex_pron-finite,preposition), 0.22).
weight(next_to(after,reflex_pron-finite,pronoun), -0.2).
weight(next_to(after,reflex_pron-finite,punctuation), 0.19).
weight(next_to(after,reflex_pron-finite,reflex_pron), -0.31).
weight(next_to(after,reflex_pron-finite,reflexive), -0.31).
weight(next_to(after,reflex_pron-finite,separator), 0.16).
weight(next_to(after,reflex_pron-finite,subordinator), 0.05).
weight(next_to(after,reflex_pron-verb,adjective), -0.2).
weight(next_to(after,reflex_pron-verb,adverb), 0.2).
weight(next_to(after,reflex_pron-verb,case(2)), -0.4).
weight(next_to(after,reflex_pron-verb,case(7)), 0.24).
weight(next_to(after,reflex_pron-verb,case(other)), -0.34).
weight(next_to(after,reflex_pron-verb,finite), 0.05).
weight(next_to(after,reflex_pron-verb,k5), -0.14).
weight(next_to(after,reflex_pron-verb,lemma(',')), 0.14).
weight(next_to(after,reflex_pron-verb,lemma('.')), 0.28).
weight(next_to(after,reflex_pron-verb,lemma(co)), 0.1).
weight(next_to(after,reflex_pron-verb,lemma(do)), -0.06).
weight(next_to(after,reflex_pron-verb,lemma(i)), 0.08).
weight(next_to(after,reflex_pron-verb,lemma(jako)), -0.2).
weight(next_to(after,reflex_pron-verb,lemma(jen)), -0.09).
weight(next_to(after,reflex_pron-verb,lemma(jinak)), -0.06).
weight(next_to(after,reflex_pron-verb,lemma(k)), -0.15).
weight(next_to(after,reflex_pron-verb,lemma(konsolidovaný)), 0.07).
weight(next_to(after,reflex_pron-verb,lemma(na)), 0.08).
weight(next_to(after,reflex_pron-verb,lemma(o)), 0.13).
weight(next_to(after,reflex_pron-verb,lemma(obsah)), -0.05).
weight(next_to(after,reflex_pron-verb,lemma(okolnost)), 0.04).
weight(next_to(after,reflex_pron-verb,lemma(pouze)), 0.1).
weight(next_to(after,reflex_pron-verb,lemma(použitý)), -0.06).
weight(next_to(after,reflex_pron-verb,lemma(přímo)), 0.12).
weight(next_to(after,reflex_pron-verb,lemma(se)), -0.09).
weight(next_to(after,reflex_pron-verb,lemma(tak)), 0.13).
weight(next_to(after,reflex_pron-verb,lemma(v)), 0.1).
weight(next_to(after,reflex_pron-verb,lemma(účetnictví)), 0.16).
weight(next_to(after,reflex_pron-verb,modal), 0.09).
weight(next_to(after,reflex_pron-verb,noun), -0.29).
weight(next_to(after,reflex_pron-verb,numeral), -0.11).
weight(next_to(after,reflex_pron-verb,particle), -0.09).
weight(next_to(after,reflex_pron-verb,passive), -0.12).
weight(next_to(after,reflex_pron-verb,past), 0.13).
weight(next_to(after,reflex_pron-verb,present), -0.07).
weight(next_to(after,reflex_pron-verb,pronoun), -0.32).
weight(next_to(after,reflex_pron-verb,punctuation), 0.31).
weight(next_to(after,reflex_pron-verb,reflex_pron), -0.09).
weight(next_to(after,reflex_pron-verb,reflexive), -0.09).
weight(next_to(after,reflex_pron-verb,separator), 0.34).
weight(next_to(after,reflex_pron-verb,subordinator), -0.2).
weight(next_to(after,reflex_pron-verb,verb), -0.05).
weight(next_to(after,verb-finite,adjective), -0.3).
weight(next_to(after,verb-finite,adverb), 0.13).
weight(next_to(after,verb-finite,be), -0.21).
weight(next_to(after,verb-finite,case(1)), -0.09).
weight(next_to(after,verb-finite,case(2)), -0.17).
weight(next_to(after,verb-finite,case(7)), -0.06).
weight(next_to(after,verb-finite,conjunction), -0.22).
weight(next_to(after,verb-finite,has_own_infinitive), -0.14).
weight(next_to(after,verb-finite,infinitive), -0.36).
weight(next_to(after,verb-finite,k5), -0.36).
weight(next_to(after,verb-finite,lemma(',')), 0.27).
weight(next_to(after,verb-finite,lemma('.')), -0.12).
weight(next_to(after,verb-finite,lemma(-)), -0.2).
weight(next_to(after,verb-finite,lemma(a)), -0.19).
weight(next_to(after,verb-finite,lemma(být)), -0.21).
weight(next_to(after,verb-finite,lemma(den)), 0.17).
weight(next_to(after,verb-finite,lemma(do)), -0.05).
weight(next_to(after,verb-finite,lemma(jako)), -0.05).
weight(next_to(after,verb-finite,lemma(lehký)), -0.09).
weight(next_to(after,verb-finite,lemma(mnohem)), -0.1).
weight(next_to(after,verb-finite,lemma(na)), 0.14).
weight(next_to(after,verb-finite,lemma(povinný)), -0.05).
weight(next_to(after,verb-finite,lemma(rozhodnout)), -0.06).
weight(next_to(after,verb-finite,lemma(rád)), 0.19).
weight(next_to(after,verb-finite,lemma(se)), 0.15).
weight(next_to(after,verb-finite,lemma(soulad)), -0.05).
weight(next_to(after,verb-finite,lemma(ty)), -0.13).
weight(next_to(after,verb-finite,lemma(v)), -0.2).
weight(next_to(after,verb-finite,lemma(vesmír)), 0.12).
weight(next_to(after,verb-finite,lemma(včera)), 0.24).
weight(next_to(after,verb-finite,lemma(věrný)), -0.04).
weight(next_to(after,verb-finite,lemma(věřitelský)), -0.05).
weight(next_to(after,verb-finite,lemma(za)), -0.06).
weight(next_to(after,verb-finite,lemma(znát)), -0.12).
weight(next_to(after,verb-finite,lemma(účetní)), -0.2).
weight(next_to(after,verb-finite,lemma(–)), 0.09).
weight(next_to(after,verb-finite,passes_on_infinitive), -0.07).
weight(next_to(after,verb-finite,passive), -0.14).
weight(next_to(after,verb-finite,preposition), 0.05).
weight(next_to(after,verb-finite,pronoun), -0.22).
weight(next_to(after,verb-finite,punctuation), 0.06).
weight(next_to(after,verb-finite,reflex_pron), 0.15).
weight(next_to(after,verb-finite,reflexive), 0.15).
weight(next_to(after,verb-finite,subordinator), -0.05).
weight(next_to(after,verb-finite,verb), -0.23).
weight(next_to(after,verb-reflex_pron,adverb), -0.07).
weight(next_to(after,verb-reflex_pron,case(1)), 0.15).
weight(next_to(after,verb-reflex_pron,case(2)), -0.18).
weight(next_to(after,verb-reflex_pron,case(7)), 0.22).
weight(next_to(after,verb-reflex_pron,case(other)), -0.05).
weight(next_to(after,verb-reflex_pron,finite), -0.34).
weight(next_to(after,verb-reflex_pron,infinitive), -0.22).
weight(next_to(after,verb-reflex_pron,k5), -0.41).
weight(next_to(after,verb-reflex_pron,lemma(',')), 0.08).
weight(next_to(after,verb-reflex_pron,lemma('.')), 0.13).
weight(next_to(after,verb-reflex_pron,lemma(jiný)), 0.12).
weight(next_to(after,verb-reflex_pron,lemma(k)), -0.14).
weight(next_to(after,verb-reflex_pron,lemma(moci)), 0.28).
weight(next_to(after,verb-reflex_pron,lemma(nerv)), 0.09).
weight(next_to(after,verb-reflex_pron,lemma(o)), -0.05).
weight(next_to(after,verb-reflex_pron,lemma(od)), -0.06).
weight(next_to(after,verb-reflex_pron,lemma(považovat)), -0.09).
weight(next_to(after,verb-reflex_pron,lemma(provádět)), -0.05).
weight(next_to(after,verb-reflex_pron,lemma(přizpůsobit)), -0.1).
weight(next_to(after,verb-reflex_pron,lemma(s)), 0.24).
weight(next_to(after,verb-reflex_pron,lemma(sestavení)), 0.27).
weight(next_to(after,verb-reflex_pron,lemma(sestavovat)), -0.05).
weight(next_to(after,verb-reflex_pron,lemma(tento)), -0.04).
weight(next_to(after,verb-reflex_pron,lemma(vést)), -0.12).
weight(next_to(after,verb-reflex_pron,lemma(za)), -0.04).
weight(next_to(after,verb-reflex_pron,lemma(účetní)), -0.05).
weight(next_to(after,verb-reflex_pron,lemma(účtovat)), -0.09).
weight(next_to(after,verb-reflex_pron,modal), -0.13).
weight(next_to(after,verb-reflex_pron,noun), 0.23).
weight(next_to(after,verb-reflex_pron,past), -0.07).
weight(next_to(after,verb-reflex_pron,present), -0.32).
weight(next_to(after,verb-reflex_pron,pronoun), -0.09).
weight(next_to(after,verb-reflex_pron,punctuation), 0.15).
weight(next_to(after,verb-reflex_pron,separator), 0.15).
weight(next_to(after,verb-reflex_pron,verb), -0.41).
weight(next_to(after,verb-verb,adjective), 0.12).
weight(next_to(after,verb-verb,adverb), -0.21).
weight(next_to(after,verb-verb,be), -0.06).
weight(next_to(after,verb-verb,case(1)), -0.06).
weight(next_to(after,verb-verb,case(2)), -0.05).
weight(next_to(after,verb-verb,case(7)), -0.29).
weight(next_to(after,verb-verb,case(other)), -0.04).
weight(next_to(after,verb-verb,conjunction), 0.12).
weight(next_to(after,verb-verb,finite), 0.13).
weight(next_to(after,verb-verb,k5), 0.12).
weight(next_to(after,verb-verb,lemma(',')), -0.06).
weight(next_to(after,verb-verb,lemma(a)), 0.12).
weight(next_to(after,verb-verb,lemma(auditor)), -0.27).
weight(next_to(after,verb-verb,lemma(být)), -0.06).
weight(next_to(after,verb-verb,lemma(co)), -0.09).
weight(next_to(after,verb-verb,lemma(dlouho)), -0.12).
weight(next_to(after,verb-verb,lemma(na)), -0.05).
weight(next_to(after,verb-verb,lemma(někam)), -0.05).
weight(next_to(after,verb-verb,lemma(o)), -0.11).
weight(next_to(after,verb-verb,lemma(obsah)), -0.07).
weight(next_to(after,verb-verb,lemma(on)), -0.07).
weight(next_to(after,verb-verb,lemma(podle)), -0.07).
weight(next_to(after,verb-verb,lemma(podmínka)), -0.06).
weight(next_to(after,verb-verb,lemma(podpisový)), 0.09).
weight(next_to(after,verb-verb,lemma(pouze)), -0.07).
weight(next_to(after,verb-verb,lemma(pozdě)), 0.04).
weight(next_to(after,verb-verb,lemma(prahnout)), 0.16).
weight(next_to(after,verb-verb,lemma(se)), 0.14).
weight(next_to(after,verb-verb,lemma(stejný)), -0.19).
weight(next_to(after,verb-verb,lemma(svůj)), -0.13).
weight(next_to(after,verb-verb,lemma(takto)), -0.06).
weight(next_to(after,verb-verb,lemma(technický)), -0.05).
weight(next_to(after,verb-verb,lemma(v)), 0.2).
weight(next_to(after,verb-verb,lemma(vždy)), 0.05).
weight(next_to(after,verb-verb,lemma(znovu)), -0.07).
weight(next_to(after,verb-verb,lemma(účetnictví)), -0.18).
weight(next_to(after,verb-verb,noun), -0.42).
weight(next_to(after,verb-verb,passive), -0.05).
weight(next_to(after,verb-verb,past), 0.15).
weight(next_to(after,verb-verb,preposition), 0.06).
weight(next_to(after,verb-verb,pronoun), -0.28).
weight(next_to(after,verb-verb,reflex_pron), 0.14).
weight(next_to(after,verb-verb,reflexive), 0.14).
weight(next_to(after,verb-verb,separator), 0.08).
weight(next_to(after,verb-verb,verb), 0.07).
weight(next_to(before,finite-finite,adjective), 0.19).
weight(next_to(before,finite-finite,adverb), 0.34).
weight(next_to(before,finite-finite,case(1)), -0.15).
weight(next_to(before,finite-finite,case(2)), 0.2).
weight(next_to(before,finite-finite,case(7)), 0.08).
weight(next_to(before,finite-finite,case(other)), 0.13).
weight(next_to(before,finite-finite,cond), -0.13).
weight(next_to(before,finite-finite,conditional), -0.13).
weight(next_to(before,finite-finite,finite), -0.23).
weight(next_to(before,finite-finite,k5), -0.07).
weight(next_to(before,finite-finite,lemma(',')), -0.47).
weight(next_to(before,finite-finite,lemma(a)), -0.14).
weight(next_to(before,finite-finite,lemma(aby)), 0.36).
weight(next_to(before,finite-finite,lemma(bolest)), 0.08).
weight(next_to(before,finite-finite,lemma(být)), -0.13).
weight(next_to(before,finite-finite,lemma(co)), 0.07).
weight(next_to(before,finite-finite,lemma(den)), -0.05).
weight(next_to(before,finite-finite,lemma(jak)), 0.24).
weight(next_to(before,finite-finite,lemma(jako)), 0.19).
weight(next_to(before,finite-finite,lemma(jenž)), -0.06).
weight(next_to(before,finite-finite,lemma(kde)), 0.06).
weight(next_to(before,finite-finite,lemma(krása)), 0.05).
weight(next_to(before,finite-finite,lemma(nebo)), -0.06).
weight(next_to(before,finite-finite,lemma(proč)), 0.08).
weight(next_to(before,finite-finite,lemma(se)), -0.2).
weight(next_to(before,finite-finite,lemma(svět)), -0.07).
weight(next_to(before,finite-finite,lemma(ten)), 0.11).
weight(next_to(before,finite-finite,lemma(voda)), -0.07).
weight(next_to(before,finite-finite,lemma(vždyť)), 0.12).
weight(next_to(before,finite-finite,lemma(zda)), -0.07).
weight(next_to(before,finite-finite,modal), -0.07).
weight(next_to(before,finite-finite,past), -0.16).
weight(next_to(before,finite-finite,pronoun), 0.09).
weight(next_to(before,finite-finite,punctuation), -0.47).
weight(next_to(before,finite-finite,reflex_pron), -0.2).
weight(next_to(before,finite-finite,reflexive), -0.2).
weight(next_to(before,finite-finite,separator), -0.42).
weight(next_to(before,finite-finite,subordinator), 0.36).
weight(next_to(before,finite-finite,verb), -0.15).
weight(next_to(before,finite-reflex_pron,adjective), 0.09).
weight(next_to(before,finite-reflex_pron,adverb), -0.18).
weight(next_to(before,finite-reflex_pron,case(1)), -0.27).
weight(next_to(before,finite-reflex_pron,case(7)), -0.09).
weight(next_to(before,finite-reflex_pron,case(other)), -0.11).
weight(next_to(before,finite-reflex_pron,cond), -0.05).
weight(next_to(before,finite-reflex_pron,conditional), -0.05).
weight(next_to(before,finite-reflex_pron,conjunction), 0.14).
weight(next_to(before,finite-reflex_pron,lemma('"')), -0.13).
weight(next_to(before,finite-reflex_pron,lemma(',')), 0.06).
weight(next_to(before,finite-reflex_pron,lemma('1')), -0.06).
weight(next_to(before,finite-reflex_pron,lemma(;)), 0.04).
weight(next_to(before,finite-reflex_pron,lemma(a)), 0.16).
weight(next_to(before,finite-reflex_pron,lemma(aby)), 0.18).
weight(next_to(before,finite-reflex_pron,lemma(ale)), 0.07).
weight(next_to(before,finite-reflex_pron,lemma(ať)), 0.05).
weight(next_to(before,finite-reflex_pron,lemma(být)), -0.05).
weight(next_to(before,finite-reflex_pron,lemma(den)), 0.16).
weight(next_to(before,finite-reflex_pron,lemma(dnes)), 0.06).
weight(next_to(before,finite-reflex_pron,lemma(hodnota)), -0.06).
weight(next_to(before,finite-reflex_pron,lemma(i)), -0.09).
weight(next_to(before,finite-reflex_pron,lemma(jak)), 0.09).
weight(next_to(before,finite-reflex_pron,lemma(jednotka)), -0.09).
weight(next_to(before,finite-reflex_pron,lemma(již)), -0.09).
weight(next_to(before,finite-reflex_pron,lemma(já)), -0.06).
weight(next_to(before,finite-reflex_pron,lemma(který)), -0.2).
weight(next_to(before,finite-reflex_pron,lemma(nebe)), -0.06).
weight(next_to(before,finite-reflex_pron,lemma(období)), -0.04).
weight(next_to(before,finite-reflex_pron,lemma(pokud)), -0.13).
weight(next_to(before,finite-reflex_pron,lemma(přec)), 0.06).
weight(next_to(before,finite-reflex_pron,lemma(se)), -0.33).
weight(next_to(before,finite-reflex_pron,lemma(ten)), 0.16).
weight(next_to(before,finite-reflex_pron,lemma(teď)), 0.06).
weight(next_to(before,finite-reflex_pron,lemma(ty)), -0.04).
weight(next_to(before,finite-reflex_pron,lemma(závěrka)), -0.04).
weight(next_to(before,finite-reflex_pron,lemma(záznam)), -0.05).
weight(next_to(before,finite-reflex_pron,lemma(§)), 0.08).
weight(next_to(before,finite-reflex_pron,lemma(že)), 0.16).
weight(next_to(before,finite-reflex_pron,modal), 0.06).
weight(next_to(before,finite-reflex_pron,noun), -0.18).
weight(next_to(before,finite-reflex_pron,numeral), -0.07).
weight(next_to(before,finite-reflex_pron,particle), 0.05).
weight(next_to(before,finite-reflex_pron,pronoun), 0.09).
weight(next_to(before,finite-reflex_pron,punctuation), -0.05).
weight(next_to(before,finite-reflex_pron,reflex_pron), -0.33).
weight(next_to(before,finite-reflex_pron,reflexive), -0.33).
weight(next_to(before,finite-reflex_pron,relative), -0.19).
weight(next_to(before,finite-reflex_pron,subordinator), 0.21).
weight(next_to(before,finite-verb,adjective), -0.06).
weight(next_to(before,finite-verb,adverb), 0.05).
weight(next_to(before,finite-verb,be), 0.12).
weight(next_to(before,finite-verb,case(1)), 0.11).
weight(next_to(before,finite-verb,case(2)), -0.33).
weight(next_to(before,finite-verb,case(7)), -0.49).
weight(next_to(before,finite-verb,cond), -0.06).
weight(next_to(before,finite-verb,conditional), -0.06).
weight(next_to(before,finite-verb,infinitive), -0.22).
weight(next_to(before,finite-verb,k5), -0.3).
weight(next_to(before,finite-verb,lemma('(1)')), 0.3).
weight(next_to(before,finite-verb,lemma('(2)')), 0.29).
weight(next_to(before,finite-verb,lemma(',')), 0.17).
weight(next_to(before,finite-verb,lemma('1')), 0.17).
weight(next_to(before,finite-verb,lemma('Kučera')), -0.07).
weight(next_to(before,finite-verb,lemma('a)')), 0.07).
weight(next_to(before,finite-verb,lemma('Československo')), 0.09).
weight(next_to(before,finite-verb,lemma(a)), 0.28).
weight(next_to(before,finite-verb,lemma(aby)), -0.12).
weight(next_to(before,finite-verb,lemma(ale)), -0.13).
weight(next_to(before,finite-verb,lemma(bolest)), -0.08).
weight(next_to(before,finite-verb,lemma(co)), -0.15).
weight(next_to(before,finite-verb,lemma(den)), 0.11).
weight(next_to(before,finite-verb,lemma(doklad)), -0.2).
weight(next_to(before,finite-verb,lemma(dále)), -0.2).
weight(next_to(before,finite-verb,lemma(fond)), -0.04).
weight(next_to(before,finite-verb,lemma(informace)), -0.2).
weight(next_to(before,finite-verb,lemma(inventarizace)), -0.28).
weight(next_to(before,finite-verb,lemma(jednotka)), 0.18).
weight(next_to(before,finite-verb,lemma(jen)), 0.08).
weight(next_to(before,finite-verb,lemma(jenž)), -0.19).
weight(next_to(before,finite-verb,lemma(jestliže)), 0.41).
weight(next_to(before,finite-verb,lemma(již)), -0.06).
weight(next_to(before,finite-verb,lemma(já)), 0.08).
weight(next_to(before,finite-verb,lemma(kam)), -0.08).
weight(next_to(before,finite-verb,lemma(kde)), -0.05).
weight(next_to(before,finite-verb,lemma(kolektiv)), 0.06).
weight(next_to(before,finite-verb,lemma(který)), 0.05).
weight(next_to(before,finite-verb,lemma(kůže)), 0.09).
weight(next_to(before,finite-verb,lemma(látka)), -0.08).
weight(next_to(before,finite-verb,lemma(majetek)), -0.09).
weight(next_to(before,finite-verb,lemma(ministerstvo)), 0.13).
weight(next_to(before,finite-verb,lemma(mládež)), 0.07).
weight(next_to(before,finite-verb,lemma(muset)), 0.15).
weight(next_to(before,finite-verb,lemma(nebe)), -0.13).
weight(next_to(before,finite-verb,lemma(nebo)), 0.23).
weight(next_to(before,finite-verb,lemma(oba)), -0.26).
weight(next_to(before,finite-verb,lemma(obsah)), 0.08).
weight(next_to(before,finite-verb,lemma(odpisování)), 0.07).
weight(next_to(before,finite-verb,lemma(papa)), -0.21).
weight(next_to(before,finite-verb,lemma(papír)), -0.42).
weight(next_to(before,finite-verb,lemma(podnik)), -0.12).
weight(next_to(before,finite-verb,lemma(pokud)), 0.12).
weight(next_to(before,finite-verb,lemma(poleptání)), 0.48).
weight(next_to(before,finite-verb,lemma(položka)), -0.05).
weight(next_to(before,finite-verb,lemma(poslání)), -0.28).
weight(next_to(before,finite-verb,lemma(povinnost)), -0.12).
weight(next_to(before,finite-verb,lemma(program)), -0.24).
weight(next_to(before,finite-verb,lemma(proto)), -0.22).
weight(next_to(before,finite-verb,lemma(první)), -0.07).
weight(next_to(before,finite-verb,lemma(práce)), 0.18).
weight(next_to(before,finite-verb,lemma(přeměna)), 0.07).
weight(next_to(before,finite-verb,lemma(přidružený)), -0.24).
weight(next_to(before,finite-verb,lemma(přitom)), 0.19).
weight(next_to(before,finite-verb,lemma(případ)), 0.2).
weight(next_to(before,finite-verb,lemma(rezerva)), -0.1).
weight(next_to(before,finite-verb,lemma(rozsah)), -0.13).
weight(next_to(before,finite-verb,lemma(se)), -0.14).
weight(next_to(before,finite-verb,lemma(stát)), -0.06).
weight(next_to(before,finite-verb,lemma(ten)), 0.12).
weight(next_to(before,finite-verb,lemma(termín)), -0.24).
weight(next_to(before,finite-verb,lemma(ty)), 0.12).
weight(next_to(before,finite-verb,lemma(uvedení)), 0.09).
weight(next_to(before,finite-verb,lemma(verš)), -0.12).
weight(next_to(before,finite-verb,lemma(vysoký)), 0.04).
weight(next_to(before,finite-verb,lemma(věru)), 0.13).
weight(next_to(before,finite-verb,lemma(vůbec)), 0.14).
weight(next_to(before,finite-verb,lemma(vždyť)), -0.09).
weight(next_to(before,finite-verb,lemma(zda)), 0.13).
weight(next_to(before,finite-verb,lemma(zisk)), -0.15).
weight(next_to(before,finite-verb,lemma(zobrazení)), -0.09).
weight(next_to(before,finite-verb,lemma(zpíjet)), -0.08).
weight(next_to(before,finite-verb,lemma(zvuk)), 0.1).
weight(next_to(before,finite-verb,lemma(základ)), -0.1).
weight(next_to(before,finite-verb,lemma(zápis)), -0.17).
weight(next_to(before,finite-verb,lemma(zásoba)), -0.1).
weight(next_to(before,finite-verb,lemma(závazek)), 0.08).
weight(next_to(before,finite-verb,lemma(závěrka)), -0.11).
weight(next_to(before,finite-verb,lemma(záznam)), -0.45).
weight(next_to(before,finite-verb,lemma(§)), 0.33).
weight(next_to(before,finite-verb,lemma(ó)), -0.14).
weight(next_to(before,finite-verb,lemma(úkol)), 0.04).
weight(next_to(before,finite-verb,lemma(úsilí)), 0.09).
weight(next_to(before,finite-verb,lemma(účetnictví)), -0.15).
weight(next_to(before,finite-verb,lemma(činnost)), -0.13).
weight(next_to(before,finite-verb,lemma(že)), 0.41).
weight(next_to(before,finite-verb,lemma(železničář)), 0.05).
weight(next_to(before,finite-verb,lemma(žena)), 0.18).
weight(next_to(before,finite-verb,modal), 0.13).
weight(next_to(before,finite-verb,noun), -0.15).
weight(next_to(before,finite-verb,numeral), -0.14).
weight(next_to(before,finite-verb,particle), 0.08).
weight(next_to(before,finite-verb,pronoun), 0.14).
weight(next_to(before,finite-verb,reflex_pron), -0.14).
weight(next_to(before,finite-verb,reflexive), -0.14).
weight(next_to(before,finite-verb,separator), 0.13).
weight(next_to(before,finite-verb,subordinator), 0.34).
weight(next_to(before,finite-verb,verb), -0.13).
weight(next_to(before,reflex_pron-finite,adverb), 0.1).
weight(next_to(before,reflex_pron-finite,case(1)), -0.19).
weight(next_to(before,reflex_pron-finite,case(2)), 0.39).
weight(next_to(before,reflex_pron-finite,case(other)), 0.31).
weight(next_to(before,reflex_pron-finite,cond), 0.36).
weight(next_to(before,reflex_pron-finite,conditional), 0.36).
weight(next_to(before,reflex_pron-finite,conjunction), 0.15).
weight(next_to(before,reflex_pron-finite,deverbal), -0.71).
weight(next_to(before,reflex_pron-finite,finite), -0.5).
weight(next_to(before,reflex_pron-finite,has_own_infinitive), 0.08).
weight(next_to(before,reflex_pron-finite,infinitive), -0.11).
weight(next_to(before,reflex_pron-finite,k5), -0.82).
weight(next_to(before,reflex_pron-finite,lemma('&cyear;')), 0.05).
weight(next_to(before,reflex_pron-finite,lemma(')')), 0.12).
weight(next_to(before,reflex_pron-finite,lemma(',')), 0.23).
weight(next_to(before,reflex_pron-finite,lemma('Lichý')), 0.05).
weight(next_to(before,reflex_pron-finite,lemma('Nestanoví')), -0.13).
weight(next_to(before,reflex_pron-finite,lemma('Praha')), 0.05).
weight(next_to(before,reflex_pron-finite,lemma('b)')), 0.11).
weight(next_to(before,reflex_pron-finite,lemma(autor)), 0.16).
weight(next_to(before,reflex_pron-finite,lemma(bít)), -0.1).
weight(next_to(before,reflex_pron-finite,lemma(být)), 0.4).
weight(next_to(before,reflex_pron-finite,lemma(daň)), 0.08).
weight(next_to(before,reflex_pron-finite,lemma(doba)), 0.08).
weight(next_to(before,reflex_pron-finite,lemma(dále)), 0.17).
weight(next_to(before,reflex_pron-finite,lemma(fiala)), -0.13).
weight(next_to(before,reflex_pron-finite,lemma(hořící)), -0.23).
weight(next_to(before,reflex_pron-finite,lemma(inventarizace)), 0.07).
weight(next_to(before,reflex_pron-finite,lemma(jakby)), -0.05).
weight(next_to(before,reflex_pron-finite,lemma(jenž)), 0.26).
weight(next_to(before,reflex_pron-finite,lemma(jmenovat)), -0.1).
weight(next_to(before,reflex_pron-finite,lemma(každý)), 0.04).
weight(next_to(before,reflex_pron-finite,lemma(kde)), 0.07).
weight(next_to(before,reflex_pron-finite,lemma(kdo)), 0.05).
weight(next_to(before,reflex_pron-finite,lemma(kdy)), 0.05).
weight(next_to(before,reflex_pron-finite,lemma(když)), 0.1).
weight(next_to(before,reflex_pron-finite,lemma(kouř)), -0.06).
weight(next_to(before,reflex_pron-finite,lemma(který)), 0.12).
weight(next_to(before,reflex_pron-finite,lemma(křísit)), -0.22).
weight(next_to(before,reflex_pron-finite,lemma(leasing)), -0.04).
weight(next_to(before,reflex_pron-finite,lemma(lesknout)), -0.04).
weight(next_to(before,reflex_pron-finite,lemma(liší)), -0.06).
weight(next_to(before,reflex_pron-finite,lemma(majetek)), 0.23).
weight(next_to(before,reflex_pron-finite,lemma(obdobně)), 0.08).
weight(next_to(before,reflex_pron-finite,lemma(období)), 0.1).
weight(next_to(before,reflex_pron-finite,lemma(on)), 0.3).
weight(next_to(before,reflex_pron-finite,lemma(oprava)), -0.08).
weight(next_to(before,reflex_pron-finite,lemma(pak)), 0.08).
weight(next_to(before,reflex_pron-finite,lemma(pasáž)), -0.04).
weight(next_to(before,reflex_pron-finite,lemma(pleť)), 0.08).
weight(next_to(before,reflex_pron-finite,lemma(podrobit)), -0.27).
weight(next_to(before,reflex_pron-finite,lemma(podíl)), 0.21).
weight(next_to(before,reflex_pron-finite,lemma(pokladna)), -0.05).
weight(next_to(before,reflex_pron-finite,lemma(pokud)), 0.1).
weight(next_to(before,reflex_pron-finite,lemma(pomyslit)), 0.09).
weight(next_to(before,reflex_pron-finite,lemma(použít)), -0.1).
weight(next_to(before,reflex_pron-finite,lemma(pozdě)), 0.16).
weight(next_to(before,reflex_pron-finite,lemma(pozorovatel)), 0.05).
weight(next_to(before,reflex_pron-finite,lemma(proměnit)), -0.18).
weight(next_to(before,reflex_pron-finite,lemma(proto)), 0.12).
weight(next_to(before,reflex_pron-finite,lemma(práce)), 0.19).
weight(next_to(before,reflex_pron-finite,lemma(předpis)), 0.04).
weight(next_to(before,reflex_pron-finite,lemma(přihlásit)), -0.22).
weight(next_to(before,reflex_pron-finite,lemma(přitom)), 0.08).
weight(next_to(before,reflex_pron-finite,lemma(republika)), 0.19).
weight(next_to(before,reflex_pron-finite,lemma(rok)), 0.17).
weight(next_to(before,reflex_pron-finite,lemma(rosa)), -0.33).
weight(next_to(before,reflex_pron-finite,lemma(rozdělit)), -0.2).
weight(next_to(before,reflex_pron-finite,lemma(rozvít)), -0.09).
weight(next_to(before,reflex_pron-finite,lemma(samostatně)), 0.04).
weight(next_to(before,reflex_pron-finite,lemma(samý)), -0.06).
weight(next_to(before,reflex_pron-finite,lemma(sen)), 0.13).
weight(next_to(before,reflex_pron-finite,lemma(slétat)), -0.07).
weight(next_to(before,reflex_pron-finite,lemma(snadno)), 0.05).
weight(next_to(before,reflex_pron-finite,lemma(společnost)), 0.08).
weight(next_to(before,reflex_pron-finite,lemma(svůj)), 0.07).
weight(next_to(before,reflex_pron-finite,lemma(ten)), 0.07).
weight(next_to(before,reflex_pron-finite,lemma(tázat)), -0.28).
weight(next_to(before,reflex_pron-finite,lemma(týkající)), -0.52).
weight(next_to(before,reflex_pron-finite,lemma(ustanovení)), 0.09).
weight(next_to(before,reflex_pron-finite,lemma(večer)), 0.09).
weight(next_to(before,reflex_pron-finite,lemma(vliv)), -0.05).
weight(next_to(before,reflex_pron-finite,lemma(vyhláška)), 0.06).
weight(next_to(before,reflex_pron-finite,lemma(vzpomínat)), -0.16).
weight(next_to(before,reflex_pron-finite,lemma(vztahující)), -0.2).
weight(next_to(before,reflex_pron-finite,lemma(zachvět)), -0.1).
weight(next_to(before,reflex_pron-finite,lemma(zardit)), -0.18).
weight(next_to(before,reflex_pron-finite,lemma(zasloužit)), -0.08).
weight(next_to(before,reflex_pron-finite,lemma(zdát)), -0.15).
weight(next_to(before,reflex_pron-finite,lemma(zpráva)), 0.05).
weight(next_to(before,reflex_pron-finite,lemma(ztráta)), 0.15).
weight(next_to(before,reflex_pron-finite,lemma(základ)), -0.04).
weight(next_to(before,reflex_pron-finite,lemma(zákon)), 0.14).
weight(next_to(before,reflex_pron-finite,lemma(závazek)), 0.06).
weight(next_to(before,reflex_pron-finite,lemma(závěrka)), 0.1).
weight(next_to(before,reflex_pron-finite,lemma(záznam)), 0.04).
weight(next_to(before,reflex_pron-finite,lemma(§)), 0.16).
weight(next_to(before,reflex_pron-finite,lemma(úkol)), 0.05).
weight(next_to(before,reflex_pron-finite,lemma(činnost)), 0.07).
weight(next_to(before,reflex_pron-finite,lemma(škoda)), 0.04).
weight(next_to(before,reflex_pron-finite,lemma(železnice)), 0.08).
weight(next_to(before,reflex_pron-finite,noun), 0.51).
weight(next_to(before,reflex_pron-finite,numeral), 0.14).
weight(next_to(before,reflex_pron-finite,past), -0.4).
weight(next_to(before,reflex_pron-finite,personal), 0.06).
weight(next_to(before,reflex_pron-finite,present), -0.79).
weight(next_to(before,reflex_pron-finite,pronoun), 0.3).
weight(next_to(before,reflex_pron-finite,punctuation), 0.23).
weight(next_to(before,reflex_pron-finite,reflexive), 0.14).
weight(next_to(before,reflex_pron-finite,relative), 0.27).
weight(next_to(before,reflex_pron-finite,separator), 0.26).
weight(next_to(before,reflex_pron-finite,subordinator), 0.27).
weight(next_to(before,reflex_pron-finite,verb), -0.53).
weight(next_to(before,reflex_pron-verb,adjective), 0.12).
weight(next_to(before,reflex_pron-verb,adverb), 0.25).
weight(next_to(before,reflex_pron-verb,be), 0.3).
weight(next_to(before,reflex_pron-verb,case(1)), 0.21).
weight(next_to(before,reflex_pron-verb,case(2)), -0.08).
weight(next_to(before,reflex_pron-verb,case(7)), 0.22).
weight(next_to(before,reflex_pron-verb,case(other)), -0.45).
weight(next_to(before,reflex_pron-verb,cond), 0.14).
weight(next_to(before,reflex_pron-verb,conditional), 0.14).
weight(next_to(before,reflex_pron-verb,deverbal), -0.43).
weight(next_to(before,reflex_pron-verb,future), 0.29).
weight(next_to(before,reflex_pron-verb,has_own_infinitive), -0.29).
weight(next_to(before,reflex_pron-verb,infinitive), -0.31).
weight(next_to(before,reflex_pron-verb,k5), -0.48).
weight(next_to(before,reflex_pron-verb,lemma('"')), 0.07).
weight(next_to(before,reflex_pron-verb,lemma(',')), -0.12).
weight(next_to(before,reflex_pron-verb,lemma('Změní')), -0.08).
weight(next_to(before,reflex_pron-verb,lemma('b)')), 0.1).
weight(next_to(before,reflex_pron-verb,lemma(být)), 0.36).
weight(next_to(before,reflex_pron-verb,lemma(chtít)), 0.14).
weight(next_to(before,reflex_pron-verb,lemma(jednotka)), 0.13).
weight(next_to(before,reflex_pron-verb,lemma(každý)), 0.1).
weight(next_to(before,reflex_pron-verb,lemma(kdo)), 0.05).
weight(next_to(before,reflex_pron-verb,lemma(který)), 0.15).
weight(next_to(before,reflex_pron-verb,lemma(nerozhodnou)), 0.07).
weight(next_to(before,reflex_pron-verb,lemma(oprava)), 0.05).
weight(next_to(before,reflex_pron-verb,lemma(pasáž)), -0.11).
weight(next_to(before,reflex_pron-verb,lemma(podrobit)), -0.14).
weight(next_to(before,reflex_pron-verb,lemma(pokud)), 0.04).
weight(next_to(before,reflex_pron-verb,lemma(poranění)), 0.11).
weight(next_to(before,reflex_pron-verb,lemma(pozorovatel)), -0.07).
weight(next_to(before,reflex_pron-verb,lemma(pravidlo)), -0.04).
weight(next_to(before,reflex_pron-verb,lemma(proměnit)), -0.08).
weight(next_to(before,reflex_pron-verb,lemma(týkající)), -0.38).
weight(next_to(before,reflex_pron-verb,lemma(vojenský)), 0.13).
weight(next_to(before,reflex_pron-verb,lemma(vztahující)), -0.13).
weight(next_to(before,reflex_pron-verb,lemma(ztráta)), 0.13).
weight(next_to(before,reflex_pron-verb,lemma(zákon)), 0.19).
weight(next_to(before,reflex_pron-verb,lemma(zářivý)), -0.06).
weight(next_to(before,reflex_pron-verb,lemma(§)), -0.05).
weight(next_to(before,reflex_pron-verb,lemma(že)), -0.07).
weight(next_to(before,reflex_pron-verb,lemma(železnice)), 0.18).
weight(next_to(before,reflex_pron-verb,modal), 0.2).
weight(next_to(before,reflex_pron-verb,noun), -0.1).
weight(next_to(before,reflex_pron-verb,past), -0.31).
weight(next_to(before,reflex_pron-verb,present), 0.08).
weight(next_to(before,reflex_pron-verb,pronoun), 0.12).
weight(next_to(before,reflex_pron-verb,reflexive), 0.1).
weight(next_to(before,reflex_pron-verb,relative), 0.16).
weight(next_to(before,reflex_pron-verb,verb), -0.05).
weight(next_to(before,verb-finite,adjective), -0.04).
weight(next_to(before,verb-finite,be), -0.31).
weight(next_to(before,verb-finite,case(1)), 0.1).
weight(next_to(before,verb-finite,case(2)), 0.12).
weight(next_to(before,verb-finite,case(other)), -0.07).
weight(next_to(before,verb-finite,conjunction), 0.24).
weight(next_to(before,verb-finite,finite), -0.47).
weight(next_to(before,verb-finite,future), -0.1).
weight(next_to(before,verb-finite,has_own_infinitive), -0.34).
weight(next_to(before,verb-finite,infinitive), -0.15).
weight(next_to(before,verb-finite,k5), -0.06).
weight(next_to(before,verb-finite,lemma(',')), -0.49).
weight(next_to(before,verb-finite,lemma('Poděbrady')), 0.07).
weight(next_to(before,verb-finite,lemma('SSM')), -0.05).
weight(next_to(before,verb-finite,lemma(a)), -0.35).
weight(next_to(before,verb-finite,lemma(být)), -0.31).
weight(next_to(before,verb-finite,lemma(dovést)), -0.06).
weight(next_to(before,verb-finite,lemma(důsledně)), -0.05).
weight(next_to(before,verb-finite,lemma(jednotka)), -0.12).
weight(next_to(before,verb-finite,lemma(jednoznačně)), -0.04).
weight(next_to(before,verb-finite,lemma(kde)), -0.15).
weight(next_to(before,verb-finite,lemma(li)), -0.09).
weight(next_to(before,verb-finite,lemma(lze)), -0.09).
weight(next_to(before,verb-finite,lemma(moci)), -0.15).
weight(next_to(before,verb-finite,lemma(možný)), -0.04).
weight(next_to(before,verb-finite,lemma(muset)), -0.1).
weight(next_to(before,verb-finite,lemma(mít)), -0.12).
weight(next_to(before,verb-finite,lemma(než)), 0.12).
weight(next_to(before,verb-finite,lemma(pleť)), -0.06).
weight(next_to(before,verb-finite,lemma(povinnost)), -0.24).
weight(next_to(before,verb-finite,lemma(povinný)), -0.19).
weight(next_to(before,verb-finite,lemma(přestat)), -0.05).
weight(next_to(before,verb-finite,lemma(si)), 0.1).
weight(next_to(before,verb-finite,lemma(svůj)), -0.17).
weight(next_to(before,verb-finite,lemma(takto)), -0.07).
weight(next_to(before,verb-finite,lemma(tam)), 0.15).
weight(next_to(before,verb-finite,lemma(uskutečňování)), -0.1).
weight(next_to(before,verb-finite,lemma(vysátý)), 0.06).
weight(next_to(before,verb-finite,lemma(víra)), -0.06).
weight(next_to(before,verb-finite,lemma(však)), 0.32).
weight(next_to(before,verb-finite,lemma(všecek)), -0.14).
weight(next_to(before,verb-finite,lemma(záměr)), -0.04).
weight(next_to(before,verb-finite,lemma(úd)), 0.12).
weight(next_to(before,verb-finite,modal), -0.35).
weight(next_to(before,verb-finite,noun), 0.09).
weight(next_to(before,verb-finite,particle), 0.13).
weight(next_to(before,verb-finite,passes_on_infinitive), -0.21).
weight(next_to(before,verb-finite,passive), 0.06).
weight(next_to(before,verb-finite,past), -0.26).
weight(next_to(before,verb-finite,present), -0.37).
weight(next_to(before,verb-finite,pronoun), -0.16).
weight(next_to(before,verb-finite,punctuation), -0.4).
weight(next_to(before,verb-finite,subordinator), 0.22).
weight(next_to(before,verb-finite,verb), -0.47).
weight(next_to(before,verb-reflex_pron,adjective), -0.14).
weight(next_to(before,verb-reflex_pron,adverb), -0.08).
weight(next_to(before,verb-reflex_pron,be), -0.15).
weight(next_to(before,verb-reflex_pron,case(1)), -0.23).
weight(next_to(before,verb-reflex_pron,case(7)), -0.1).
weight(next_to(before,verb-reflex_pron,case(other)), 0.24).
weight(next_to(before,verb-reflex_pron,conjunction), 0.06).
weight(next_to(before,verb-reflex_pron,finite), -0.43).
weight(next_to(before,verb-reflex_pron,infinitive), -0.06).
weight(next_to(before,verb-reflex_pron,k5), -0.1).
weight(next_to(before,verb-reflex_pron,lemma(',')), 0.15).
weight(next_to(before,verb-reflex_pron,lemma(a)), 0.09).
weight(next_to(before,verb-reflex_pron,lemma(být)), -0.15).
weight(next_to(before,verb-reflex_pron,lemma(lze)), -0.07).
weight(next_to(before,verb-reflex_pron,lemma(moci)), -0.1).
weight(next_to(before,verb-reflex_pron,lemma(možnost)), 0.11).
weight(next_to(before,verb-reflex_pron,lemma(možný)), -0.06).
weight(next_to(before,verb-reflex_pron,lemma(muset)), -0.16).
weight(next_to(before,verb-reflex_pron,lemma(povinnost)), 0.15).
weight(next_to(before,verb-reflex_pron,lemma(povinný)), -0.1).
weight(next_to(before,verb-reflex_pron,lemma(se)), -0.11).
weight(next_to(before,verb-reflex_pron,lemma(vyhláška)), -0.05).
weight(next_to(before,verb-reflex_pron,modal), -0.29).
weight(next_to(before,verb-reflex_pron,noun), 0.15).
weight(next_to(before,verb-reflex_pron,particle), 0.18).
weight(next_to(before,verb-reflex_pron,passes_on_infinitive), -0.1).
weight(next_to(before,verb-reflex_pron,past), -0.16).
weight(next_to(before,verb-reflex_pron,present), -0.32).
weight(next_to(before,verb-reflex_pron,punctuation), 0.15).
weight(next_to(before,verb-reflex_pron,reflex_pron), -0.11).
weight(next_to(before,verb-reflex_pron,reflexive), -0.11).
weight(next_to(before,verb-reflex_pron,separator), 0.18).
weight(next_to(before,verb-reflex_pron,subordinator), 0.17).
weight(next_to(before,verb-reflex_pron,verb), -0.41).
weight(next_to(before,verb-verb,adjective), -0.35).
weight(next_to(before,verb-verb,adverb), -0.27).
weight(next_to(before,verb-verb,be), -0.06).
weight(next_to(before,verb-verb,case(1)), 0.16).
weight(next_to(before,verb-verb,case(other)), -0.22).
weight(next_to(before,verb-verb,conjunction), -0.09).
weight(next_to(before,verb-verb,has_own_infinitive), -0.26).
weight(next_to(before,verb-verb,infinitive), -0.13).
weight(next_to(before,verb-verb,k5), -0.17).
weight(next_to(before,verb-verb,lemma(',')), 0.16).
weight(next_to(before,verb-verb,lemma(být)), -0.06).
weight(next_to(before,verb-verb,lemma(lze)), -0.08).
weight(next_to(before,verb-verb,lemma(moci)), 0.07).
weight(next_to(before,verb-verb,lemma(možný)), -0.05).
weight(next_to(before,verb-verb,lemma(muset)), 0.25).
weight(next_to(before,verb-verb,lemma(mít)), 0.06).
weight(next_to(before,verb-verb,lemma(oblast)), -0.26).
weight(next_to(before,verb-verb,lemma(ocenění)), -0.05).
weight(next_to(before,verb-verb,lemma(povinnost)), -0.15).
weight(next_to(before,verb-verb,lemma(povinný)), -0.26).
weight(next_to(before,verb-verb,lemma(přestat)), -0.06).
weight(next_to(before,verb-verb,lemma(schopný)), -0.17).
weight(next_to(before,verb-verb,lemma(se)), -0.13).
weight(next_to(before,verb-verb,lemma(smět)), -0.06).
weight(next_to(before,verb-verb,lemma(takto)), -0.12).
weight(next_to(before,verb-verb,lemma(uživatel)), 0.22).
weight(next_to(before,verb-verb,lemma(úd)), 0.16).
weight(next_to(before,verb-verb,modal), 0.11).
weight(next_to(before,verb-verb,passes_on_infinitive), -0.33).
weight(next_to(before,verb-verb,passive), -0.11).
weight(next_to(before,verb-verb,past), -0.12).
weight(next_to(before,verb-verb,present), 0.14).
weight(next_to(before,verb-verb,punctuation), 0.16).
weight(next_to(before,verb-verb,reflex_pron), -0.1).
weight(next_to(before,verb-verb,reflexive), -0.1).
weight(next_to(before,verb-verb,separator), 0.13).
weight(next_to(last,finite-finite,adjective), 0.17).
weight(next_to(last,finite-finite,be), -0.05).
weight(next_to(last,finite-finite,case(2)), 0.22).
weight(next_to(last,finite-finite,case(7)), -0.07).
weight(next_to(last,finite-finite,case(other)), -0.12).
weight(next_to(last,finite-finite,cond), -0.15).
weight(next_to(last,finite-finite,conditional), -0.15).
weight(next_to(last,finite-finite,conjunction), -0.33).
weight(next_to(last,finite-finite,finite), -0.32).
weight(next_to(last,finite-finite,has_own_infinitive), 0.05).
weight(next_to(last,finite-finite,infinitive), 0.13).
weight(next_to(last,finite-finite,lemma(',')), -0.09).
weight(next_to(last,finite-finite,lemma('Brod')), -0.06).
weight(next_to(last,finite-finite,lemma(a)), -0.22).
weight(next_to(last,finite-finite,lemma(aby)), -0.16).
weight(next_to(last,finite-finite,lemma(být)), -0.19).
weight(next_to(last,finite-finite,lemma(dole)), 0.14).
weight(next_to(last,finite-finite,lemma(jak)), -0.1).
weight(next_to(last,finite-finite,lemma(jednotka)), -0.05).
weight(next_to(last,finite-finite,lemma(jenž)), -0.1).
weight(next_to(last,finite-finite,lemma(krása)), -0.12).
weight(next_to(last,finite-finite,lemma(který)), -0.24).
weight(next_to(last,finite-finite,lemma(nebo)), -0.17).
weight(next_to(last,finite-finite,lemma(názor)), 0.05).
weight(next_to(last,finite-finite,lemma(on)), -0.19).
weight(next_to(last,finite-finite,lemma(organizace)), 0.08).
weight(next_to(last,finite-finite,lemma(ověřený)), -0.04).
weight(next_to(last,finite-finite,lemma(povinnost)), 0.05).
weight(next_to(last,finite-finite,lemma(poznaný)), 0.16).
weight(next_to(last,finite-finite,lemma(píseň)), 0.18).
weight(next_to(last,finite-finite,lemma(se)), 0.05).
weight(next_to(last,finite-finite,lemma(ty)), 0.13).
weight(next_to(last,finite-finite,lemma(vědět)), -0.06).
weight(next_to(last,finite-finite,lemma(všechno)), -0.05).
weight(next_to(last,finite-finite,lemma(vůbec)), 0.04).
weight(next_to(last,finite-finite,lemma(zda)), -0.08).
weight(next_to(last,finite-finite,noun), 0.07).
weight(next_to(last,finite-finite,passive), -0.04).
weight(next_to(last,finite-finite,past), -0.18).
weight(next_to(last,finite-finite,personal), -0.05).
weight(next_to(last,finite-finite,pronoun), -0.19).
weight(next_to(last,finite-finite,punctuation), -0.09).
weight(next_to(last,finite-finite,reflex_pron), 0.05).
weight(next_to(last,finite-finite,reflexive), 0.05).
weight(next_to(last,finite-finite,relative), -0.28).
weight(next_to(last,finite-finite,separator), -0.23).
weight(next_to(last,finite-finite,subordinator), -0.27).
weight(next_to(last,finite-finite,verb), -0.15).
weight(next_to(last,finite-reflex_pron,adjective), 0.19).
weight(next_to(last,finite-reflex_pron,adverb), -0.56).
weight(next_to(last,finite-reflex_pron,be), 0.1).
weight(next_to(last,finite-reflex_pron,case(1)), -0.21).
weight(next_to(last,finite-reflex_pron,case(2)), -0.15).
weight(next_to(last,finite-reflex_pron,case(7)), -0.15).
weight(next_to(last,finite-reflex_pron,case(other)), -0.3).
weight(next_to(last,finite-reflex_pron,conjunction), -0.05).
weight(next_to(last,finite-reflex_pron,deverbal), -0.44).
weight(next_to(last,finite-reflex_pron,finite), -0.39).
weight(next_to(last,finite-reflex_pron,future), -0.13).
weight(next_to(last,finite-reflex_pron,infinitive), 0.14).
weight(next_to(last,finite-reflex_pron,k5), -0.14).
weight(next_to(last,finite-reflex_pron,lemma(',')), -0.29).
weight(next_to(last,finite-reflex_pron,lemma(až)), -0.05).
weight(next_to(last,finite-reflex_pron,lemma(být)), 0.15).
weight(next_to(last,finite-reflex_pron,lemma(celkem)), -0.08).
weight(next_to(last,finite-reflex_pron,lemma(chtít)), -0.12).
weight(next_to(last,finite-reflex_pron,lemma(družstvo)), -0.1).
weight(next_to(last,finite-reflex_pron,lemma(hodně)), -0.06).
weight(next_to(last,finite-reflex_pron,lemma(jenž)), -0.12).
weight(next_to(last,finite-reflex_pron,lemma(kde)), -0.08).
weight(next_to(last,finite-reflex_pron,lemma(kdy)), -0.27).
weight(next_to(last,finite-reflex_pron,lemma(krajina)), 0.13).
weight(next_to(last,finite-reflex_pron,lemma(který)), -0.17).
weight(next_to(last,finite-reflex_pron,lemma(majetek)), -0.06).
weight(next_to(last,finite-reflex_pron,lemma(nahodile)), -0.04).
weight(next_to(last,finite-reflex_pron,lemma(nejedná)), -0.06).
weight(next_to(last,finite-reflex_pron,lemma(nerozhodnou)), -0.11).
weight(next_to(last,finite-reflex_pron,lemma(obrat)), -0.08).
weight(next_to(last,finite-reflex_pron,lemma(on)), -0.17).
weight(next_to(last,finite-reflex_pron,lemma(osvěžit)), -0.05).
weight(next_to(last,finite-reflex_pron,lemma(podrobit)), 0.11).
weight(next_to(last,finite-reflex_pron,lemma(podílet)), -0.06).
weight(next_to(last,finite-reflex_pron,lemma(pokud)), -0.1).
weight(next_to(last,finite-reflex_pron,lemma(postupovat)), -0.05).
weight(next_to(last,finite-reflex_pron,lemma(propadnout)), -0.06).
weight(next_to(last,finite-reflex_pron,lemma(přeměna)), -0.06).
weight(next_to(last,finite-reflex_pron,lemma(přiblížení)), -0.21).
weight(next_to(last,finite-reflex_pron,lemma(půda)), 0.08).
weight(next_to(last,finite-reflex_pron,lemma(samostatně)), -0.05).
weight(next_to(last,finite-reflex_pron,lemma(samý)), 0.07).
weight(next_to(last,finite-reflex_pron,lemma(smát)), -0.19).
weight(next_to(last,finite-reflex_pron,lemma(snadno)), -0.13).
weight(next_to(last,finite-reflex_pron,lemma(stáhnout)), -0.11).
weight(next_to(last,finite-reflex_pron,lemma(travina)), -0.09).
weight(next_to(last,finite-reflex_pron,lemma(týkající)), -0.35).
weight(next_to(last,finite-reflex_pron,lemma(třesoucí)), -0.04).
weight(next_to(last,finite-reflex_pron,lemma(uvolnit)), -0.28).
weight(next_to(last,finite-reflex_pron,lemma(vojenský)), 0.22).
weight(next_to(last,finite-reflex_pron,lemma(vztahující)), -0.1).
weight(next_to(last,finite-reflex_pron,lemma(výzkum)), 0.08).
weight(next_to(last,finite-reflex_pron,lemma(zaúčtovat)), -0.05).
weight(next_to(last,finite-reflex_pron,lemma(zdát)), -0.07).
weight(next_to(last,finite-reflex_pron,lemma(zářivý)), -0.07).
weight(next_to(last,finite-reflex_pron,lemma(řídící)), -0.04).
weight(next_to(last,finite-reflex_pron,lemma(široce)), -0.05).
weight(next_to(last,finite-reflex_pron,lemma(že)), -0.06).
weight(next_to(last,finite-reflex_pron,modal), -0.13).
weight(next_to(last,finite-reflex_pron,noun), -0.28).
weight(next_to(last,finite-reflex_pron,past), -0.23).
weight(next_to(last,finite-reflex_pron,present), -0.65).
weight(next_to(last,finite-reflex_pron,pronoun), -0.07).
weight(next_to(last,finite-reflex_pron,punctuation), -0.29).
weight(next_to(last,finite-reflex_pron,relative), -0.23).
weight(next_to(last,finite-reflex_pron,separator), -0.31).
weight(next_to(last,finite-reflex_pron,subordinator), -0.19).
weight(next_to(last,finite-reflex_pron,verb), -0.12).
weight(next_to(last,finite-verb,adjective), -0.2).
weight(next_to(last,finite-verb,be), -0.15).
weight(next_to(last,finite-verb,case(1)), 0.06).
weight(next_to(last,finite-verb,case(2)), 0.38).
weight(next_to(last,finite-verb,case(7)), -0.27).
weight(next_to(last,finite-verb,case(other)), 0.05).
weight(next_to(last,finite-verb,conjunction), -0.46).
weight(next_to(last,finite-verb,finite), -0.09).
weight(next_to(last,finite-verb,future), -0.14).
weight(next_to(last,finite-verb,has_own_infinitive), -0.93).
weight(next_to(last,finite-verb,infinitive), -0.25).
weight(next_to(last,finite-verb,k5), 0.09).
weight(next_to(last,finite-verb,lemma(',')), 0.22).
weight(next_to(last,finite-verb,lemma('1')), -0.09).
weight(next_to(last,finite-verb,lemma('3')), 0.05).
weight(next_to(last,finite-verb,lemma('SSM')), 0.13).
weight(next_to(last,finite-verb,lemma('písm.')), 0.11).
weight(next_to(last,finite-verb,lemma(a)), -0.57).
weight(next_to(last,finite-verb,lemma(agentura)), -0.17).
weight(next_to(last,finite-verb,lemma(auditor)), -0.06).
weight(next_to(last,finite-verb,lemma(brázda)), 0.18).
weight(next_to(last,finite-verb,lemma(být)), -0.15).
weight(next_to(last,finite-verb,lemma(den)), 0.12).
weight(next_to(last,finite-verb,lemma(derivát)), 0.14).
weight(next_to(last,finite-verb,lemma(dobře)), -0.1).
weight(next_to(last,finite-verb,lemma(dokázat)), -0.07).
weight(next_to(last,finite-verb,lemma(dosud)), -0.13).
weight(next_to(last,finite-verb,lemma(dovést)), 0.19).
weight(next_to(last,finite-verb,lemma(dále)), 0.09).
weight(next_to(last,finite-verb,lemma(důsledně)), 0.18).
weight(next_to(last,finite-verb,lemma(hodnota)), 0.04).
weight(next_to(last,finite-verb,lemma(i)), -0.14).
weight(next_to(last,finite-verb,lemma(informace)), -0.2).
weight(next_to(last,finite-verb,lemma(jednotka)), 0.31).
weight(next_to(last,finite-verb,lemma(jednoznačně)), -0.2).
weight(next_to(last,finite-verb,lemma(já)), 0.14).
weight(next_to(last,finite-verb,lemma(kde)), -0.14).
weight(next_to(last,finite-verb,lemma(komplexně)), -0.05).
weight(next_to(last,finite-verb,lemma(li)), 0.28).
weight(next_to(last,finite-verb,lemma(majetek)), 0.24).
weight(next_to(last,finite-verb,lemma(ministerstvo)), 0.11).
weight(next_to(last,finite-verb,lemma(možnost)), -0.15).
weight(next_to(last,finite-verb,lemma(možný)), -0.46).
weight(next_to(last,finite-verb,lemma(muset)), -0.21).
weight(next_to(last,finite-verb,lemma(mít)), -0.31).
weight(next_to(last,finite-verb,lemma(můj)), 0.05).
weight(next_to(last,finite-verb,lemma(nebo)), -0.27).
weight(next_to(last,finite-verb,lemma(nelze)), -0.12).
weight(next_to(last,finite-verb,lemma(neřest)), -0.07).
weight(next_to(last,finite-verb,lemma(nutný)), -0.22).
weight(next_to(last,finite-verb,lemma(období)), 0.17).
weight(next_to(last,finite-verb,lemma(ocenění)), -0.09).
weight(next_to(last,finite-verb,lemma(ochotný)), 0.1).
weight(next_to(last,finite-verb,lemma(on)), -0.09).
weight(next_to(last,finite-verb,lemma(opět)), 0.15).
weight(next_to(last,finite-verb,lemma(perspektivně)), 0.15).
weight(next_to(last,finite-verb,lemma(popřípadě)), -0.1).
weight(next_to(last,finite-verb,lemma(poslání)), -0.19).
weight(next_to(last,finite-verb,lemma(potřeba)), -0.17).
weight(next_to(last,finite-verb,lemma(povinnost)), -0.52).
weight(next_to(last,finite-verb,lemma(povinný)), 0.45).
weight(next_to(last,finite-verb,lemma(povolení)), -0.13).
weight(next_to(last,finite-verb,lemma(prach)), 0.09).
weight(next_to(last,finite-verb,lemma(prokazatelně)), -0.16).
weight(next_to(last,finite-verb,lemma(prostě)), 0.22).
weight(next_to(last,finite-verb,lemma(prostředek)), -0.08).
weight(next_to(last,finite-verb,lemma(průběžně)), -0.13).
weight(next_to(last,finite-verb,lemma(přeměna)), 0.18).
weight(next_to(last,finite-verb,lemma(přestat)), -0.06).
weight(next_to(last,finite-verb,lemma(přetržitě)), 0.19).
weight(next_to(last,finite-verb,lemma(přitom)), -0.06).
weight(next_to(last,finite-verb,lemma(půda)), 0.08).
weight(next_to(last,finite-verb,lemma(schopnost)), -0.26).
weight(next_to(last,finite-verb,lemma(schopný)), 0.06).
weight(next_to(last,finite-verb,lemma(se)), 0.07).
weight(next_to(last,finite-verb,lemma(sklon)), -0.18).
weight(next_to(last,finite-verb,lemma(sláva)), 0.28).
weight(next_to(last,finite-verb,lemma(smlouva)), 0.2).
weight(next_to(last,finite-verb,lemma(standard)), 0.1).
weight(next_to(last,finite-verb,lemma(svůj)), 0.06).
weight(next_to(last,finite-verb,lemma(takto)), -0.31).
weight(next_to(last,finite-verb,lemma(také)), 0.24).
weight(next_to(last,finite-verb,lemma(ten)), 0.12).
weight(next_to(last,finite-verb,lemma(ty)), 0.32).
weight(next_to(last,finite-verb,lemma(ukončení)), 0.27).
weight(next_to(last,finite-verb,lemma(umět)), 0.07).
weight(next_to(last,finite-verb,lemma(uskutečňování)), -0.19).
weight(next_to(last,finite-verb,lemma(uživatel)), 0.2).
weight(next_to(last,finite-verb,lemma(vyhláška)), -0.3).
weight(next_to(last,finite-verb,lemma(výnos)), 0.22).
weight(next_to(last,finite-verb,lemma(věk)), 0.09).
weight(next_to(last,finite-verb,lemma(však)), 0.12).
weight(next_to(last,finite-verb,lemma(všecek)), 0.07).
weight(next_to(last,finite-verb,lemma(vždy)), 0.26).
weight(next_to(last,finite-verb,lemma(záměr)), -0.27).
weight(next_to(last,finite-verb,lemma(zásada)), -0.16).
weight(next_to(last,finite-verb,lemma(závěrka)), 0.16).
weight(next_to(last,finite-verb,lemma(záznam)), 0.25).
weight(next_to(last,finite-verb,lemma(§)), 0.06).
weight(next_to(last,finite-verb,lemma(úkol)), -0.11).
weight(next_to(last,finite-verb,lemma(účetnictví)), 0.12).
weight(next_to(last,finite-verb,lemma(účinně)), 0.1).
weight(next_to(last,finite-verb,lemma(čin)), 0.19).
weight(next_to(last,finite-verb,lemma(činnost)), 0.19).
weight(next_to(last,finite-verb,lemma(člověk)), -0.17).
weight(next_to(last,finite-verb,lemma(řízení)), 0.13).
weight(next_to(last,finite-verb,modal), -0.14).
weight(next_to(last,finite-verb,noun), 0.11).
weight(next_to(last,finite-verb,numeral), 0.13).
weight(next_to(last,finite-verb,particle), 0.28).
weight(next_to(last,finite-verb,passes_on_infinitive), 0.52).
weight(next_to(last,finite-verb,passive), 0.14).
weight(next_to(last,finite-verb,past), 0.2).
weight(next_to(last,finite-verb,present), -0.8).
weight(next_to(last,finite-verb,punctuation), 0.2).
weight(next_to(last,finite-verb,reflex_pron), 0.28).
weight(next_to(last,finite-verb,reflexive), 0.28).
weight(next_to(last,finite-verb,separator), -0.11).
weight(next_to(last,finite-verb,verb), -0.17).
weight(next_to(last,reflex_pron-finite,adjective), 0.06).
weight(next_to(last,reflex_pron-finite,adverb), -0.04).
weight(next_to(last,reflex_pron-finite,be), -0.08).
weight(next_to(last,reflex_pron-finite,case(1)), -0.21).
weight(next_to(last,reflex_pron-finite,case(2)), -0.09).
weight(next_to(last,reflex_pron-finite,case(other)), -0.41).
weight(next_to(last,reflex_pron-finite,conjunction), -0.08).
weight(next_to(last,reflex_pron-finite,finite), -0.05).
weight(next_to(last,reflex_pron-finite,has_own_infinitive), 0.05).
weight(next_to(last,reflex_pron-finite,infinitive), 0.11).
weight(next_to(last,reflex_pron-finite,k5), 0.13).
weight(next_to(last,reflex_pron-finite,lemma(')')), 0.24).
weight(next_to(last,reflex_pron-finite,lemma(',')), -0.07).
weight(next_to(last,reflex_pron-finite,lemma('a)')), -0.06).
weight(next_to(last,reflex_pron-finite,lemma('b)')), -0.13).
weight(next_to(last,reflex_pron-finite,lemma('ČSSR')), 0.13).
weight(next_to(last,reflex_pron-finite,lemma(a)), -0.41).
weight(next_to(last,reflex_pron-finite,lemma(ale)), 0.09).
weight(next_to(last,reflex_pron-finite,lemma(být)), -0.11).
weight(next_to(last,reflex_pron-finite,lemma(celek)), 0.13).
weight(next_to(last,reflex_pron-finite,lemma(cena)), 0.21).
weight(next_to(last,reflex_pron-finite,lemma(den)), 0.15).
weight(next_to(last,reflex_pron-finite,lemma(dobře)), -0.14).
weight(next_to(last,reflex_pron-finite,lemma(dále)), 0.09).
weight(next_to(last,reflex_pron-finite,lemma(dýmka)), 0.04).
weight(next_to(last,reflex_pron-finite,lemma(hodnota)), 0.3).
weight(next_to(last,reflex_pron-finite,lemma(i)), 0.16).
weight(next_to(last,reflex_pron-finite,lemma(informace)), -0.11).
weight(next_to(last,reflex_pron-finite,lemma(jak)), -0.2).
weight(next_to(last,reflex_pron-finite,lemma(jednotka)), -0.38).
weight(next_to(last,reflex_pron-finite,lemma(jenž)), -0.11).
weight(next_to(last,reflex_pron-finite,lemma(ještě)), 0.05).
weight(next_to(last,reflex_pron-finite,lemma(konsolidace)), 0.09).
weight(next_to(last,reflex_pron-finite,lemma(který)), -0.26).
weight(next_to(last,reflex_pron-finite,lemma(les)), -0.05).
weight(next_to(last,reflex_pron-finite,lemma(míra)), 0.14).
weight(next_to(last,reflex_pron-finite,lemma(můj)), 0.26).
weight(next_to(last,reflex_pron-finite,lemma(nebo)), -0.07).
weight(next_to(last,reflex_pron-finite,lemma(německy)), 0.09).
weight(next_to(last,reflex_pron-finite,lemma(období)), 0.24).
weight(next_to(last,reflex_pron-finite,lemma(obrat)), -0.06).
weight(next_to(last,reflex_pron-finite,lemma(obyvatel)), 0.14).
weight(next_to(last,reflex_pron-finite,lemma(ocenění)), 0.06).
weight(next_to(last,reflex_pron-finite,lemma(odštěpení)), -0.15).
weight(next_to(last,reflex_pron-finite,lemma(on)), -0.08).
weight(next_to(last,reflex_pron-finite,lemma(podstatně)), 0.11).
weight(next_to(last,reflex_pron-finite,lemma(předpis)), -0.21).
weight(next_to(last,reflex_pron-finite,lemma(přástva)), 0.05).
weight(next_to(last,reflex_pron-finite,lemma(případ)), 0.04).
weight(next_to(last,reflex_pron-finite,lemma(rovněž)), 0.08).
weight(next_to(last,reflex_pron-finite,lemma(rozdíl)), 0.07).
weight(next_to(last,reflex_pron-finite,lemma(rychle)), -0.1).
weight(next_to(last,reflex_pron-finite,lemma(sdružení)), 0.07).
weight(next_to(last,reflex_pron-finite,lemma(se)), -0.49).
weight(next_to(last,reflex_pron-finite,lemma(společnost)), 0.16).
weight(next_to(last,reflex_pron-finite,lemma(ten)), -0.13).
weight(next_to(last,reflex_pron-finite,lemma(teď)), -0.2).
weight(next_to(last,reflex_pron-finite,lemma(ty)), -0.08).
weight(next_to(last,reflex_pron-finite,lemma(ustanovení)), -0.09).
weight(next_to(last,reflex_pron-finite,lemma(už)), -0.07).
weight(next_to(last,reflex_pron-finite,lemma(vyhláška)), 0.1).
weight(next_to(last,reflex_pron-finite,lemma(všechno)), -0.12).
weight(next_to(last,reflex_pron-finite,lemma(vůbec)), 0.14).
weight(next_to(last,reflex_pron-finite,lemma(zákon)), 0.15).
weight(next_to(last,reflex_pron-finite,lemma(zásoba)), 0.11).
weight(next_to(last,reflex_pron-finite,lemma(závazek)), 0.08).
weight(next_to(last,reflex_pron-finite,lemma(závěrka)), -0.33).
weight(next_to(last,reflex_pron-finite,lemma(záznam)), 0.12).
weight(next_to(last,reflex_pron-finite,lemma(zář)), -0.1).
weight(next_to(last,reflex_pron-finite,lemma(§)), 0.17).
weight(next_to(last,reflex_pron-finite,lemma(úkol)), 0.06).
weight(next_to(last,reflex_pron-finite,lemma(účetnictví)), -0.12).
weight(next_to(last,reflex_pron-finite,lemma(činnost)), 0.06).
weight(next_to(last,reflex_pron-finite,lemma(že)), -0.06).
weight(next_to(last,reflex_pron-finite,lemma(–)), -0.07).
weight(next_to(last,reflex_pron-finite,noun), -0.16).
weight(next_to(last,reflex_pron-finite,numeral), 0.24).
weight(next_to(last,reflex_pron-finite,reflex_pron), -0.49).
weight(next_to(last,reflex_pron-finite,reflexive), -0.49).
weight(next_to(last,reflex_pron-finite,relative), -0.23).
weight(next_to(last,reflex_pron-finite,separator), -0.07).
weight(next_to(last,reflex_pron-finite,subordinator), -0.17).
weight(next_to(last,reflex_pron-finite,verb), 0.08).
weight(next_to(last,reflex_pron-verb,adjective), -0.36).
weight(next_to(last,reflex_pron-verb,adverb), -0.4).
weight(next_to(last,reflex_pron-verb,case(1)), -0.2).
weight(next_to(last,reflex_pron-verb,case(2)), 0.07).
weight(next_to(last,reflex_pron-verb,case(7)), 0.21).
weight(next_to(last,reflex_pron-verb,case(other)), -0.27).
weight(next_to(last,reflex_pron-verb,conjunction), -0.25).
weight(next_to(last,reflex_pron-verb,finite), 0.08).
weight(next_to(last,reflex_pron-verb,future), 0.22).
weight(next_to(last,reflex_pron-verb,has_own_infinitive), -0.56).
weight(next_to(last,reflex_pron-verb,k5), -0.13).
weight(next_to(last,reflex_pron-verb,lemma(',')), -0.14).
weight(next_to(last,reflex_pron-verb,lemma(a)), -0.22).
weight(next_to(last,reflex_pron-verb,lemma(dokázat)), -0.07).
weight(next_to(last,reflex_pron-verb,lemma(dosud)), -0.29).
weight(next_to(last,reflex_pron-verb,lemma(dále)), -0.05).
weight(next_to(last,reflex_pron-verb,lemma(lze)), -0.27).
weight(next_to(last,reflex_pron-verb,lemma(majetek)), -0.06).
weight(next_to(last,reflex_pron-verb,lemma(možný)), -0.08).
weight(next_to(last,reflex_pron-verb,lemma(muset)), 0.24).
weight(next_to(last,reflex_pron-verb,lemma(nebo)), -0.05).
weight(next_to(last,reflex_pron-verb,lemma(povinnost)), -0.28).
weight(next_to(last,reflex_pron-verb,lemma(povinný)), -0.22).
weight(next_to(last,reflex_pron-verb,lemma(prostě)), -0.19).
weight(next_to(last,reflex_pron-verb,lemma(půda)), 0.2).
weight(next_to(last,reflex_pron-verb,lemma(rozhodnout)), 0.26).
weight(next_to(last,reflex_pron-verb,lemma(schopný)), -0.05).
weight(next_to(last,reflex_pron-verb,lemma(se)), -0.16).
weight(next_to(last,reflex_pron-verb,lemma(snažit)), 0.17).
weight(next_to(last,reflex_pron-verb,lemma(také)), 0.18).
weight(next_to(last,reflex_pron-verb,lemma(výnos)), -0.14).
weight(next_to(last,reflex_pron-verb,lemma(účetnictví)), 0.11).
weight(next_to(last,reflex_pron-verb,modal), 0.23).
weight(next_to(last,reflex_pron-verb,noun), 0.05).
weight(next_to(last,reflex_pron-verb,passes_on_infinitive), -0.26).
weight(next_to(last,reflex_pron-verb,past), -0.12).
weight(next_to(last,reflex_pron-verb,present), 0.21).
weight(next_to(last,reflex_pron-verb,punctuation), -0.16).
weight(next_to(last,reflex_pron-verb,reflex_pron), -0.13).
weight(next_to(last,reflex_pron-verb,reflexive), -0.13).
weight(next_to(last,reflex_pron-verb,separator), -0.36).
weight(next_to(last,reflex_pron-verb,verb), 0.08).
weight(next_to(last,verb-finite,adjective), -0.23).
weight(next_to(last,verb-finite,adverb), -0.27).
weight(next_to(last,verb-finite,be), 0.18).
weight(next_to(last,verb-finite,case(1)), -0.33).
weight(next_to(last,verb-finite,case(2)), -0.36).
weight(next_to(last,verb-finite,cond), -0.11).
weight(next_to(last,verb-finite,conditional), -0.11).
weight(next_to(last,verb-finite,conjunction), -0.3).
weight(next_to(last,verb-finite,finite), 0.06).
weight(next_to(last,verb-finite,has_own_infinitive), 0.23).
weight(next_to(last,verb-finite,infinitive), 0.25).
weight(next_to(last,verb-finite,k5), 0.19).
weight(next_to(last,verb-finite,lemma(',')), -0.4).
weight(next_to(last,verb-finite,lemma(a)), -0.29).
weight(next_to(last,verb-finite,lemma(aby)), -0.12).
weight(next_to(last,verb-finite,lemma(auditor)), -0.05).
weight(next_to(last,verb-finite,lemma(být)), 0.11).
weight(next_to(last,verb-finite,lemma(bůh)), -0.2).
weight(next_to(last,verb-finite,lemma(chvíle)), 0.09).
weight(next_to(last,verb-finite,lemma(co)), -0.04).
weight(next_to(last,verb-finite,lemma(jednotka)), -0.12).
weight(next_to(last,verb-finite,lemma(který)), -0.23).
weight(next_to(last,verb-finite,lemma(on)), -0.05).
weight(next_to(last,verb-finite,lemma(ověření)), -0.05).
weight(next_to(last,verb-finite,lemma(papír)), -0.11).
weight(next_to(last,verb-finite,lemma(pleť)), -0.09).
weight(next_to(last,verb-finite,lemma(pokud)), -0.07).
weight(next_to(last,verb-finite,lemma(příští)), -0.1).
weight(next_to(last,verb-finite,lemma(rozsah)), -0.14).
weight(next_to(last,verb-finite,lemma(ten)), -0.06).
weight(next_to(last,verb-finite,lemma(vonný)), -0.13).
weight(next_to(last,verb-finite,lemma(závěrka)), -0.19).
weight(next_to(last,verb-finite,lemma(úkol)), 0.24).
weight(next_to(last,verb-finite,lemma(že)), -0.06).
weight(next_to(last,verb-finite,noun), -0.08).
weight(next_to(last,verb-finite,personal), 0.12).
weight(next_to(last,verb-finite,pronoun), -0.16).
weight(next_to(last,verb-finite,punctuation), -0.47).
weight(next_to(last,verb-finite,relative), -0.3).
weight(next_to(last,verb-finite,separator), -0.54).
weight(next_to(last,verb-finite,subordinator), -0.25).
weight(next_to(last,verb-finite,verb), 0.22).
weight(next_to(last,verb-reflex_pron,adverb), -0.15).
weight(next_to(last,verb-reflex_pron,be), -0.06).
weight(next_to(last,verb-reflex_pron,case(1)), -0.2).
weight(next_to(last,verb-reflex_pron,case(2)), -0.17).
weight(next_to(last,verb-reflex_pron,case(7)), -0.07).
weight(next_to(last,verb-reflex_pron,case(other)), -0.4).
weight(next_to(last,verb-reflex_pron,deverbal), -0.15).
weight(next_to(last,verb-reflex_pron,future), -0.06).
weight(next_to(last,verb-reflex_pron,infinitive), 0.11).
weight(next_to(last,verb-reflex_pron,k5), 0.1).
weight(next_to(last,verb-reflex_pron,lemma(',')), -0.13).
weight(next_to(last,verb-reflex_pron,lemma(být)), -0.09).
weight(next_to(last,verb-reflex_pron,lemma(jenž)), -0.09).
weight(next_to(last,verb-reflex_pron,lemma(který)), -0.13).
weight(next_to(last,verb-reflex_pron,lemma(nerozhodnou)), -0.12).
weight(next_to(last,verb-reflex_pron,lemma(považovat)), -0.04).
weight(next_to(last,verb-reflex_pron,lemma(přiblížení)), -0.12).
weight(next_to(last,verb-reflex_pron,lemma(rychle)), -0.1).
weight(next_to(last,verb-reflex_pron,lemma(týkající)), -0.13).
weight(next_to(last,verb-reflex_pron,lemma(vznést)), -0.05).
weight(next_to(last,verb-reflex_pron,lemma(závěrka)), -0.11).
weight(next_to(last,verb-reflex_pron,lemma(záznam)), -0.06).
weight(next_to(last,verb-reflex_pron,noun), -0.4).
weight(next_to(last,verb-reflex_pron,past), -0.05).
weight(next_to(last,verb-reflex_pron,present), 0.05).
weight(next_to(last,verb-reflex_pron,punctuation), -0.13).
weight(next_to(last,verb-reflex_pron,relative), -0.18).
weight(next_to(last,verb-reflex_pron,separator), -0.15).
weight(next_to(last,verb-reflex_pron,verb), 0.07).
weight(next_to(last,verb-verb,adjective), -0.12).
weight(next_to(last,verb-verb,be), -0.14).
weight(next_to(last,verb-verb,case(1)), -0.28).
weight(next_to(last,verb-verb,case(2)), 0.11).
weight(next_to(last,verb-verb,case(7)), -0.16).
weight(next_to(last,verb-verb,case(other)), 0.11).
weight(next_to(last,verb-verb,conjunction), -0.4).
weight(next_to(last,verb-verb,finite), -0.33).
weight(next_to(last,verb-verb,has_own_infinitive), -0.34).
weight(next_to(last,verb-verb,k5), -0.05).
weight(next_to(last,verb-verb,lemma(',')), -0.16).
weight(next_to(last,verb-verb,lemma(a)), -0.28).
weight(next_to(last,verb-verb,lemma(být)), -0.14).
weight(next_to(last,verb-verb,lemma(informace)), 0.04).
weight(next_to(last,verb-verb,lemma(jednotka)), -0.05).
weight(next_to(last,verb-verb,lemma(kraj)), 0.11).
weight(next_to(last,verb-verb,lemma(kurs)), 0.05).
weight(next_to(last,verb-verb,lemma(li)), -0.09).
weight(next_to(last,verb-verb,lemma(majetek)), 0.17).
weight(next_to(last,verb-verb,lemma(moci)), -0.1).
weight(next_to(last,verb-verb,lemma(možný)), -0.06).
weight(next_to(last,verb-verb,lemma(muset)), -0.06).
weight(next_to(last,verb-verb,lemma(nebo)), -0.2).
weight(next_to(last,verb-verb,lemma(on)), -0.13).
weight(next_to(last,verb-verb,lemma(popřípadě)), -0.05).
weight(next_to(last,verb-verb,lemma(povinnost)), -0.16).
weight(next_to(last,verb-verb,lemma(prostě)), -0.05).
weight(next_to(last,verb-verb,lemma(přestat)), -0.07).
weight(next_to(last,verb-verb,lemma(se)), -0.05).
weight(next_to(last,verb-verb,lemma(takto)), 0.04).
weight(next_to(last,verb-verb,lemma(uskutečňování)), -0.09).
weight(next_to(last,verb-verb,lemma(záměr)), -0.12).
weight(next_to(last,verb-verb,lemma(závěrka)), -0.15).
weight(next_to(last,verb-verb,lemma(člověk)), -0.09).
weight(next_to(last,verb-verb,modal), -0.24).
weight(next_to(last,verb-verb,noun), 0.05).
weight(next_to(last,verb-verb,numeral), 0.08).
weight(next_to(last,verb-verb,particle), -0.11).
weight(next_to(last,verb-verb,past), -0.11).
weight(next_to(last,verb-verb,present), -0.23).
weight(next_to(last,verb-verb,pronoun), -0.15).
weight(next_to(last,verb-verb,punctuation), -0.16).
weight(next_to(last,verb-verb,reflex_pron), -0.04).
weight(next_to(last,verb-verb,reflexive), -0.04).
weight(next_to(last,verb-verb,separator), -0.47).
weight(next_to(last,verb-verb,verb), -0.35).
weight(next_to(second,finite-finite,adjective), 0.04).
weight(next_to(second,finite-finite,be), -0.08).
weight(next_to(second,finite-finite,case(1)), 0.08).
weight(next_to(second,finite-finite,case(2)), 0.09).
weight(next_to(second,finite-finite,case(7)), 0.17).
weight(next_to(second,finite-finite,case(other)), -0.07).
weight(next_to(second,finite-finite,conjunction), -0.14).
weight(next_to(second,finite-finite,finite), -0.39).
weight(next_to(second,finite-finite,has_own_infinitive), -0.1).
weight(next_to(second,finite-finite,infinitive), -0.09).
weight(next_to(second,finite-finite,k5), -0.39).
weight(next_to(second,finite-finite,lemma(',')), -0.34).
weight(next_to(second,finite-finite,lemma(být)), 0.08).
weight(next_to(second,finite-finite,lemma(drobný)), 0.08).
weight(next_to(second,finite-finite,lemma(dát)), -0.04).
weight(next_to(second,finite-finite,lemma(finanční)), 0.09).
weight(next_to(second,finite-finite,lemma(k)), -0.08).
weight(next_to(second,finite-finite,lemma(každý)), -0.2).
weight(next_to(second,finite-finite,lemma(milovat)), -0.07).
weight(next_to(second,finite-finite,lemma(možný)), -0.05).
weight(next_to(second,finite-finite,lemma(nebo)), -0.12).
weight(next_to(second,finite-finite,lemma(o)), -0.04).
weight(next_to(second,finite-finite,lemma(on)), 0.1).
weight(next_to(second,finite-finite,lemma(počáteční)), 0.18).
weight(next_to(second,finite-finite,lemma(prosvítat)), -0.15).
weight(next_to(second,finite-finite,lemma(před)), 0.11).
weight(next_to(second,finite-finite,lemma(přetržitě)), -0.04).
weight(next_to(second,finite-finite,lemma(se)), 0.13).
weight(next_to(second,finite-finite,lemma(svůj)), -0.07).
weight(next_to(second,finite-finite,lemma(truchlivě)), -0.07).
weight(next_to(second,finite-finite,lemma(z)), 0.13).
weight(next_to(second,finite-finite,lemma(za)), 0.06).
weight(next_to(second,finite-finite,lemma(účetní)), -0.06).
weight(next_to(second,finite-finite,modal), -0.1).
weight(next_to(second,finite-finite,noun), -0.13).
weight(next_to(second,finite-finite,numeral), 0.07).
weight(next_to(second,finite-finite,passive), -0.08).
weight(next_to(second,finite-finite,past), -0.38).
weight(next_to(second,finite-finite,pronoun), 0.07).
weight(next_to(second,finite-finite,punctuation), -0.35).
weight(next_to(second,finite-finite,reflex_pron), 0.16).
weight(next_to(second,finite-finite,reflexive), 0.2).
weight(next_to(second,finite-finite,separator), -0.41).
weight(next_to(second,finite-finite,subordinator), -0.06).
weight(next_to(second,finite-finite,verb), -0.46).
weight(next_to(second,finite-reflex_pron,adjective), -0.12).
weight(next_to(second,finite-reflex_pron,adverb), -0.43).
weight(next_to(second,finite-reflex_pron,be), 0.05).
weight(next_to(second,finite-reflex_pron,case(1)), -0.05).
weight(next_to(second,finite-reflex_pron,case(2)), -0.16).
weight(next_to(second,finite-reflex_pron,case(7)), -0.31).
weight(next_to(second,finite-reflex_pron,case(other)), -0.29).
weight(next_to(second,finite-reflex_pron,conjunction), -0.25).
weight(next_to(second,finite-reflex_pron,deverbal), -0.06).
weight(next_to(second,finite-reflex_pron,has_own_infinitive), -0.2).
weight(next_to(second,finite-reflex_pron,infinitive), -0.25).
weight(next_to(second,finite-reflex_pron,k5), -0.36).
weight(next_to(second,finite-reflex_pron,lemma(',')), -0.49).
weight(next_to(second,finite-reflex_pron,lemma('a)')), -0.15).
weight(next_to(second,finite-reflex_pron,lemma(-)), -0.07).
weight(next_to(second,finite-reflex_pron,lemma(;)), -0.04).
weight(next_to(second,finite-reflex_pron,lemma(a)), -0.18).
weight(next_to(second,finite-reflex_pron,lemma(alespoň)), -0.15).
weight(next_to(second,finite-reflex_pron,lemma(být)), 0.1).
weight(next_to(second,finite-reflex_pron,lemma(cenný)), -0.04).
weight(next_to(second,finite-reflex_pron,lemma(do)), -0.1).
weight(next_to(second,finite-reflex_pron,lemma(i)), -0.05).
weight(next_to(second,finite-reflex_pron,lemma(jeden)), -0.07).
weight(next_to(second,finite-reflex_pron,lemma(k)), -0.11).
weight(next_to(second,finite-reflex_pron,lemma(konsolidující)), -0.05).
weight(next_to(second,finite-reflex_pron,lemma(majetek)), -0.08).
weight(next_to(second,finite-reflex_pron,lemma(na)), 0.07).
weight(next_to(second,finite-reflex_pron,lemma(nebo)), -0.04).
weight(next_to(second,finite-reflex_pron,lemma(okamžik)), -0.06).
weight(next_to(second,finite-reflex_pron,lemma(on)), -0.06).
weight(next_to(second,finite-reflex_pron,lemma(po)), -0.16).
weight(next_to(second,finite-reflex_pron,lemma(povinnost)), -0.12).
weight(next_to(second,finite-reflex_pron,lemma(povinný)), -0.11).
weight(next_to(second,finite-reflex_pron,lemma(prosvítat)), -0.11).
weight(next_to(second,finite-reflex_pron,lemma(s)), -0.06).
weight(next_to(second,finite-reflex_pron,lemma(se)), -0.1).
weight(next_to(second,finite-reflex_pron,lemma(svůj)), -0.12).
weight(next_to(second,finite-reflex_pron,lemma(ten)), -0.04).
weight(next_to(second,finite-reflex_pron,lemma(ustanovení)), -0.13).
weight(next_to(second,finite-reflex_pron,lemma(v)), 0.06).
weight(next_to(second,finite-reflex_pron,lemma(vést)), -0.04).
weight(next_to(second,finite-reflex_pron,lemma(zajistit)), -0.05).
weight(next_to(second,finite-reflex_pron,lemma(zejména)), -0.08).
weight(next_to(second,finite-reflex_pron,lemma(účetní)), 0.19).
weight(next_to(second,finite-reflex_pron,lemma(–)), -0.06).
weight(next_to(second,finite-reflex_pron,noun), -0.36).
weight(next_to(second,finite-reflex_pron,numeral), -0.09).
weight(next_to(second,finite-reflex_pron,passes_on_infinitive), -0.11).
weight(next_to(second,finite-reflex_pron,passive), -0.1).
weight(next_to(second,finite-reflex_pron,past), -0.22).
weight(next_to(second,finite-reflex_pron,personal), 0.11).
weight(next_to(second,finite-reflex_pron,preposition), -0.07).
weight(next_to(second,finite-reflex_pron,pronoun), -0.21).
weight(next_to(second,finite-reflex_pron,punctuation), -0.48).
weight(next_to(second,finite-reflex_pron,reflex_pron), -0.1).
weight(next_to(second,finite-reflex_pron,separator), -0.52).
weight(next_to(second,finite-reflex_pron,verb), -0.21).
weight(next_to(second,finite-verb,be), -0.13).
weight(next_to(second,finite-verb,case(1)), 0.33).
weight(next_to(second,finite-verb,case(7)), 0.05).
weight(next_to(second,finite-verb,case(other)), -0.14).
weight(next_to(second,finite-verb,conjunction), 0.1).
weight(next_to(second,finite-verb,deverbal), -0.11).
weight(next_to(second,finite-verb,finite), 0.2).
weight(next_to(second,finite-verb,has_own_infinitive), -0.85).
weight(next_to(second,finite-verb,infinitive), -0.23).
weight(next_to(second,finite-verb,k5), -0.16).
weight(next_to(second,finite-verb,lemma(',')), -0.6).
weight(next_to(second,finite-verb,lemma('Richebourg')), 0.1).
weight(next_to(second,finite-verb,lemma('SSM')), 0.09).
weight(next_to(second,finite-verb,lemma(-)), 0.1).
weight(next_to(second,finite-verb,lemma(a)), -0.17).
weight(next_to(second,finite-verb,lemma(aktivně)), -0.16).
weight(next_to(second,finite-verb,lemma(aktivovaný)), -0.09).
weight(next_to(second,finite-verb,lemma(být)), -0.12).
weight(next_to(second,finite-verb,lemma(cenný)), 0.18).
weight(next_to(second,finite-verb,lemma(derivát)), -0.05).
weight(next_to(second,finite-verb,lemma(do)), -0.2).
weight(next_to(second,finite-verb,lemma(dobře)), 0.11).
weight(next_to(second,finite-verb,lemma(dokončený)), -0.09).
weight(next_to(second,finite-verb,lemma(dosud)), 0.07).
weight(next_to(second,finite-verb,lemma(dovést)), 0.07).
weight(next_to(second,finite-verb,lemma(drobný)), -0.08).
weight(next_to(second,finite-verb,lemma(duše)), 0.07).
weight(next_to(second,finite-verb,lemma(informace)), -0.24).
weight(next_to(second,finite-verb,lemma(jako)), 0.24).
weight(next_to(second,finite-verb,lemma(jeho)), 0.12).
weight(next_to(second,finite-verb,lemma(já)), 0.11).
weight(next_to(second,finite-verb,lemma(k)), -0.42).
weight(next_to(second,finite-verb,lemma(kůže)), -0.08).
weight(next_to(second,finite-verb,lemma(ministerstvo)), 0.11).
weight(next_to(second,finite-verb,lemma(moci)), 0.18).
weight(next_to(second,finite-verb,lemma(možnost)), -0.25).
weight(next_to(second,finite-verb,lemma(možný)), -0.42).
weight(next_to(second,finite-verb,lemma(mít)), 0.05).
weight(next_to(second,finite-verb,lemma(můj)), -0.07).
weight(next_to(second,finite-verb,lemma(na)), -0.14).
weight(next_to(second,finite-verb,lemma(nebo)), -0.32).
weight(next_to(second,finite-verb,lemma(nutný)), -0.25).
weight(next_to(second,finite-verb,lemma(o)), 0.1).
weight(next_to(second,finite-verb,lemma(obchodovaný)), -0.1).
weight(next_to(second,finite-verb,lemma(obsahovat)), -0.06).
weight(next_to(second,finite-verb,lemma(ochotný)), 0.09).
weight(next_to(second,finite-verb,lemma(od)), 0.05).
weight(next_to(second,finite-verb,lemma(on)), 0.13).
weight(next_to(second,finite-verb,lemma(oprávněný)), 0.11).
weight(next_to(second,finite-verb,lemma(ovšem)), -0.12).
weight(next_to(second,finite-verb,lemma(pak)), -0.08).
weight(next_to(second,finite-verb,lemma(po)), 0.07).
weight(next_to(second,finite-verb,lemma(povinnost)), -0.39).
weight(next_to(second,finite-verb,lemma(povinný)), 0.36).
weight(next_to(second,finite-verb,lemma(při)), 0.19).
weight(next_to(second,finite-verb,lemma(příjemce)), -0.18).
weight(next_to(second,finite-verb,lemma(rád)), -0.04).
weight(next_to(second,finite-verb,lemma(s)), 0.24).
weight(next_to(second,finite-verb,lemma(schopný)), 0.16).
weight(next_to(second,finite-verb,lemma(se)), 0.23).
weight(next_to(second,finite-verb,lemma(soustavně)), -0.12).
weight(next_to(second,finite-verb,lemma(součást)), -0.08).
weight(next_to(second,finite-verb,lemma(splněný)), -0.07).
weight(next_to(second,finite-verb,lemma(svůj)), -0.29).
weight(next_to(second,finite-verb,lemma(také)), 0.08).
weight(next_to(second,finite-verb,lemma(tento)), -0.08).
weight(next_to(second,finite-verb,lemma(ty)), 0.31).
weight(next_to(second,finite-verb,lemma(třeba)), -0.24).
weight(next_to(second,finite-verb,lemma(uvedený)), 0.16).
weight(next_to(second,finite-verb,lemma(uživatel)), 0.38).
weight(next_to(second,finite-verb,lemma(v)), 0.4).
weight(next_to(second,finite-verb,lemma(vedení)), 0.13).
weight(next_to(second,finite-verb,lemma(vojenský)), 0.13).
weight(next_to(second,finite-verb,lemma(vypnout)), -0.09).
weight(next_to(second,finite-verb,lemma(vést)), -0.08).
weight(next_to(second,finite-verb,lemma(věrný)), -0.09).
weight(next_to(second,finite-verb,lemma(však)), 0.16).
weight(next_to(second,finite-verb,lemma(z)), 0.09).
weight(next_to(second,finite-verb,lemma(zajišťovat)), -0.09).
weight(next_to(second,finite-verb,lemma(zbytný)), -0.05).
weight(next_to(second,finite-verb,lemma(zpřesňovat)), -0.09).
weight(next_to(second,finite-verb,lemma(úplný)), -0.04).
weight(next_to(second,finite-verb,lemma(účetní)), 0.45).
weight(next_to(second,finite-verb,lemma(účtovat)), -0.07).
weight(next_to(second,finite-verb,lemma(–)), -0.07).
weight(next_to(second,finite-verb,modal), 0.23).
weight(next_to(second,finite-verb,noun), -0.1).
weight(next_to(second,finite-verb,particle), 0.08).
weight(next_to(second,finite-verb,passes_on_infinitive), 0.44).
weight(next_to(second,finite-verb,passive), -0.2).
weight(next_to(second,finite-verb,past), 0.15).
weight(next_to(second,finite-verb,personal), 0.17).
weight(next_to(second,finite-verb,pronoun), 0.1).
weight(next_to(second,finite-verb,punctuation), -0.23).
weight(next_to(second,finite-verb,reflex_pron), 0.23).
weight(next_to(second,finite-verb,reflexive), 0.26).
weight(next_to(second,finite-verb,separator), -0.18).
weight(next_to(second,finite-verb,subordinator), 0.24).
weight(next_to(second,finite-verb,verb), -0.11).
weight(next_to(second,reflex_pron-finite,adjective), -0.12).
weight(next_to(second,reflex_pron-finite,adverb), -0.17).
weight(next_to(second,reflex_pron-finite,case(1)), 0.11).
weight(next_to(second,reflex_pron-finite,case(2)), -0.18).
weight(next_to(second,reflex_pron-finite,case(7)), 0.09).
weight(next_to(second,reflex_pron-finite,case(other)), -0.09).
weight(next_to(second,reflex_pron-finite,conjunction), 0.15).
weight(next_to(second,reflex_pron-finite,finite), -0.54).
weight(next_to(second,reflex_pron-finite,infinitive), 0.08).
weight(next_to(second,reflex_pron-finite,k5), -0.47).
weight(next_to(second,reflex_pron-finite,lemma(',')), -0.28).
weight(next_to(second,reflex_pron-finite,lemma(a)), -0.27).
weight(next_to(second,reflex_pron-finite,lemma(buď)), 0.07).
weight(next_to(second,reflex_pron-finite,lemma(cena)), -0.1).
weight(next_to(second,reflex_pron-finite,lemma(dopustit)), -0.18).
weight(next_to(second,reflex_pron-finite,lemma(dále)), -0.12).
weight(next_to(second,reflex_pron-finite,lemma(hra)), 0.15).
weight(next_to(second,reflex_pron-finite,lemma(hrob)), -0.06).
weight(next_to(second,reflex_pron-finite,lemma(i)), 0.24).
weight(next_to(second,reflex_pron-finite,lemma(informace)), 0.07).
weight(next_to(second,reflex_pron-finite,lemma(jako)), 0.14).
weight(next_to(second,reflex_pron-finite,lemma(já)), 0.06).
weight(next_to(second,reflex_pron-finite,lemma(k)), -0.31).
weight(next_to(second,reflex_pron-finite,lemma(každoročně)), 0.12).
weight(next_to(second,reflex_pron-finite,lemma(konsolidovaný)), -0.08).
weight(next_to(second,reflex_pron-finite,lemma(kursový)), 0.07).
weight(next_to(second,reflex_pron-finite,lemma(na)), 0.17).
weight(next_to(second,reflex_pron-finite,lemma(najednou)), 0.05).
weight(next_to(second,reflex_pron-finite,lemma(naopak)), 0.06).
weight(next_to(second,reflex_pron-finite,lemma(nedávno)), 0.09).
weight(next_to(second,reflex_pron-finite,lemma(některý)), 0.06).
weight(next_to(second,reflex_pron-finite,lemma(o)), -0.18).
weight(next_to(second,reflex_pron-finite,lemma(obvykle)), -0.11).
weight(next_to(second,reflex_pron-finite,lemma(od)), -0.06).
weight(next_to(second,reflex_pron-finite,lemma(odpisovat)), -0.05).
weight(next_to(second,reflex_pron-finite,lemma(on)), 0.05).
weight(next_to(second,reflex_pron-finite,lemma(opravný)), 0.16).
weight(next_to(second,reflex_pron-finite,lemma(pevný)), -0.04).
weight(next_to(second,reflex_pron-finite,lemma(podle)), -0.09).
weight(next_to(second,reflex_pron-finite,lemma(pohybovat)), -0.04).
weight(next_to(second,reflex_pron-finite,lemma(použít)), -0.08).
weight(next_to(second,reflex_pron-finite,lemma(považovat)), -0.15).
weight(next_to(second,reflex_pron-finite,lemma(pořizovací)), -0.04).
weight(next_to(second,reflex_pron-finite,lemma(před)), -0.09).
weight(next_to(second,reflex_pron-finite,lemma(při)), 0.25).
weight(next_to(second,reflex_pron-finite,lemma(reálný)), 0.05).
weight(next_to(second,reflex_pron-finite,lemma(rovněž)), 0.06).
weight(next_to(second,reflex_pron-finite,lemma(rozhodný)), -0.19).
weight(next_to(second,reflex_pron-finite,lemma(rozumět)), -0.12).
weight(next_to(second,reflex_pron-finite,lemma(sestavení)), -0.3).
weight(next_to(second,reflex_pron-finite,lemma(sestavovat)), -0.05).
weight(next_to(second,reflex_pron-finite,lemma(shodovat)), -0.07).
weight(next_to(second,reflex_pron-finite,lemma(stisknout)), -0.07).
weight(next_to(second,reflex_pron-finite,lemma(stát)), -0.04).
weight(next_to(second,reflex_pron-finite,lemma(také)), 0.09).
weight(next_to(second,reflex_pron-finite,lemma(tento)), 0.23).
weight(next_to(second,reflex_pron-finite,lemma(tlupa)), -0.07).
weight(next_to(second,reflex_pron-finite,lemma(ustanovení)), 0.19).
weight(next_to(second,reflex_pron-finite,lemma(viset)), 0.14).
weight(next_to(second,reflex_pron-finite,lemma(vztyčovat)), -0.04).
weight(next_to(second,reflex_pron-finite,lemma(výhradně)), -0.22).
weight(next_to(second,reflex_pron-finite,lemma(včera)), 0.05).
weight(next_to(second,reflex_pron-finite,lemma(vůbec)), -0.05).
weight(next_to(second,reflex_pron-finite,lemma(vždy)), -0.22).
weight(next_to(second,reflex_pron-finite,lemma(za)), 0.21).
weight(next_to(second,reflex_pron-finite,lemma(zapisovat)), -0.06).
weight(next_to(second,reflex_pron-finite,lemma(zdůrazňovat)), -0.05).
weight(next_to(second,reflex_pron-finite,lemma(zvolna)), -0.13).
weight(next_to(second,reflex_pron-finite,lemma(zástupce)), 0.08).
weight(next_to(second,reflex_pron-finite,lemma(ústa)), -0.18).
weight(next_to(second,reflex_pron-finite,lemma(účetnictví)), -0.16).
weight(next_to(second,reflex_pron-finite,lemma(účetní)), -0.13).
weight(next_to(second,reflex_pron-finite,lemma(účtovat)), -0.15).
weight(next_to(second,reflex_pron-finite,lemma(část)), 0.08).
weight(next_to(second,reflex_pron-finite,lemma(–)), -0.1).
weight(next_to(second,reflex_pron-finite,modal), -0.06).
weight(next_to(second,reflex_pron-finite,noun), -0.08).
weight(next_to(second,reflex_pron-finite,past), -0.17).
weight(next_to(second,reflex_pron-finite,preposition), -0.05).
weight(next_to(second,reflex_pron-finite,present), -0.62).
weight(next_to(second,reflex_pron-finite,pronoun), 0.38).
weight(next_to(second,reflex_pron-finite,punctuation), -0.26).
weight(next_to(second,reflex_pron-finite,separator), -0.08).
weight(next_to(second,reflex_pron-finite,subordinator), 0.14).
weight(next_to(second,reflex_pron-finite,verb), -0.48).
weight(next_to(second,reflex_pron-verb,adjective), 0.08).
weight(next_to(second,reflex_pron-verb,adverb), -0.14).
weight(next_to(second,reflex_pron-verb,be), 0.28).
weight(next_to(second,reflex_pron-verb,case(1)), -0.08).
weight(next_to(second,reflex_pron-verb,case(2)), -0.33).
weight(next_to(second,reflex_pron-verb,case(other)), 0.06).
weight(next_to(second,reflex_pron-verb,future), 0.28).
weight(next_to(second,reflex_pron-verb,infinitive), -0.32).
weight(next_to(second,reflex_pron-verb,k5), -0.43).
weight(next_to(second,reflex_pron-verb,lemma(',')), -0.11).
weight(next_to(second,reflex_pron-verb,lemma(být)), 0.28).
weight(next_to(second,reflex_pron-verb,lemma(držet)), -0.13).
weight(next_to(second,reflex_pron-verb,lemma(jako)), -0.04).
weight(next_to(second,reflex_pron-verb,lemma(k)), -0.29).
weight(next_to(second,reflex_pron-verb,lemma(moci)), -0.11).
weight(next_to(second,reflex_pron-verb,lemma(muset)), 0.2).
weight(next_to(second,reflex_pron-verb,lemma(na)), 0.21).
weight(next_to(second,reflex_pron-verb,lemma(najednou)), -0.07).
weight(next_to(second,reflex_pron-verb,lemma(o)), 0.11).
weight(next_to(second,reflex_pron-verb,lemma(ocenit)), -0.05).
weight(next_to(second,reflex_pron-verb,lemma(odstranit)), -0.11).
weight(next_to(second,reflex_pron-verb,lemma(použít)), -0.06).
weight(next_to(second,reflex_pron-verb,lemma(pro)), -0.06).
weight(next_to(second,reflex_pron-verb,lemma(rozhodnout)), 0.25).
weight(next_to(second,reflex_pron-verb,lemma(rozumět)), -0.09).
weight(next_to(second,reflex_pron-verb,lemma(sazba)), -0.08).
weight(next_to(second,reflex_pron-verb,lemma(sestavení)), -0.14).
weight(next_to(second,reflex_pron-verb,lemma(snažit)), 0.14).
weight(next_to(second,reflex_pron-verb,lemma(stát)), -0.09).
weight(next_to(second,reflex_pron-verb,lemma(tvůj)), -0.06).
weight(next_to(second,reflex_pron-verb,lemma(umět)), 0.05).
weight(next_to(second,reflex_pron-verb,lemma(v)), -0.1).
weight(next_to(second,reflex_pron-verb,lemma(výhradně)), -0.16).
weight(next_to(second,reflex_pron-verb,lemma(zdůrazňovat)), -0.11).
weight(next_to(second,reflex_pron-verb,lemma(účetní)), -0.05).
weight(next_to(second,reflex_pron-verb,modal), 0.15).
weight(next_to(second,reflex_pron-verb,noun), -0.3).
weight(next_to(second,reflex_pron-verb,past), -0.22).
weight(next_to(second,reflex_pron-verb,present), 0.12).
weight(next_to(second,reflex_pron-verb,pronoun), -0.04).
weight(next_to(second,reflex_pron-verb,punctuation), -0.11).
weight(next_to(second,reflex_pron-verb,separator), -0.11).
weight(next_to(second,reflex_pron-verb,subordinator), -0.04).
weight(next_to(second,verb-finite,adjective), -0.5).
weight(next_to(second,verb-finite,adverb), -0.31).
weight(next_to(second,verb-finite,be), -0.09).
weight(next_to(second,verb-finite,case(1)), -0.24).
weight(next_to(second,verb-finite,case(2)), -0.26).
weight(next_to(second,verb-finite,case(7)), -0.17).
weight(next_to(second,verb-finite,case(other)), -0.11).
weight(next_to(second,verb-finite,conjunction), -0.23).
weight(next_to(second,verb-finite,deverbal), -0.07).
weight(next_to(second,verb-finite,finite), -0.35).
weight(next_to(second,verb-finite,infinitive), 0.12).
weight(next_to(second,verb-finite,k5), -0.15).
weight(next_to(second,verb-finite,lemma(',')), 0.14).
weight(next_to(second,verb-finite,lemma(a)), -0.22).
weight(next_to(second,verb-finite,lemma(auditor)), -0.07).
weight(next_to(second,verb-finite,lemma(být)), -0.09).
weight(next_to(second,verb-finite,lemma(chtít)), -0.09).
weight(next_to(second,verb-finite,lemma(co)), -0.1).
weight(next_to(second,verb-finite,lemma(dlouho)), -0.04).
weight(next_to(second,verb-finite,lemma(do)), -0.07).
weight(next_to(second,verb-finite,lemma(jen)), -0.06).
weight(next_to(second,verb-finite,lemma(já)), 0.15).
weight(next_to(second,verb-finite,lemma(konsolidovaný)), -0.18).
weight(next_to(second,verb-finite,lemma(muset)), -0.06).
weight(next_to(second,verb-finite,lemma(na)), -0.14).
weight(next_to(second,verb-finite,lemma(on)), -0.04).
weight(next_to(second,verb-finite,lemma(pod)), -0.04).
weight(next_to(second,verb-finite,lemma(pouze)), -0.09).
weight(next_to(second,verb-finite,lemma(prahnout)), -0.08).
weight(next_to(second,verb-finite,lemma(se)), 0.07).
weight(next_to(second,verb-finite,lemma(svět)), -0.14).
weight(next_to(second,verb-finite,lemma(svůj)), -0.12).
weight(next_to(second,verb-finite,lemma(tak)), -0.05).
weight(next_to(second,verb-finite,lemma(takto)), -0.05).
weight(next_to(second,verb-finite,lemma(ticho)), -0.09).
weight(next_to(second,verb-finite,lemma(v)), -0.19).
weight(next_to(second,verb-finite,lemma(z)), -0.06).
weight(next_to(second,verb-finite,lemma(způsob)), -0.05).
weight(next_to(second,verb-finite,lemma(účetnictví)), -0.17).
weight(next_to(second,verb-finite,lemma(účetní)), -0.04).
weight(next_to(second,verb-finite,modal), -0.16).
weight(next_to(second,verb-finite,particle), -0.06).
weight(next_to(second,verb-finite,passive), -0.08).
weight(next_to(second,verb-finite,past), -0.18).
weight(next_to(second,verb-finite,preposition), -0.39).
weight(next_to(second,verb-finite,present), -0.06).
weight(next_to(second,verb-finite,punctuation), 0.13).
weight(next_to(second,verb-finite,reflex_pron), 0.07).
weight(next_to(second,verb-finite,reflexive), 0.07).
weight(next_to(second,verb-finite,separator), 0.07).
weight(next_to(second,verb-finite,verb), -0.21).
weight(next_to(second,verb-reflex_pron,adverb), -0.12).
weight(next_to(second,verb-reflex_pron,case(1)), -0.13).
weight(next_to(second,verb-reflex_pron,case(2)), -0.13).
weight(next_to(second,verb-reflex_pron,case(7)), -0.09).
weight(next_to(second,verb-reflex_pron,case(other)), -0.29).
weight(next_to(second,verb-reflex_pron,conjunction), -0.18).
weight(next_to(second,verb-reflex_pron,deverbal), -0.13).
weight(next_to(second,verb-reflex_pron,finite), 0.14).
weight(next_to(second,verb-reflex_pron,k5), 0.12).
weight(next_to(second,verb-reflex_pron,lemma(',')), -0.18).
weight(next_to(second,verb-reflex_pron,lemma(a)), -0.18).
weight(next_to(second,verb-reflex_pron,lemma(do)), -0.06).
weight(next_to(second,verb-reflex_pron,lemma(jinak)), -0.06).
weight(next_to(second,verb-reflex_pron,lemma(konsolidovaný)), -0.06).
weight(next_to(second,verb-reflex_pron,lemma(na)), -0.04).
weight(next_to(second,verb-reflex_pron,lemma(reálný)), -0.07).
weight(next_to(second,verb-reflex_pron,lemma(se)), -0.05).
weight(next_to(second,verb-reflex_pron,lemma(ustanovení)), -0.16).
weight(next_to(second,verb-reflex_pron,lemma(v)), -0.06).
weight(next_to(second,verb-reflex_pron,lemma(účetnictví)), -0.19).
weight(next_to(second,verb-reflex_pron,noun), -0.46).
weight(next_to(second,verb-reflex_pron,passive), -0.08).
weight(next_to(second,verb-reflex_pron,preposition), -0.25).
weight(next_to(second,verb-reflex_pron,present), 0.14).
weight(next_to(second,verb-reflex_pron,punctuation), -0.18).
weight(next_to(second,verb-reflex_pron,reflex_pron), -0.05).
weight(next_to(second,verb-reflex_pron,reflexive), -0.05).
weight(next_to(second,verb-reflex_pron,separator), -0.32).
weight(next_to(second,verb-reflex_pron,verb), 0.11).
weight(next_to(second,verb-verb,adjective), -0.11).
weight(next_to(second,verb-verb,adverb), 0.06).
weight(next_to(second,verb-verb,case(1)), -0.22).
weight(next_to(second,verb-verb,case(7)), -0.24).
weight(next_to(second,verb-verb,case(other)), -0.12).
weight(next_to(second,verb-verb,conjunction), 0.04).
weight(next_to(second,verb-verb,finite), -0.12).
weight(next_to(second,verb-verb,k5), -0.28).
weight(next_to(second,verb-verb,lemma(',')), -0.24).
weight(next_to(second,verb-verb,lemma(a)), -0.11).
weight(next_to(second,verb-verb,lemma(chirurgicky)), -0.08).
weight(next_to(second,verb-verb,lemma(chtít)), -0.04).
weight(next_to(second,verb-verb,lemma(i)), -0.17).
weight(next_to(second,verb-verb,lemma(kurs)), -0.05).
weight(next_to(second,verb-verb,lemma(na)), -0.08).
weight(next_to(second,verb-verb,lemma(nebo)), 0.18).
weight(next_to(second,verb-verb,lemma(o)), 0.13).
weight(next_to(second,verb-verb,lemma(schopný)), 0.09).
weight(next_to(second,verb-verb,lemma(se)), -0.12).
weight(next_to(second,verb-verb,lemma(svůj)), -0.07).
weight(next_to(second,verb-verb,lemma(v)), -0.12).
weight(next_to(second,verb-verb,lemma(z)), -0.09).
weight(next_to(second,verb-verb,lemma(způsob)), -0.1).
weight(next_to(second,verb-verb,lemma(základní)), -0.26).
weight(next_to(second,verb-verb,lemma(účetnictví)), -0.11).
weight(next_to(second,verb-verb,lemma(účetní)), -0.18).
weight(next_to(second,verb-verb,modal), -0.05).
weight(next_to(second,verb-verb,noun), -0.28).
weight(next_to(second,verb-verb,passes_on_infinitive), 0.21).
weight(next_to(second,verb-verb,passive), -0.22).
weight(next_to(second,verb-verb,past), -0.12).
weight(next_to(second,verb-verb,preposition), -0.1).
weight(next_to(second,verb-verb,pronoun), -0.07).
weight(next_to(second,verb-verb,punctuation), -0.24).
weight(next_to(second,verb-verb,reflex_pron), -0.12).
weight(next_to(second,verb-verb,reflexive), -0.12).
weight(next_to(second,verb-verb,separator), -0.07).
weight(next_to(second,verb-verb,verb), -0.31).
weight(outline([]), 0.59).
weight(outline([comma,comma,conjunction,finite]), -0.1).
weight(outline([comma,comma,finite]), -0.06).
weight(outline([comma,comma,mark]), -0.08).
weight(outline([comma,comma,more,comma,comma]), -0.05).
weight(outline([comma,comma,more,comma,finite]), -0.11).
weight(outline([comma,comma,more,comma,opener]), -0.06).
weight(outline([comma,comma,more,conjunction,comma]), -0.13).
weight(outline([comma,comma,more,mark,conjunction]), -0.05).
weight(outline([comma,comma,more,opener,finite]), -0.08).
weight(outline([comma,comma,opener,finite]), -0.07).
weight(outline([comma,comma,opener]), -0.12).
weight(outline([comma,comma]), 0.1).
weight(outline([comma,conjunction,comma]), -0.07).
weight(outline([comma,conjunction,finite]), -0.06).
weight(outline([comma,conjunction,more,comma,finite]), -0.05).
weight(outline([comma,conjunction,more,comma,opener]), -0.12).
weight(outline([comma,conjunction,more,conjunction,finite]), -0.07).
weight(outline([comma,conjunction,more,finite,conjunction]), -0.04).
weight(outline([comma,conjunction,more,opener,finite]), -0.07).
weight(outline([comma,conjunction,reflex_pron]), -0.06).
weight(outline([comma,conjunction]), 0.08).
weight(outline([comma,finite,comma,opener]), -0.1).
weight(outline([comma,finite,comma]), -0.21).
weight(outline([comma,finite,mark]), -0.22).
weight(outline([comma,finite,more,comma,finite]), -0.08).
weight(outline([comma,finite,more,comma,opener]), -0.08).
weight(outline([comma,finite,more,conjunction,reflex_pron]), -0.05).
weight(outline([comma,finite,more,finite,comma]), -0.04).
weight(outline([comma,finite,more,opener,finite]), -0.08).
weight(outline([comma,finite,reflex_pron]), -0.11).
weight(outline([comma,finite]), -0.35).
weight(outline([comma,mark]), -0.18).
weight(outline([comma,opener,comma,opener]), -0.1).
weight(outline([comma,opener,comma]), -0.07).
weight(outline([comma,opener,conjunction]), -0.04).
weight(outline([comma,opener,finite,finite]), -0.05).
weight(outline([comma,opener,finite]), -0.39).
weight(outline([comma,opener,more,comma,opener]), -0.14).
weight(outline([comma,opener,more,conjunction,conjunction]), -0.05).
weight(outline([comma,opener,more,conjunction,finite]), -0.08).
weight(outline([comma,opener,more,opener,finite]), -0.11).
weight(outline([comma,opener,more,opener,reflex_pron]), -0.06).
weight(outline([comma,opener,more,verb,conjunction]), -0.06).
weight(outline([comma,opener,reflex_pron]), -0.12).
weight(outline([comma,opener,verb]), -0.06).
weight(outline([comma,opener]), -0.49).
weight(outline([comma,reflex_pron,finite]), -0.14).
weight(outline([comma,reflex_pron,more,conjunction,mark]), -0.06).
weight(outline([comma,reflex_pron,reflex_pron]), -0.16).
weight(outline([comma,reflex_pron]), -0.06).
weight(outline([comma,verb]), 0.19).
weight(outline([comma]), -0.51).
weight(outline([conjunction,comma,conjunction,comma]), 0.23).
weight(outline([conjunction,comma,conjunction,finite]), -0.08).
weight(outline([conjunction,comma,conjunction]), 0.34).
weight(outline([conjunction,comma,more,comma,opener]), -0.06).
weight(outline([conjunction,comma,more,conjunction,finite]), -0.05).
weight(outline([conjunction,comma,more,finite,conjunction]), -0.06).
weight(outline([conjunction,comma,more,finite,finite]), -0.08).
weight(outline([conjunction,comma,more,opener,finite]), -0.05).
weight(outline([conjunction,comma,opener,finite]), -0.05).
weight(outline([conjunction,comma,opener]), -0.14).
weight(outline([conjunction,conjunction,conjunction,finite]), -0.08).
weight(outline([conjunction,conjunction,conjunction]), 0.23).
weight(outline([conjunction,conjunction,finite]), -0.12).
weight(outline([conjunction,conjunction,more,comma,opener]), -0.05).
weight(outline([conjunction,conjunction,more,finite,comma]), -0.06).
weight(outline([conjunction,conjunction,more,opener,finite]), -0.06).
weight(outline([conjunction,conjunction]), 0.38).
weight(outline([conjunction,finite,mark]), -0.04).
weight(outline([conjunction,finite,more,comma,opener]), -0.06).
weight(outline([conjunction,finite,more,finite,finite]), -0.08).
weight(outline([conjunction,finite,more,opener,finite]), -0.1).
weight(outline([conjunction,finite]), -0.11).
weight(outline([conjunction,mark]), -0.14).
weight(outline([conjunction,opener,finite]), -0.09).
weight(outline([conjunction,opener]), 0.14).
weight(outline([conjunction,reflex_pron]), -0.14).
weight(outline([conjunction,verb,conjunction]), -0.24).
weight(outline([conjunction,verb,more,conjunction,comma]), 0.3).
weight(outline([conjunction,verb]), 0.07).
weight(outline([conjunction]), 0.24).
weight(outline([finite,comma,comma,comma]), -0.05).
weight(outline([finite,comma,comma,opener]), -0.1).
weight(outline([finite,comma,comma]), -0.14).
weight(outline([finite,comma,conjunction]), -0.32).
weight(outline([finite,comma,finite,comma]), -0.04).
weight(outline([finite,comma,finite,conjunction]), -0.09).
weight(outline([finite,comma,finite]), -0.25).
weight(outline([finite,comma,more,comma,comma]), -0.06).
weight(outline([finite,comma,more,comma,conjunction]), -0.06).
weight(outline([finite,comma,more,comma,finite]), -0.13).
weight(outline([finite,comma,more,comma,opener]), -0.22).
weight(outline([finite,comma,more,conjunction,conjunction]), -0.15).
weight(outline([finite,comma,more,conjunction,finite]), -0.09).
weight(outline([finite,comma,more,finite,comma]), -0.12).
weight(outline([finite,comma,more,finite,conjunction]), -0.16).
weight(outline([finite,comma,more,finite,finite]), -0.1).
weight(outline([finite,comma,more,finite,mark]), -0.04).
weight(outline([finite,comma,more,mark,reflex_pron]), -0.12).
weight(outline([finite,comma,more,opener,finite]), -0.11).
weight(outline([finite,comma,more,verb,comma]), -0.04).
weight(outline([finite,comma,more,verb,conjunction]), -0.05).
weight(outline([finite,comma,opener,finite]), -0.19).
weight(outline([finite,comma,opener,reflex_pron]), -0.05).
weight(outline([finite,comma,opener]), -0.27).
weight(outline([finite,comma,reflex_pron]), -0.05).
weight(outline([finite,comma]), -0.48).
weight(outline([finite,conjunction,comma,comma]), -0.09).
weight(outline([finite,conjunction,comma,opener]), -0.08).
weight(outline([finite,conjunction,comma,reflex_pron]), -0.05).
weight(outline([finite,conjunction,comma]), -0.12).
weight(outline([finite,conjunction,finite]), -0.09).
weight(outline([finite,conjunction,mark,finite]), -0.05).
weight(outline([finite,conjunction,mark]), -0.07).
weight(outline([finite,conjunction,more,comma,opener]), -0.09).
weight(outline([finite,conjunction,more,conjunction,reflex_pron]), -0.06).
weight(outline([finite,conjunction,more,finite,conjunction]), -0.08).
weight(outline([finite,conjunction,more,finite,mark]), -0.06).
weight(outline([finite,conjunction,more,opener,finite]), -0.06).
weight(outline([finite,conjunction,reflex_pron]), -0.2).
weight(outline([finite,conjunction]), -0.16).
weight(outline([finite,finite]), -0.07).
weight(outline([finite,mark,reflex_pron]), -0.04).
weight(outline([finite,mark]), -0.28).
weight(outline([finite,opener,mark,reflex_pron]), -0.05).
weight(outline([finite,reflex_pron]), 0.15).
weight(outline([finite,verb,comma,conjunction]), -0.05).
weight(outline([finite,verb,comma,opener]), -0.13).
weight(outline([finite,verb,comma]), -0.16).
weight(outline([finite,verb,conjunction]), -0.16).
weight(outline([finite,verb,more,finite,finite]), -0.06).
weight(outline([finite,verb,more,opener,finite]), -0.13).
weight(outline([finite,verb,more,reflex_pron,comma]), -0.07).
weight(outline([finite]), 0.27).
weight(outline([mark,conjunction,finite]), -0.1).
weight(outline([mark,conjunction,more,conjunction,finite]), -0.05).
weight(outline([mark,conjunction,more,finite,mark]), -0.13).
weight(outline([mark,conjunction]), 0.18).
weight(outline([mark,finite]), -0.25).
weight(outline([mark,mark,opener,mark]), -0.05).
weight(outline([mark,mark]), 0.22).
weight(outline([opener,comma,opener,finite]), -0.05).
weight(outline([opener,comma,opener]), -0.05).
weight(outline([opener,finite,comma]), -0.06).
weight(outline([opener,mark]), -0.07).
weight(outline([opener]), 0.44).
weight(outline([reflex_pron,comma,finite]), -0.06).
weight(outline([reflex_pron,comma]), -0.14).
weight(outline([reflex_pron,finite,comma]), -0.05).
weight(outline([reflex_pron,finite]), -0.05).
weight(outline([reflex_pron,verb,conjunction]), -0.3).
weight(outline([reflex_pron]), 0.37).
weight(outline([verb,comma,conjunction]), -0.06).
weight(outline([verb,comma,finite,mark]), -0.08).
weight(outline([verb,comma,finite]), -0.19).
weight(outline([verb,comma,more,comma,finite]), -0.07).
weight(outline([verb,comma,more,comma,opener]), -0.11).
weight(outline([verb,comma,more,finite,verb]), -0.11).
weight(outline([verb,comma,more,opener,conjunction]), -0.05).
weight(outline([verb,comma,more,opener,finite]), -0.09).
weight(outline([verb,comma,opener,finite]), -0.17).
weight(outline([verb,comma,opener]), -0.15).
weight(outline([verb,comma,verb,comma]), -0.1).
weight(outline([verb,comma,verb,conjunction]), -0.06).
weight(outline([verb,comma]), -0.38).
weight(outline([verb,conjunction,comma]), -0.27).
weight(outline([verb,conjunction,finite]), -0.18).
weight(outline([verb,conjunction,more,comma,conjunction]), -0.05).
weight(outline([verb,conjunction,more,conjunction,finite]), -0.08).
weight(outline([verb,conjunction,more,finite,verb]), -0.09).
weight(outline([verb,conjunction,more,opener,finite]), -0.07).
weight(outline([verb,conjunction,more,verb,conjunction]), -0.05).
weight(outline([verb,conjunction,opener]), -0.05).
weight(outline([verb,conjunction,verb,comma]), -0.04).
weight(outline([verb,conjunction,verb,conjunction]), -0.15).
weight(outline([verb,conjunction]), -0.68).
weight(outline([verb,finite,comma]), -0.1).
weight(outline([verb,mark,conjunction,finite]), -0.15).
weight(outline([verb,mark,finite]), -0.12).
weight(outline([verb,mark]), -0.13).
weight(outline([verb,verb,conjunction]), -0.3).
weight(outline([verb,verb,more,comma,finite]), -0.04).
weight(outline([verb]), 0.18).
weight(outline(be/future-k5/infinitive,[]), 0.23).
weight(outline(be/future-k5/infinitive,[conjunction]), 0.21).
weight(outline(be/future-k5/infinitive,[reflex_pron]), 0.18).
weight(outline(be/future-k5/infinitive,[verb,comma,verb,conjunction]), -0.06).
weight(outline(be/future-k5/infinitive,[verb,comma]), -0.22).
weight(outline(be/future-k5/infinitive,[verb,conjunction]), -0.15).
weight(outline(be/future-k5/passive,[]), 0.32).
weight(outline(be/future-k5/passive,[verb,conjunction]), -0.12).
weight(outline(be/future-k5/present,[comma]), -0.05).
weight(outline(be/future-k5/present,[verb,conjunction,opener]), -0.05).
weight(outline(be/future-reflex_pron/none,[]), 0.12).
weight(outline(be/infinitive-k5/infinitive,[comma]), -0.06).
weight(outline(be/infinitive-k5/passive,[]), 0.48).
weight(outline(be/infinitive-k5/passive,[verb,comma,more,finite,verb]), -0.09).
weight(outline(be/past-k5/infinitive,[]), -0.21).
weight(outline(be/past-k5/passive,[]), 0.59).
weight(outline(be/past-k5/passive,[conjunction]), 0.16).
weight(outline(be/past-k5/passive,[verb,conjunction]), -0.2).
weight(outline(be/personal-k5/past,[]), 0.26).
weight(outline(be/personal-modal/past,[]), 0.14).
weight(outline(be/personal-reflex_pron/none,[]), 0.18).
weight(outline(be/present-k5/infinitive,[]), -0.11).
weight(outline(be/present-k5/infinitive,[comma,finite,more,opener,finite]), -0.05).
weight(outline(be/present-k5/infinitive,[comma,finite]), -0.07).
weight(outline(be/present-k5/infinitive,[conjunction,conjunction,finite]), -0.12).
weight(outline(be/present-k5/infinitive,[mark]), -0.21).
weight(outline(be/present-k5/infinitive,[verb,conjunction]), -0.21).
weight(outline(be/present-k5/infinitive,[verb,verb,conjunction]), -0.17).
weight(outline(be/present-k5/infinitive,[verb]), 0.29).
weight(outline(be/present-k5/passive,[]), 1.02).
weight(outline(be/present-k5/passive,[comma,finite,mark]), -0.18).
weight(outline(be/present-k5/passive,[comma,opener,finite]), -0.1).
weight(outline(be/present-k5/passive,[comma,opener,more,conjunction,finite]), -0.05).
weight(outline(be/present-k5/passive,[comma,opener,more,opener,finite]), -0.09).
weight(outline(be/present-k5/passive,[conjunction,finite]), -0.43).
weight(outline(be/present-k5/passive,[mark]), 0.05).
weight(outline(be/present-k5/passive,[opener]), 0.2).
weight(outline(be/present-k5/passive,[verb,comma,opener,finite]), -0.08).
weight(outline(be/present-k5/passive,[verb,conjunction,more,opener,finite]), -0.05).
weight(outline(be/present-modal/infinitive,[]), 0.17).
weight(outline(be/present-reflex_pron/none,[]), -0.23).
weight(outline(be/present-reflex_pron/none,[comma]), -0.07).
weight(outline(be/present-reflex_pron/none,[conjunction,finite]), -0.05).
weight(outline(be/present-reflex_pron/none,[conjunction]), -0.05).
weight(outline(be/present-reflex_pron/none,[verb,comma,opener]), -0.06).
weight(outline(be/present-reflex_pron/none,[verb,conjunction]), -0.05).
weight(outline(cond/conditional-be/past,[]), 0.17).
weight(outline(cond/conditional-be/past,[conjunction]), 0.15).
weight(outline(cond/conditional-k5/infinitive,[finite]), 0.15).
weight(outline(cond/conditional-k5/passive,[finite]), 0.23).
weight(outline(cond/conditional-k5/past,[]), -0.11).
weight(outline(cond/conditional-k5/past,[conjunction]), 0.21).
weight(outline(cond/conditional-k5/past,[finite,conjunction,reflex_pron]), -0.15).
weight(outline(cond/conditional-k5/past,[finite,conjunction]), -0.23).
weight(outline(cond/conditional-k5/past,[reflex_pron]), 0.15).
weight(outline(cond/conditional-modal/past,[]), 0.21).
weight(outline(cond/conditional-modal/past,[conjunction,finite,more,opener,finite]), -0.07).
weight(outline(cond/conditional-modal/past,[reflex_pron]), 0.15).
weight(outline(cond/conditional-reflex_pron/none,[]), 0.2).
weight(outline(cond/conditional-reflex_pron/none,[finite,conjunction]), -0.11).
weight(outline(finite-finite,[]), 0.38).
weight(outline(finite-finite,[comma,comma,opener]), -0.06).
weight(outline(finite-finite,[comma,finite,comma,opener]), -0.07).
weight(outline(finite-finite,[comma,finite,comma]), -0.08).
weight(outline(finite-finite,[comma,opener]), -0.26).
weight(outline(finite-finite,[comma]), -0.4).
weight(outline(finite-finite,[conjunction,comma,opener]), -0.06).
weight(outline(finite-finite,[conjunction,finite,more,opener,finite]), -0.07).
weight(outline(finite-finite,[conjunction]), 0.26).
weight(outline(finite-finite,[finite,comma,opener]), -0.11).
weight(outline(finite-finite,[finite,conjunction,reflex_pron]), -0.15).
weight(outline(finite-finite,[finite,conjunction]), -0.3).
weight(outline(finite-finite,[reflex_pron]), 0.26).
weight(outline(finite-finite,[verb,comma,opener]), -0.08).
weight(outline(finite-finite,[verb,comma]), -0.05).
weight(outline(finite-finite,[verb,conjunction,opener]), -0.05).
weight(outline(finite-finite,[verb,conjunction]), -0.09).
weight(outline(finite-reflex_pron,[]), 0.71).
weight(outline(finite-reflex_pron,[comma,conjunction]), -0.07).
weight(outline(finite-reflex_pron,[comma,finite,comma,opener]), -0.04).
weight(outline(finite-reflex_pron,[comma,finite]), -0.11).
weight(outline(finite-reflex_pron,[comma,opener,conjunction]), -0.04).
weight(outline(finite-reflex_pron,[comma,opener]), -0.18).
weight(outline(finite-reflex_pron,[comma]), -0.28).
weight(outline(finite-reflex_pron,[conjunction,comma]), -0.11).
weight(outline(finite-reflex_pron,[conjunction,conjunction]), 0.12).
weight(outline(finite-reflex_pron,[conjunction,finite,mark]), -0.04).
weight(outline(finite-reflex_pron,[conjunction,finite]), -0.18).
weight(outline(finite-reflex_pron,[conjunction,verb]), 0.16).
weight(outline(finite-reflex_pron,[conjunction]), -0.29).
weight(outline(finite-reflex_pron,[finite,conjunction]), -0.11).
weight(outline(finite-reflex_pron,[finite]), 0.07).
weight(outline(finite-reflex_pron,[mark,conjunction]), -0.06).
weight(outline(finite-reflex_pron,[mark,mark,opener,mark]), -0.05).
weight(outline(finite-reflex_pron,[mark,mark]), -0.05).
weight(outline(finite-reflex_pron,[mark]), -0.17).
weight(outline(finite-reflex_pron,[opener,mark]), -0.05).
weight(outline(finite-reflex_pron,[verb,comma,opener]), -0.07).
weight(outline(finite-reflex_pron,[verb,comma]), -0.1).
weight(outline(finite-reflex_pron,[verb,conjunction,comma]), -0.1).
weight(outline(finite-reflex_pron,[verb,conjunction,finite]), -0.14).
weight(outline(finite-reflex_pron,[verb,conjunction]), -0.07).
weight(outline(finite-reflex_pron,[verb]), -0.27).
weight(outline(finite-verb,[]), 0.24).
weight(outline(finite-verb,[comma,comma,more,opener,finite]), -0.05).
weight(outline(finite-verb,[comma,comma,opener,finite]), -0.06).
weight(outline(finite-verb,[comma,conjunction,more,comma,finite]), -0.04).
weight(outline(finite-verb,[comma,conjunction,more,opener,finite]), -0.06).
weight(outline(finite-verb,[comma,finite,comma]), -0.06).
weight(outline(finite-verb,[comma,finite,mark]), -0.19).
weight(outline(finite-verb,[comma,finite,more,opener,finite]), -0.07).
weight(outline(finite-verb,[comma,finite,reflex_pron]), -0.11).
weight(outline(finite-verb,[comma,finite]), -0.19).
weight(outline(finite-verb,[comma,opener,finite]), -0.23).
weight(outline(finite-verb,[comma,opener,more,conjunction,conjunction]), -0.04).
weight(outline(finite-verb,[comma,opener,more,conjunction,finite]), -0.08).
weight(outline(finite-verb,[comma,opener,more,opener,finite]), -0.1).
weight(outline(finite-verb,[comma,reflex_pron,finite]), -0.08).
weight(outline(finite-verb,[comma]), -0.27).
weight(outline(finite-verb,[conjunction,comma,conjunction,finite]), -0.08).
weight(outline(finite-verb,[conjunction,comma,conjunction]), 0.34).
weight(outline(finite-verb,[conjunction,comma]), 0.12).
weight(outline(finite-verb,[conjunction,conjunction,conjunction]), 0.24).
weight(outline(finite-verb,[conjunction,conjunction,finite]), -0.12).
weight(outline(finite-verb,[conjunction,conjunction,more,opener,finite]), -0.06).
weight(outline(finite-verb,[conjunction,conjunction]), 0.3).
weight(outline(finite-verb,[conjunction,opener,finite]), -0.09).
weight(outline(finite-verb,[conjunction]), 0.28).
weight(outline(finite-verb,[finite,reflex_pron]), 0.21).
weight(outline(finite-verb,[finite,verb,more,opener,finite]), -0.08).
weight(outline(finite-verb,[finite]), 0.24).
weight(outline(finite-verb,[mark,conjunction,finite]), -0.09).
weight(outline(finite-verb,[mark,conjunction,more,conjunction,finite]), -0.05).
weight(outline(finite-verb,[mark,finite]), -0.16).
weight(outline(finite-verb,[mark]), 0.07).
weight(outline(finite-verb,[opener]), 0.32).
weight(outline(finite-verb,[reflex_pron,finite,comma]), -0.04).
weight(outline(finite-verb,[reflex_pron,finite]), -0.04).
weight(outline(finite-verb,[reflex_pron,verb,conjunction]), -0.3).
weight(outline(finite-verb,[reflex_pron]), 0.42).
weight(outline(finite-verb,[verb,comma,finite]), -0.15).
weight(outline(finite-verb,[verb,comma,more,comma,finite]), -0.06).
weight(outline(finite-verb,[verb,comma,more,opener,finite]), -0.08).
weight(outline(finite-verb,[verb,comma,opener,finite]), -0.15).
weight(outline(finite-verb,[verb,comma,opener]), -0.09).
weight(outline(finite-verb,[verb,comma,verb,conjunction]), -0.06).
weight(outline(finite-verb,[verb,comma]), -0.3).
weight(outline(finite-verb,[verb,conjunction,finite]), -0.11).
weight(outline(finite-verb,[verb,conjunction,more,comma,conjunction]), -0.05).
weight(outline(finite-verb,[verb,conjunction,more,conjunction,finite]), -0.06).
weight(outline(finite-verb,[verb,conjunction,more,opener,finite]), -0.05).
weight(outline(finite-verb,[verb,conjunction]), -0.51).
weight(outline(finite-verb,[verb,mark,conjunction,finite]), -0.15).
weight(outline(finite-verb,[verb,mark,finite]), -0.12).
weight(outline(finite-verb,[verb,verb,conjunction]), -0.3).
weight(outline(finite-verb,[verb,verb,more,comma,finite]), -0.04).
weight(outline(finite-verb,[verb]), 0.08).
weight(outline(k5/imperative-reflex_pron/none,[]), 0.1).
weight(outline(k5/infinitive-be/future,[]), 0.22).
weight(outline(k5/infinitive-be/future,[comma]), -0.16).
weight(outline(k5/infinitive-be/past,[comma,opener]), -0.06).
weight(outline(k5/infinitive-be/present,[mark]), -0.07).
weight(outline(k5/infinitive-cond/conditional,[comma,opener]), -0.09).
weight(outline(k5/infinitive-k5/infinitive,[comma]), -0.05).
weight(outline(k5/infinitive-k5/infinitive,[conjunction]), -0.29).
weight(outline(k5/infinitive-k5/passive,[comma,opener,finite]), -0.06).
weight(outline(k5/infinitive-k5/past,[comma,conjunction,more,comma,opener]), -0.05).
weight(outline(k5/infinitive-k5/present,[]), -0.13).
weight(outline(k5/infinitive-k5/present,[comma,finite,more,conjunction,reflex_pron]), -0.05).
weight(outline(k5/infinitive-k5/present,[reflex_pron]), -0.06).
weight(outline(k5/infinitive-modal/infinitive,[finite]), -0.04).
weight(outline(k5/infinitive-modal/past,[]), 0.19).
weight(outline(k5/infinitive-modal/present,[]), 0.2).
weight(outline(k5/infinitive-modal/present,[comma,opener]), -0.05).
weight(outline(k5/infinitive-modal/present,[reflex_pron]), 0.09).
weight(outline(k5/infinitive-reflex_pron/none,[]), 0.17).
weight(outline(k5/infinitive-reflex_pron/none,[comma,finite]), -0.06).
weight(outline(k5/infinitive-reflex_pron/none,[comma,opener]), -0.05).
weight(outline(k5/infinitive-reflex_pron/none,[comma]), -0.08).
weight(outline(k5/infinitive-reflex_pron/none,[conjunction]), -0.18).
weight(outline(k5/passive-be/past,[]), 0.21).
weight(outline(k5/passive-be/present,[comma,opener]), -0.05).
weight(outline(k5/passive-be/present,[comma]), -0.08).
weight(outline(k5/passive-be/present,[conjunction]), -0.13).
weight(outline(k5/passive-k5/infinitive,[]), 0.07).
weight(outline(k5/passive-k5/infinitive,[comma,finite]), -0.08).
weight(outline(k5/passive-k5/infinitive,[verb,conjunction]), -0.07).
weight(outline(k5/passive-reflex_pron/none,[comma,finite,comma,opener]), -0.05).
weight(outline(k5/passive-reflex_pron/none,[comma,finite]), -0.05).
weight(outline(k5/passive-reflex_pron/none,[comma]), -0.05).
weight(outline(k5/passive-reflex_pron/none,[conjunction]), -0.08).
weight(outline(k5/past-be/past,[comma]), -0.07).
weight(outline(k5/past-be/personal,[]), 0.35).
weight(outline(k5/past-cond/conditional,[]), 0.25).
weight(outline(k5/past-cond/conditional,[comma,opener]), -0.08).
weight(outline(k5/past-cond/conditional,[comma]), -0.16).
weight(outline(k5/past-k5/infinitive,[]), 0.12).
weight(outline(k5/past-k5/infinitive,[comma]), -0.05).
weight(outline(k5/past-reflex_pron/none,[]), 0.31).
weight(outline(k5/past-reflex_pron/none,[comma,finite]), -0.06).
weight(outline(k5/past-reflex_pron/none,[comma]), -0.06).
weight(outline(k5/past-reflex_pron/none,[conjunction]), -0.05).
weight(outline(k5/past-reflex_pron/none,[mark,mark,opener,mark]), -0.05).
weight(outline(k5/past-reflex_pron/none,[mark]), -0.11).
weight(outline(k5/present-be/future,[comma,opener]), -0.04).
weight(outline(k5/present-be/future,[comma]), -0.06).
weight(outline(k5/present-k5/infinitive,[]), -0.48).
weight(outline(k5/present-k5/infinitive,[comma,opener,more,conjunction,finite]), -0.05).
weight(outline(k5/present-k5/infinitive,[comma]), -0.05).
weight(outline(k5/present-k5/infinitive,[mark]), -0.07).
weight(outline(k5/present-reflex_pron/none,[]), 0.44).
weight(outline(k5/present-reflex_pron/none,[comma,finite,comma,opener]), -0.04).
weight(outline(k5/present-reflex_pron/none,[comma,finite]), -0.06).
weight(outline(k5/present-reflex_pron/none,[comma,opener,conjunction]), -0.04).
weight(outline(k5/present-reflex_pron/none,[comma,opener]), -0.1).
weight(outline(k5/present-reflex_pron/none,[comma]), -0.15).
weight(outline(k5/present-reflex_pron/none,[conjunction,comma]), -0.08).
weight(outline(k5/present-reflex_pron/none,[conjunction,finite]), -0.13).
weight(outline(k5/present-reflex_pron/none,[conjunction]), -0.13).
weight(outline(k5/present-reflex_pron/none,[mark,conjunction]), -0.06).
weight(outline(k5/present-reflex_pron/none,[mark]), -0.06).
weight(outline(k5/present-reflex_pron/none,[opener,mark]), -0.05).
weight(outline(modal/imperative-k5/infinitive,[]), 0.25).
weight(outline(modal/infinitive-k5/infinitive,[]), 0.25).
weight(outline(modal/infinitive-k5/passive,[]), -0.27).
weight(outline(modal/infinitive-modal/present,[comma,conjunction,more,comma,opener]), -0.05).
weight(outline(modal/past-be/infinitive,[]), -0.16).
weight(outline(modal/past-be/personal,[]), 0.3).
weight(outline(modal/past-k5/infinitive,[reflex_pron]), 0.24).
weight(outline(modal/past-k5/infinitive,[verb,comma]), -0.05).
weight(outline(modal/past-k5/passive,[verb]), -0.28).
weight(outline(modal/past-modal/infinitive,[]), 0.2).
weight(outline(modal/past-reflex_pron/none,[]), 0.15).
weight(outline(modal/present-be/infinitive,[]), -0.08).
weight(outline(modal/present-k5/infinitive,[]), 0.08).
weight(outline(modal/present-k5/infinitive,[comma,finite]), -0.1).
weight(outline(modal/present-k5/infinitive,[comma]), -0.24).
weight(outline(modal/present-k5/infinitive,[conjunction,conjunction,conjunction]), 0.24).
weight(outline(modal/present-k5/infinitive,[conjunction]), 0.1).
weight(outline(modal/present-k5/infinitive,[finite]), -0.3).
weight(outline(modal/present-k5/infinitive,[reflex_pron]), 0.19).
weight(outline(modal/present-k5/infinitive,[verb,comma,more,opener,finite]), -0.04).
weight(outline(modal/present-k5/infinitive,[verb,conjunction,finite]), -0.08).
weight(outline(modal/present-k5/infinitive,[verb,conjunction]), -0.24).
weight(outline(modal/present-k5/infinitive,[verb]), 0.33).
weight(outline(modal/present-k5/passive,[verb]), -0.13).
weight(outline(modal/present-modal/infinitive,[]), 0.21).
weight(outline(modal/present-modal/infinitive,[conjunction,finite]), -0.19).
weight(outline(modal/present-reflex_pron/none,[]), 0.16).
weight(outline(modal/present-reflex_pron/none,[comma]), -0.05).
weight(outline(modal/present-reflex_pron/none,[verb]), -0.13).
weight(outline(reflex_pron-finite,[]), 0.43).
weight(outline(reflex_pron-finite,[comma,comma]), 0.27).
weight(outline(reflex_pron-finite,[comma,opener,comma]), -0.06).
weight(outline(reflex_pron-finite,[comma,opener,reflex_pron]), -0.07).
weight(outline(reflex_pron-finite,[comma,opener]), -0.34).
weight(outline(reflex_pron-finite,[comma,reflex_pron,reflex_pron]), -0.16).
weight(outline(reflex_pron-finite,[comma]), 0.12).
weight(outline(reflex_pron-finite,[conjunction,comma,opener]), -0.05).
weight(outline(reflex_pron-finite,[conjunction,conjunction]), 0.05).
weight(outline(reflex_pron-finite,[conjunction]), 0.32).
weight(outline(reflex_pron-finite,[finite,comma,comma,comma]), -0.05).
weight(outline(reflex_pron-finite,[finite,comma,comma,opener]), -0.1).
weight(outline(reflex_pron-finite,[finite,comma,comma]), -0.14).
weight(outline(reflex_pron-finite,[finite,comma,conjunction]), -0.22).
weight(outline(reflex_pron-finite,[finite,comma,finite,comma]), -0.04).
weight(outline(reflex_pron-finite,[finite,comma,more,comma,comma]), -0.06).
weight(outline(reflex_pron-finite,[finite,comma,more,comma,opener]), -0.2).
weight(outline(reflex_pron-finite,[finite,comma,more,conjunction,conjunction]), -0.12).
weight(outline(reflex_pron-finite,[finite,comma,more,finite,comma]), -0.08).
weight(outline(reflex_pron-finite,[finite,comma,more,finite,conjunction]), -0.05).
weight(outline(reflex_pron-finite,[finite,comma,more,mark,reflex_pron]), -0.12).
weight(outline(reflex_pron-finite,[finite,comma,opener,finite]), -0.05).
weight(outline(reflex_pron-finite,[finite,comma,opener,reflex_pron]), -0.05).
weight(outline(reflex_pron-finite,[finite,comma,opener]), -0.2).
weight(outline(reflex_pron-finite,[finite,comma,reflex_pron]), -0.05).
weight(outline(reflex_pron-finite,[finite,comma]), -0.35).
weight(outline(reflex_pron-finite,[finite,conjunction,comma,comma]), -0.09).
weight(outline(reflex_pron-finite,[finite,conjunction,comma,opener]), -0.08).
weight(outline(reflex_pron-finite,[finite,conjunction,comma,reflex_pron]), -0.05).
weight(outline(reflex_pron-finite,[finite,conjunction,comma]), -0.12).
weight(outline(reflex_pron-finite,[finite,conjunction,mark]), -0.07).
weight(outline(reflex_pron-finite,[finite,conjunction,more,comma,opener]), -0.08).
weight(outline(reflex_pron-finite,[finite,conjunction,more,conjunction,reflex_pron]), -0.06).
weight(outline(reflex_pron-finite,[finite,conjunction,more,finite,conjunction]), -0.05).
weight(outline(reflex_pron-finite,[finite,conjunction,reflex_pron]), -0.09).
weight(outline(reflex_pron-finite,[finite,conjunction]), -0.45).
weight(outline(reflex_pron-finite,[finite,mark,reflex_pron]), -0.04).
weight(outline(reflex_pron-finite,[finite,mark]), -0.19).
weight(outline(reflex_pron-finite,[finite,opener,mark,reflex_pron]), -0.05).
weight(outline(reflex_pron-finite,[finite]), -0.32).
weight(outline(reflex_pron-finite,[mark,mark]), 0.24).
weight(outline(reflex_pron-finite,[opener,finite,comma]), -0.06).
weight(outline(reflex_pron-finite,[opener]), 0.19).
weight(outline(reflex_pron-finite,[reflex_pron]), -0.19).
weight(outline(reflex_pron-verb,[]), 0.15).
weight(outline(reflex_pron-verb,[comma,finite]), -0.12).
weight(outline(reflex_pron-verb,[comma,opener,finite]), -0.06).
weight(outline(reflex_pron-verb,[comma]), -0.13).
weight(outline(reflex_pron-verb,[finite,comma,conjunction]), -0.05).
weight(outline(reflex_pron-verb,[finite,comma,finite]), -0.19).
weight(outline(reflex_pron-verb,[finite,comma,more,comma,finite]), -0.11).
weight(outline(reflex_pron-verb,[finite,comma,more,conjunction,finite]), -0.07).
weight(outline(reflex_pron-verb,[finite,comma,more,finite,conjunction]), -0.07).
weight(outline(reflex_pron-verb,[finite,comma,more,finite,finite]), -0.08).
weight(outline(reflex_pron-verb,[finite,comma,more,opener,finite]), -0.09).
weight(outline(reflex_pron-verb,[finite,comma,opener,finite]), -0.09).
weight(outline(reflex_pron-verb,[finite,comma]), -0.13).
weight(outline(reflex_pron-verb,[finite,conjunction,finite]), -0.09).
weight(outline(reflex_pron-verb,[finite,conjunction,mark,finite]), -0.05).
weight(outline(reflex_pron-verb,[finite,conjunction,more,finite,mark]), -0.05).
weight(outline(reflex_pron-verb,[finite,verb,conjunction]), -0.15).
weight(outline(reflex_pron-verb,[finite]), 0.18).
weight(outline(reflex_pron-verb,[verb,conjunction]), -0.14).
weight(outline(reflex_pron/none-be/future,[]), 0.15).
weight(outline(reflex_pron/none-be/infinitive,[finite,conjunction,finite]), -0.07).
weight(outline(reflex_pron/none-be/present,[]), -0.23).
weight(outline(reflex_pron/none-be/present,[comma]), -0.08).
weight(outline(reflex_pron/none-be/present,[finite,comma,opener]), -0.06).
weight(outline(reflex_pron/none-k5/imperative,[comma]), -0.05).
weight(outline(reflex_pron/none-k5/infinitive,[]), 0.16).
weight(outline(reflex_pron/none-k5/infinitive,[finite,comma,conjunction]), -0.04).
weight(outline(reflex_pron/none-k5/infinitive,[finite,comma,more,comma,finite]), -0.08).
weight(outline(reflex_pron/none-k5/infinitive,[finite,comma,more,finite,conjunction]), -0.07).
weight(outline(reflex_pron/none-k5/infinitive,[finite,comma,more,finite,finite]), -0.08).
weight(outline(reflex_pron/none-k5/infinitive,[finite,comma,more,opener,finite]), -0.06).
weight(outline(reflex_pron/none-k5/infinitive,[finite,comma,opener,finite]), -0.06).
weight(outline(reflex_pron/none-k5/infinitive,[finite,comma]), -0.06).
weight(outline(reflex_pron/none-k5/infinitive,[finite,verb,conjunction]), -0.15).
weight(outline(reflex_pron/none-k5/infinitive,[finite]), 0.16).
weight(outline(reflex_pron/none-k5/infinitive,[verb,conjunction]), -0.14).
weight(outline(reflex_pron/none-k5/passive,[finite,comma,more,conjunction,finite]), -0.05).
weight(outline(reflex_pron/none-k5/passive,[finite,comma,more,opener,finite]), -0.06).
weight(outline(reflex_pron/none-k5/passive,[finite,conjunction,more,finite,mark]), -0.05).
weight(outline(reflex_pron/none-k5/past,[]), 0.26).
weight(outline(reflex_pron/none-k5/past,[comma,opener,comma]), -0.06).
weight(outline(reflex_pron/none-k5/past,[comma]), -0.11).
weight(outline(reflex_pron/none-k5/past,[conjunction,conjunction]), 0.1).
weight(outline(reflex_pron/none-k5/past,[finite,comma,comma,opener]), -0.04).
weight(outline(reflex_pron/none-k5/past,[finite,comma,more,comma,opener]), -0.05).
weight(outline(reflex_pron/none-k5/past,[finite,comma,opener]), -0.04).
weight(outline(reflex_pron/none-k5/past,[finite,comma]), -0.13).
weight(outline(reflex_pron/none-k5/past,[finite,conjunction]), -0.15).
weight(outline(reflex_pron/none-k5/present,[]), 0.44).
weight(outline(reflex_pron/none-k5/present,[comma,comma]), 0.27).
weight(outline(reflex_pron/none-k5/present,[comma,opener,reflex_pron]), -0.07).
weight(outline(reflex_pron/none-k5/present,[comma,opener]), -0.3).
weight(outline(reflex_pron/none-k5/present,[comma,reflex_pron,reflex_pron]), -0.16).
weight(outline(reflex_pron/none-k5/present,[comma]), 0.18).
weight(outline(reflex_pron/none-k5/present,[conjunction]), 0.32).
weight(outline(reflex_pron/none-k5/present,[finite,comma,comma,comma]), -0.04).
weight(outline(reflex_pron/none-k5/present,[finite,comma,comma,opener]), -0.05).
weight(outline(reflex_pron/none-k5/present,[finite,comma,comma]), -0.13).
weight(outline(reflex_pron/none-k5/present,[finite,comma,conjunction]), -0.21).
weight(outline(reflex_pron/none-k5/present,[finite,comma,more,comma,opener]), -0.13).
weight(outline(reflex_pron/none-k5/present,[finite,comma,more,conjunction,conjunction]), -0.09).
weight(outline(reflex_pron/none-k5/present,[finite,comma,more,finite,comma]), -0.04).
weight(outline(reflex_pron/none-k5/present,[finite,comma,more,mark,reflex_pron]), -0.1).
weight(outline(reflex_pron/none-k5/present,[finite,comma,opener,reflex_pron]), -0.05).
weight(outline(reflex_pron/none-k5/present,[finite,comma,opener]), -0.15).
weight(outline(reflex_pron/none-k5/present,[finite,comma]), -0.25).
weight(outline(reflex_pron/none-k5/present,[finite,conjunction,comma,opener]), -0.07).
weight(outline(reflex_pron/none-k5/present,[finite,conjunction,comma,reflex_pron]), -0.05).
weight(outline(reflex_pron/none-k5/present,[finite,conjunction,comma]), -0.12).
weight(outline(reflex_pron/none-k5/present,[finite,conjunction,more,comma,opener]), -0.04).
weight(outline(reflex_pron/none-k5/present,[finite,conjunction,more,conjunction,reflex_pron]), -0.06).
weight(outline(reflex_pron/none-k5/present,[finite,conjunction,reflex_pron]), -0.09).
weight(outline(reflex_pron/none-k5/present,[finite,conjunction]), -0.35).
weight(outline(reflex_pron/none-k5/present,[finite,mark]), -0.18).
weight(outline(reflex_pron/none-k5/present,[finite,opener,mark,reflex_pron]), -0.05).
weight(outline(reflex_pron/none-k5/present,[finite]), -0.2).
weight(outline(reflex_pron/none-k5/present,[mark,mark]), 0.24).
weight(outline(reflex_pron/none-k5/present,[opener]), 0.23).
weight(outline(reflex_pron/none-k5/present,[reflex_pron]), -0.19).
weight(outline(reflex_pron/none-modal/infinitive,[finite,comma,finite]), -0.15).
weight(outline(reflex_pron/none-modal/past,[]), 0.24).
weight(outline(reflex_pron/none-modal/past,[finite,comma,opener,finite]), -0.04).
weight(outline(reflex_pron/none-modal/past,[finite,comma]), -0.06).
weight(outline(reflex_pron/none-modal/present,[]), 0.24).
weight(outline(reflex_pron/none-modal/present,[comma]), -0.1).
weight(outline(verb-finite,[]), 0.23).
weight(outline(verb-finite,[comma,conjunction,more,comma,opener]), -0.1).
weight(outline(verb-finite,[comma,conjunction]), -0.05).
weight(outline(verb-finite,[comma,finite,comma]), -0.05).
weight(outline(verb-finite,[comma,finite,more,conjunction,reflex_pron]), -0.05).
weight(outline(verb-finite,[comma,mark]), -0.17).
weight(outline(verb-finite,[comma,opener,finite]), -0.07).
weight(outline(verb-finite,[comma,opener,more,comma,opener]), -0.08).
weight(outline(verb-finite,[comma,opener,reflex_pron]), -0.05).
weight(outline(verb-finite,[comma,opener]), -0.26).
weight(outline(verb-finite,[comma]), -0.43).
weight(outline(verb-finite,[conjunction,comma,more,finite,conjunction]), -0.04).
weight(outline(verb-finite,[conjunction,comma]), -0.19).
weight(outline(verb-finite,[conjunction,mark]), -0.07).
weight(outline(verb-finite,[conjunction]), -0.24).
weight(outline(verb-finite,[finite,comma,more,comma,conjunction]), -0.04).
weight(outline(verb-finite,[finite,comma]), -0.1).
weight(outline(verb-finite,[mark]), -0.1).
weight(outline(verb-finite,[reflex_pron,comma]), -0.04).
weight(outline(verb-finite,[reflex_pron]), 0.07).
weight(outline(verb-reflex_pron,[]), 0.17).
weight(outline(verb-reflex_pron,[comma,finite,comma,opener]), -0.05).
weight(outline(verb-reflex_pron,[comma,finite]), -0.11).
weight(outline(verb-reflex_pron,[comma,opener,comma,opener]), -0.06).
weight(outline(verb-reflex_pron,[comma,opener,finite]), -0.06).
weight(outline(verb-reflex_pron,[comma,opener]), -0.06).
weight(outline(verb-reflex_pron,[comma]), -0.13).
weight(outline(verb-reflex_pron,[conjunction]), -0.24).
weight(outline(verb-verb,[]), 0.37).
weight(outline(verb-verb,[comma,finite]), -0.12).
weight(outline(verb-verb,[comma,opener,finite]), -0.08).
weight(outline(verb-verb,[comma,opener]), -0.05).
weight(outline(verb-verb,[comma]), -0.2).
weight(outline(verb-verb,[conjunction,finite]), -0.11).
weight(outline(verb-verb,[conjunction]), -0.39).
weight(outline(verb-verb,[finite]), -0.15).
weight(outline(verb-verb,[reflex_pron,comma,finite]), -0.04).
weight(outline(verb-verb,[verb,comma,more,finite,verb]), -0.09).
weight(outline(verb-verb,[verb,conjunction]), -0.25).
weight(over(be/finite-future,conjunction), -0.12).
weight(over(be/finite-future,separator), -0.14).
weight(over(be/finite-infinitive,adjective), 0.13).
weight(over(be/finite-infinitive,adverb), -0.2).
weight(over(be/finite-infinitive,be), -0.09).
weight(over(be/finite-infinitive,case(1)), 0.06).
weight(over(be/finite-infinitive,case(2)), 0.15).
weight(over(be/finite-infinitive,case(7)), 0.19).
weight(over(be/finite-infinitive,case(other)), 0.37).
weight(over(be/finite-infinitive,deverbal), -0.25).
weight(over(be/finite-infinitive,future), -0.04).
weight(over(be/finite-infinitive,has_own_infinitive), -0.73).
weight(over(be/finite-infinitive,infinitive), -0.28).
weight(over(be/finite-infinitive,k5), -0.24).
weight(over(be/finite-infinitive,modal), 0.19).
weight(over(be/finite-infinitive,noun), 0.29).
weight(over(be/finite-infinitive,particle), 0.18).
weight(over(be/finite-infinitive,passes_on_infinitive), 0.9).
weight(over(be/finite-infinitive,passive), 0.09).
weight(over(be/finite-infinitive,past), 0.11).
weight(over(be/finite-infinitive,preposition), 0.53).
weight(over(be/finite-infinitive,present), -0.2).
weight(over(be/finite-infinitive,pronoun), 0.16).
weight(over(be/finite-infinitive,punctuation), -0.24).
weight(over(be/finite-infinitive,reflex_pron), 0.22).
weight(over(be/finite-infinitive,reflexive), 0.22).
weight(over(be/finite-infinitive,separator), -0.15).
weight(over(be/finite-infinitive,subordinator), -0.05).
weight(over(be/finite-infinitive,verb), -0.07).
weight(over(be/finite-none,adjective), 0.16).
weight(over(be/finite-none,adverb), -0.26).
weight(over(be/finite-none,be), -0.13).
weight(over(be/finite-none,case(1)), 0.14).
weight(over(be/finite-none,case(2)), -0.35).
weight(over(be/finite-none,case(7)), -0.24).
weight(over(be/finite-none,case(other)), 0.23).
weight(over(be/finite-none,conjunction), -0.04).
weight(over(be/finite-none,deverbal), -0.13).
weight(over(be/finite-none,finite), -0.25).
weight(over(be/finite-none,infinitive), 0.26).
weight(over(be/finite-none,k5), 0.18).
weight(over(be/finite-none,noun), 0.07).
weight(over(be/finite-none,passes_on_infinitive), 0.28).
weight(over(be/finite-none,passive), -0.2).
weight(over(be/finite-none,preposition), 0.21).
weight(over(be/finite-none,present), -0.13).
weight(over(be/finite-none,pronoun), -0.24).
weight(over(be/finite-none,punctuation), -0.36).
weight(over(be/finite-none,separator), -0.12).
weight(over(be/finite-none,subordinator), -0.06).
weight(over(be/finite-none,verb), 0.18).
weight(over(be/finite-passive,adjective), -0.22).
weight(over(be/finite-passive,adverb), 0.14).
weight(over(be/finite-passive,be), -0.55).
weight(over(be/finite-passive,case(1)), 0.12).
weight(over(be/finite-passive,case(2)), 0.29).
weight(over(be/finite-passive,case(7)), -0.22).
weight(over(be/finite-passive,case(other)), 0.32).
weight(over(be/finite-passive,conjunction), -0.19).
weight(over(be/finite-passive,deverbal), -0.11).
weight(over(be/finite-passive,finite), -0.55).
weight(over(be/finite-passive,has_own_infinitive), 0.07).
weight(over(be/finite-passive,infinitive), -0.27).
weight(over(be/finite-passive,k5), -0.3).
weight(over(be/finite-passive,modal), -0.25).
weight(over(be/finite-passive,noun), 0.15).
weight(over(be/finite-passive,numeral), 0.2).
weight(over(be/finite-passive,particle), 0.11).
weight(over(be/finite-passive,passive), -0.28).
weight(over(be/finite-passive,past), -0.33).
weight(over(be/finite-passive,preposition), 0.38).
weight(over(be/finite-passive,present), -0.4).
weight(over(be/finite-passive,pronoun), -0.31).
weight(over(be/finite-passive,punctuation), 0.13).
weight(over(be/finite-passive,relative), -0.2).
weight(over(be/finite-passive,separator), -0.12).
weight(over(be/finite-passive,subordinator), 0.17).
weight(over(be/finite-passive,verb), -0.72).
weight(over(be/finite-past,adverb), 0.04).
weight(over(be/finite-past,case(1)), -0.12).
weight(over(be/finite-past,case(2)), -0.1).
weight(over(be/finite-past,case(other)), -0.08).
weight(over(be/finite-past,conjunction), -0.22).
weight(over(be/finite-past,finite), -0.15).
weight(over(be/finite-past,has_own_infinitive), -0.05).
weight(over(be/finite-past,k5), -0.21).
weight(over(be/finite-past,noun), -0.17).
weight(over(be/finite-past,passive), -0.05).
weight(over(be/finite-past,past), -0.14).
weight(over(be/finite-past,preposition), -0.15).
weight(over(be/finite-past,pronoun), -0.04).
weight(over(be/finite-past,punctuation), -0.17).
weight(over(be/finite-past,reflex_pron), 0.07).
weight(over(be/finite-past,reflexive), 0.07).
weight(over(be/finite-past,relative), -0.06).
weight(over(be/finite-past,separator), -0.3).
weight(over(be/finite-past,subordinator), -0.13).
weight(over(be/finite-past,verb), -0.21).
weight(over(be/finite-personal,case(2)), -0.08).
weight(over(be/finite-personal,noun), -0.08).
weight(over(be/finite-personal,punctuation), -0.08).
weight(over(be/finite-personal,separator), -0.08).
weight(over(be/finite-present,adjective), -0.16).
weight(over(be/finite-present,adverb), -0.11).
weight(over(be/finite-present,case(1)), -0.17).
weight(over(be/finite-present,case(2)), -0.08).
weight(over(be/finite-present,case(7)), -0.11).
weight(over(be/finite-present,case(other)), -0.09).
weight(over(be/finite-present,conjunction), -0.18).
weight(over(be/finite-present,infinitive), -0.07).
weight(over(be/finite-present,k5), -0.11).
weight(over(be/finite-present,noun), -0.2).
weight(over(be/finite-present,preposition), -0.12).
weight(over(be/finite-present,pronoun), -0.1).
weight(over(be/finite-present,punctuation), -0.12).
weight(over(be/finite-present,relative), -0.13).
weight(over(be/finite-present,separator), -0.24).
weight(over(be/finite-present,subordinator), -0.06).
weight(over(be/finite-present,verb), -0.13).
weight(over(be/verb-infinitive,adjective), 0.16).
weight(over(be/verb-infinitive,adverb), 0.1).
weight(over(be/verb-infinitive,case(7)), -0.06).
weight(over(be/verb-infinitive,case(other)), -0.11).
weight(over(be/verb-infinitive,has_own_infinitive), -0.06).
weight(over(be/verb-infinitive,noun), -0.11).
weight(over(be/verb-infinitive,pronoun), -0.06).
weight(over(be/verb-infinitive,punctuation), -0.11).
weight(over(be/verb-infinitive,separator), -0.11).
weight(over(be/verb-passive,adjective), 0.06).
weight(over(be/verb-passive,adverb), 0.17).
weight(over(be/verb-passive,be), -0.08).
weight(over(be/verb-passive,case(1)), 0.17).
weight(over(be/verb-passive,case(other)), -0.08).
weight(over(be/verb-passive,finite), -0.08).
weight(over(be/verb-passive,k5), -0.19).
weight(over(be/verb-passive,noun), 0.06).
weight(over(be/verb-passive,passive), -0.19).
weight(over(be/verb-passive,present), -0.08).
weight(over(be/verb-passive,punctuation), -0.08).
weight(over(be/verb-passive,separator), -0.19).
weight(over(be/verb-passive,verb), -0.19).
weight(over(be/verb-past,finite), -0.06).
weight(over(be/verb-past,k5), -0.06).
weight(over(be/verb-past,punctuation), -0.06).
weight(over(be/verb-past,separator), -0.06).
weight(over(be/verb-past,verb), -0.06).
weight(over(be/verb-present,adjective), -0.06).
weight(over(be/verb-present,case(1)), -0.06).
weight(over(be/verb-present,punctuation), -0.08).
weight(over(be/verb-present,separator), -0.08).
weight(over(cond/finite-infinitive,adjective), -0.14).
weight(over(cond/finite-infinitive,be), -0.34).
weight(over(cond/finite-infinitive,case(1)), 0.31).
weight(over(cond/finite-infinitive,case(2)), 0.16).
weight(over(cond/finite-infinitive,case(other)), 0.1).
weight(over(cond/finite-infinitive,finite), 0.12).
weight(over(cond/finite-infinitive,has_own_infinitive), -0.41).
weight(over(cond/finite-infinitive,infinitive), -0.18).
weight(over(cond/finite-infinitive,k5), -0.18).
weight(over(cond/finite-infinitive,modal), 0.36).
weight(over(cond/finite-infinitive,noun), 0.17).
weight(over(cond/finite-infinitive,past), 0.12).
weight(over(cond/finite-infinitive,preposition), 0.05).
weight(over(cond/finite-infinitive,pronoun), 0.35).
weight(over(cond/finite-infinitive,punctuation), -0.18).
weight(over(cond/finite-infinitive,reflex_pron), 0.07).
weight(over(cond/finite-infinitive,reflexive), 0.07).
weight(over(cond/finite-infinitive,separator), -0.12).
weight(over(cond/finite-infinitive,verb), 0.12).
weight(over(cond/finite-none,adjective), 0.24).
weight(over(cond/finite-none,adverb), 0.06).
weight(over(cond/finite-none,case(1)), 0.14).
weight(over(cond/finite-none,case(other)), 0.25).
weight(over(cond/finite-none,finite), -0.13).
weight(over(cond/finite-none,k5), -0.33).
weight(over(cond/finite-none,modal), 0.1).
weight(over(cond/finite-none,noun), 0.22).
weight(over(cond/finite-none,past), -0.13).
weight(over(cond/finite-none,preposition), 0.05).
weight(over(cond/finite-none,punctuation), -0.23).
weight(over(cond/finite-none,verb), -0.13).
weight(over(cond/finite-passive,adjective), -0.06).
weight(over(cond/finite-passive,be), 0.12).
weight(over(cond/finite-passive,case(1)), -0.05).
weight(over(cond/finite-passive,case(other)), -0.08).
weight(over(cond/finite-passive,finite), 0.11).
weight(over(cond/finite-passive,k5), -0.14).
weight(over(cond/finite-passive,past), 0.11).
weight(over(cond/finite-passive,preposition), 0.07).
weight(over(cond/finite-passive,punctuation), -0.14).
weight(over(cond/finite-passive,separator), -0.14).
weight(over(cond/finite-passive,verb), 0.11).
weight(over(cond/finite-past,adjective), 0.36).
weight(over(cond/finite-past,adverb), -0.06).
weight(over(cond/finite-past,case(1)), 0.41).
weight(over(cond/finite-past,case(2)), 0.32).
weight(over(cond/finite-past,case(other)), -0.05).
weight(over(cond/finite-past,finite), -0.3).
weight(over(cond/finite-past,infinitive), 0.16).
weight(over(cond/finite-past,k5), -0.21).
weight(over(cond/finite-past,modal), -0.05).
weight(over(cond/finite-past,noun), 0.22).
weight(over(cond/finite-past,numeral), 0.07).
weight(over(cond/finite-past,past), -0.3).
weight(over(cond/finite-past,preposition), 0.09).
weight(over(cond/finite-past,punctuation), -0.27).
weight(over(cond/finite-past,reflex_pron), 0.14).
weight(over(cond/finite-past,reflexive), 0.14).
weight(over(cond/finite-past,relative), 0.09).
weight(over(cond/finite-past,separator), -0.09).
weight(over(cond/finite-past,subordinator), -0.06).
weight(over(cond/finite-past,verb), -0.22).
weight(over(k5/finite-conditional,adjective), -0.12).
weight(over(k5/finite-conditional,adverb), -0.12).
weight(over(k5/finite-conditional,case(1)), -0.08).
weight(over(k5/finite-conditional,case(other)), -0.16).
weight(over(k5/finite-conditional,finite), -0.05).
weight(over(k5/finite-conditional,k5), -0.05).
weight(over(k5/finite-conditional,noun), -0.2).
weight(over(k5/finite-conditional,past), -0.04).
weight(over(k5/finite-conditional,preposition), -0.09).
weight(over(k5/finite-conditional,pronoun), -0.07).
weight(over(k5/finite-conditional,punctuation), -0.23).
weight(over(k5/finite-conditional,separator), -0.23).
weight(over(k5/finite-conditional,subordinator), -0.1).
weight(over(k5/finite-conditional,verb), -0.05).
weight(over(k5/finite-future,adjective), -0.04).
weight(over(k5/finite-future,case(2)), -0.05).
weight(over(k5/finite-future,case(other)), -0.06).
weight(over(k5/finite-future,noun), -0.07).
weight(over(k5/finite-future,preposition), -0.06).
weight(over(k5/finite-future,pronoun), -0.05).
weight(over(k5/finite-future,punctuation), -0.12).
weight(over(k5/finite-future,separator), -0.12).
weight(over(k5/finite-infinitive,adjective), -0.19).
weight(over(k5/finite-infinitive,adverb), -0.24).
weight(over(k5/finite-infinitive,case(1)), -0.12).
weight(over(k5/finite-infinitive,case(2)), -0.13).
weight(over(k5/finite-infinitive,case(7)), -0.15).
weight(over(k5/finite-infinitive,case(other)), -0.32).
weight(over(k5/finite-infinitive,conjunction), -0.12).
weight(over(k5/finite-infinitive,finite), -0.19).
weight(over(k5/finite-infinitive,has_own_infinitive), -0.21).
weight(over(k5/finite-infinitive,k5), -0.06).
weight(over(k5/finite-infinitive,modal), -0.11).
weight(over(k5/finite-infinitive,noun), -0.25).
weight(over(k5/finite-infinitive,passes_on_infinitive), -0.07).
weight(over(k5/finite-infinitive,past), -0.09).
weight(over(k5/finite-infinitive,preposition), -0.05).
weight(over(k5/finite-infinitive,present), -0.08).
weight(over(k5/finite-infinitive,punctuation), -0.32).
weight(over(k5/finite-infinitive,reflex_pron), -0.19).
weight(over(k5/finite-infinitive,reflexive), -0.19).
weight(over(k5/finite-infinitive,separator), -0.36).
weight(over(k5/finite-infinitive,verb), -0.19).
weight(over(k5/finite-none,adjective), -0.47).
weight(over(k5/finite-none,adverb), -0.23).
weight(over(k5/finite-none,case(1)), -0.43).
weight(over(k5/finite-none,case(2)), -0.38).
weight(over(k5/finite-none,case(7)), -0.14).
weight(over(k5/finite-none,case(other)), -0.6).
weight(over(k5/finite-none,conjunction), -0.3).
weight(over(k5/finite-none,deverbal), -0.29).
weight(over(k5/finite-none,finite), -0.19).
weight(over(k5/finite-none,has_own_infinitive), -0.14).
weight(over(k5/finite-none,infinitive), -0.08).
weight(over(k5/finite-none,k5), -0.14).
weight(over(k5/finite-none,noun), -0.57).
weight(over(k5/finite-none,numeral), -0.07).
weight(over(k5/finite-none,particle), -0.06).
weight(over(k5/finite-none,past), -0.07).
weight(over(k5/finite-none,preposition), -0.41).
weight(over(k5/finite-none,present), -0.24).
weight(over(k5/finite-none,pronoun), -0.25).
weight(over(k5/finite-none,punctuation), -0.25).
weight(over(k5/finite-none,relative), -0.1).
weight(over(k5/finite-none,separator), -0.3).
weight(over(k5/finite-none,subordinator), -0.13).
weight(over(k5/finite-none,verb), -0.15).
weight(over(k5/finite-passive,be), -0.06).
weight(over(k5/finite-passive,case(1)), -0.04).
weight(over(k5/finite-passive,case(7)), -0.18).
weight(over(k5/finite-passive,conjunction), -0.2).
weight(over(k5/finite-passive,finite), -0.07).
weight(over(k5/finite-passive,infinitive), -0.04).
weight(over(k5/finite-passive,modal), -0.04).
weight(over(k5/finite-passive,noun), -0.19).
weight(over(k5/finite-passive,present), -0.06).
weight(over(k5/finite-passive,punctuation), -0.04).
weight(over(k5/finite-passive,separator), -0.22).
weight(over(k5/finite-passive,verb), -0.07).
weight(over(k5/finite-past,noun), -0.06).
weight(over(k5/finite-past,preposition), -0.05).
weight(over(k5/finite-past,punctuation), -0.09).
weight(over(k5/finite-past,separator), -0.09).
weight(over(k5/finite-personal,adjective), -0.11).
weight(over(k5/finite-personal,case(2)), -0.16).
weight(over(k5/finite-personal,case(other)), -0.11).
weight(over(k5/finite-personal,finite), -0.11).
weight(over(k5/finite-personal,k5), -0.11).
weight(over(k5/finite-personal,noun), -0.17).
weight(over(k5/finite-personal,past), -0.11).
weight(over(k5/finite-personal,preposition), -0.16).
weight(over(k5/finite-personal,pronoun), -0.11).
weight(over(k5/finite-personal,punctuation), -0.17).
weight(over(k5/finite-personal,separator), -0.17).
weight(over(k5/finite-personal,verb), -0.11).
weight(over(k5/verb-conditional,punctuation), -0.09).
weight(over(k5/verb-conditional,separator), -0.09).
weight(over(k5/verb-conditional,subordinator), -0.09).
weight(over(k5/verb-future,adverb), -0.15).
weight(over(k5/verb-future,case(1)), -0.12).
weight(over(k5/verb-future,case(2)), -0.05).
weight(over(k5/verb-future,case(other)), -0.08).
weight(over(k5/verb-future,conjunction), -0.05).
weight(over(k5/verb-future,noun), -0.19).
weight(over(k5/verb-future,preposition), -0.08).
weight(over(k5/verb-future,pronoun), -0.05).
weight(over(k5/verb-future,punctuation), -0.21).
weight(over(k5/verb-future,separator), -0.23).
weight(over(k5/verb-imperative,adjective), -0.06).
weight(over(k5/verb-imperative,case(7)), 0.08).
weight(over(k5/verb-imperative,case(other)), 0.06).
weight(over(k5/verb-imperative,noun), 0.06).
weight(over(k5/verb-imperative,preposition), -0.06).
weight(over(k5/verb-imperative,pronoun), 0.06).
weight(over(k5/verb-imperative,punctuation), -0.18).
weight(over(k5/verb-imperative,separator), -0.18).
weight(over(k5/verb-infinitive,adjective), -0.04).
weight(over(k5/verb-infinitive,be), -0.07).
weight(over(k5/verb-infinitive,case(1)), -0.29).
weight(over(k5/verb-infinitive,case(2)), 0.09).
weight(over(k5/verb-infinitive,case(7)), -0.14).
weight(over(k5/verb-infinitive,case(other)), 0.14).
weight(over(k5/verb-infinitive,finite), -0.16).
weight(over(k5/verb-infinitive,has_own_infinitive), -0.26).
weight(over(k5/verb-infinitive,infinitive), -0.08).
weight(over(k5/verb-infinitive,k5), -0.13).
weight(over(k5/verb-infinitive,modal), -0.1).
weight(over(k5/verb-infinitive,noun), 0.06).
weight(over(k5/verb-infinitive,passes_on_infinitive), 0.2).
weight(over(k5/verb-infinitive,past), -0.08).
weight(over(k5/verb-infinitive,preposition), 0.2).
weight(over(k5/verb-infinitive,present), -0.11).
weight(over(k5/verb-infinitive,pronoun), 0.12).
weight(over(k5/verb-infinitive,punctuation), -0.3).
weight(over(k5/verb-infinitive,reflex_pron), -0.11).
weight(over(k5/verb-infinitive,reflexive), -0.11).
weight(over(k5/verb-infinitive,separator), -0.13).
weight(over(k5/verb-infinitive,verb), -0.21).
weight(over(k5/verb-none,adjective), -0.37).
weight(over(k5/verb-none,adverb), -0.12).
weight(over(k5/verb-none,case(1)), -0.19).
weight(over(k5/verb-none,case(2)), -0.2).
weight(over(k5/verb-none,case(7)), -0.07).
weight(over(k5/verb-none,case(other)), -0.42).
weight(over(k5/verb-none,conjunction), -0.26).
weight(over(k5/verb-none,deverbal), -0.18).
weight(over(k5/verb-none,has_own_infinitive), -0.05).
weight(over(k5/verb-none,infinitive), -0.08).
weight(over(k5/verb-none,noun), -0.49).
weight(over(k5/verb-none,past), -0.06).
weight(over(k5/verb-none,preposition), -0.21).
weight(over(k5/verb-none,present), 0.09).
weight(over(k5/verb-none,pronoun), -0.09).
weight(over(k5/verb-none,punctuation), -0.36).
weight(over(k5/verb-none,reflex_pron), -0.06).
weight(over(k5/verb-none,reflexive), -0.06).
weight(over(k5/verb-none,separator), -0.49).
weight(over(k5/verb-none,subordinator), -0.06).
weight(over(k5/verb-passive,adjective), -0.08).
weight(over(k5/verb-passive,be), -0.08).
weight(over(k5/verb-passive,case(1)), -0.06).
weight(over(k5/verb-passive,case(2)), -0.12).
weight(over(k5/verb-passive,case(7)), -0.05).
weight(over(k5/verb-passive,case(other)), -0.12).
weight(over(k5/verb-passive,conjunction), -0.12).
weight(over(k5/verb-passive,finite), -0.11).
weight(over(k5/verb-passive,modal), -0.07).
weight(over(k5/verb-passive,noun), -0.15).
weight(over(k5/verb-passive,past), -0.08).
weight(over(k5/verb-passive,preposition), -0.12).
weight(over(k5/verb-passive,present), -0.05).
weight(over(k5/verb-passive,pronoun), -0.09).
weight(over(k5/verb-passive,punctuation), -0.15).
weight(over(k5/verb-passive,relative), -0.06).
weight(over(k5/verb-passive,separator), -0.21).
weight(over(k5/verb-passive,subordinator), -0.05).
weight(over(k5/verb-passive,verb), -0.11).
weight(over(k5/verb-past,adjective), -0.15).
weight(over(k5/verb-past,adverb), -0.11).
weight(over(k5/verb-past,be), 0.17).
weight(over(k5/verb-past,case(1)), -0.14).
weight(over(k5/verb-past,case(2)), -0.13).
weight(over(k5/verb-past,case(7)), -0.12).
weight(over(k5/verb-past,case(other)), -0.25).
weight(over(k5/verb-past,cond), -0.12).
weight(over(k5/verb-past,conditional), -0.12).
weight(over(k5/verb-past,conjunction), -0.07).
weight(over(k5/verb-past,finite), 0.04).
weight(over(k5/verb-past,infinitive), 0.25).
weight(over(k5/verb-past,k5), 0.18).
weight(over(k5/verb-past,modal), -0.08).
weight(over(k5/verb-past,noun), -0.3).
weight(over(k5/verb-past,passive), -0.09).
weight(over(k5/verb-past,past), -0.14).
weight(over(k5/verb-past,personal), 0.12).
weight(over(k5/verb-past,preposition), -0.24).
weight(over(k5/verb-past,pronoun), -0.16).
weight(over(k5/verb-past,subordinator), -0.17).
weight(over(k5/verb-past,verb), 0.11).
weight(over(k5/verb-personal,punctuation), 0.23).
weight(over(k5/verb-personal,separator), 0.23).
weight(over(k5/verb-present,adjective), -0.32).
weight(over(k5/verb-present,adverb), -0.08).
weight(over(k5/verb-present,case(1)), -0.19).
weight(over(k5/verb-present,case(2)), -0.25).
weight(over(k5/verb-present,case(7)), -0.14).
weight(over(k5/verb-present,case(other)), -0.19).
weight(over(k5/verb-present,conjunction), -0.19).
weight(over(k5/verb-present,deverbal), -0.06).
weight(over(k5/verb-present,finite), -0.07).
weight(over(k5/verb-present,has_own_infinitive), -0.05).
weight(over(k5/verb-present,noun), -0.47).
weight(over(k5/verb-present,preposition), -0.25).
weight(over(k5/verb-present,present), -0.07).
weight(over(k5/verb-present,pronoun), -0.16).
weight(over(k5/verb-present,punctuation), -0.32).
weight(over(k5/verb-present,reflex_pron), 0.05).
weight(over(k5/verb-present,reflexive), 0.05).
weight(over(k5/verb-present,relative), -0.11).
weight(over(k5/verb-present,separator), -0.39).
weight(over(k5/verb-present,subordinator), -0.08).
weight(over(k5/verb-present,verb), -0.09).
weight(over(modal/finite-future,adverb), -0.07).
weight(over(modal/finite-future,noun), -0.07).
weight(over(modal/finite-future,punctuation), -0.07).
weight(over(modal/finite-future,separator), -0.07).
weight(over(modal/finite-infinitive,adjective), 0.08).
weight(over(modal/finite-infinitive,adverb), 0.18).
weight(over(modal/finite-infinitive,be), 0.21).
weight(over(modal/finite-infinitive,case(1)), 0.25).
weight(over(modal/finite-infinitive,case(2)), 0.09).
weight(over(modal/finite-infinitive,case(7)), -0.14).
weight(over(modal/finite-infinitive,cond), -0.18).
weight(over(modal/finite-infinitive,conditional), -0.18).
weight(over(modal/finite-infinitive,conjunction), 0.21).
weight(over(modal/finite-infinitive,finite), 0.17).
weight(over(modal/finite-infinitive,has_own_infinitive), -0.56).
weight(over(modal/finite-infinitive,infinitive), -0.13).
weight(over(modal/finite-infinitive,k5), -0.21).
weight(over(modal/finite-infinitive,modal), 0.04).
weight(over(modal/finite-infinitive,noun), -0.07).
weight(over(modal/finite-infinitive,numeral), 0.16).
weight(over(modal/finite-infinitive,particle), 0.1).
weight(over(modal/finite-infinitive,passes_on_infinitive), 0.08).
weight(over(modal/finite-infinitive,passive), -0.07).
weight(over(modal/finite-infinitive,past), 0.12).
weight(over(modal/finite-infinitive,personal), 0.2).
weight(over(modal/finite-infinitive,preposition), -0.13).
weight(over(modal/finite-infinitive,present), 0.04).
weight(over(modal/finite-infinitive,pronoun), 0.15).
weight(over(modal/finite-infinitive,punctuation), -0.31).
weight(over(modal/finite-infinitive,reflex_pron), 0.14).
weight(over(modal/finite-infinitive,reflexive), 0.14).
weight(over(modal/finite-infinitive,relative), -0.13).
weight(over(modal/finite-infinitive,separator), -0.09).
weight(over(modal/finite-infinitive,subordinator), 0.12).
weight(over(modal/finite-infinitive,verb), 0.11).
weight(over(modal/finite-none,adjective), -0.05).
weight(over(modal/finite-none,adverb), -0.05).
weight(over(modal/finite-none,be), 0.15).
weight(over(modal/finite-none,case(1)), 0.04).
weight(over(modal/finite-none,case(other)), -0.1).
weight(over(modal/finite-none,conjunction), -0.11).
weight(over(modal/finite-none,finite), 0.13).
weight(over(modal/finite-none,has_own_infinitive), -0.16).
weight(over(modal/finite-none,infinitive), -0.28).
weight(over(modal/finite-none,k5), -0.29).
weight(over(modal/finite-none,noun), -0.26).
weight(over(modal/finite-none,preposition), -0.05).
weight(over(modal/finite-none,pronoun), 0.05).
weight(over(modal/finite-none,punctuation), -0.22).
weight(over(modal/finite-none,separator), -0.27).
weight(over(modal/finite-none,subordinator), -0.08).
weight(over(modal/finite-none,verb), -0.05).
weight(over(modal/finite-passive,adverb), -0.28).
weight(over(modal/finite-passive,be), -0.24).
weight(over(modal/finite-passive,case(other)), -0.14).
weight(over(modal/finite-passive,infinitive), -0.24).
weight(over(modal/finite-passive,noun), -0.24).
weight(over(modal/finite-passive,preposition), -0.14).
weight(over(modal/finite-passive,pronoun), -0.26).
weight(over(modal/finite-passive,punctuation), -0.07).
weight(over(modal/finite-passive,separator), -0.09).
weight(over(modal/finite-passive,verb), -0.24).
weight(over(modal/finite-personal,punctuation), -0.08).
weight(over(modal/finite-personal,separator), -0.08).
weight(over(modal/verb-infinitive,adjective), 0.24).
weight(over(modal/verb-infinitive,case(other)), 0.16).
weight(over(modal/verb-infinitive,conjunction), -0.18).
weight(over(modal/verb-infinitive,noun), 0.24).
weight(over(modal/verb-infinitive,separator), -0.18).
weight(over(modal/verb-passive,adjective), -0.14).
weight(over(modal/verb-passive,case(other)), -0.14).
weight(over(modal/verb-passive,noun), -0.14).
weight(over(modal/verb-present,punctuation), -0.08).
weight(over(modal/verb-present,separator), -0.08).
weight(over(reflex_pron/reflex_pron-conditional,adverb), -0.06).
weight(over(reflex_pron/reflex_pron-conditional,finite), -0.06).
weight(over(reflex_pron/reflex_pron-conditional,k5), -0.06).
weight(over(reflex_pron/reflex_pron-conditional,noun), -0.05).
weight(over(reflex_pron/reflex_pron-conditional,past), -0.05).
weight(over(reflex_pron/reflex_pron-conditional,punctuation), -0.07).
weight(over(reflex_pron/reflex_pron-conditional,separator), -0.07).
weight(over(reflex_pron/reflex_pron-conditional,verb), -0.06).
weight(over(reflex_pron/reflex_pron-imperative,case(other)), -0.04).
weight(over(reflex_pron/reflex_pron-imperative,noun), -0.08).
weight(over(reflex_pron/reflex_pron-imperative,punctuation), -0.08).
weight(over(reflex_pron/reflex_pron-imperative,separator), -0.08).
weight(over(reflex_pron/reflex_pron-infinitive,adjective), -0.05).
weight(over(reflex_pron/reflex_pron-infinitive,adverb), -0.18).
weight(over(reflex_pron/reflex_pron-infinitive,be), 0.08).
weight(over(reflex_pron/reflex_pron-infinitive,case(1)), -0.21).
weight(over(reflex_pron/reflex_pron-infinitive,case(2)), -0.14).
weight(over(reflex_pron/reflex_pron-infinitive,case(7)), 0.19).
weight(over(reflex_pron/reflex_pron-infinitive,case(other)), 0.16).
weight(over(reflex_pron/reflex_pron-infinitive,cond), -0.06).
weight(over(reflex_pron/reflex_pron-infinitive,conditional), -0.06).
weight(over(reflex_pron/reflex_pron-infinitive,conjunction), 0.05).
weight(over(reflex_pron/reflex_pron-infinitive,finite), 0.14).
weight(over(reflex_pron/reflex_pron-infinitive,future), 0.28).
weight(over(reflex_pron/reflex_pron-infinitive,has_own_infinitive), -0.41).
weight(over(reflex_pron/reflex_pron-infinitive,infinitive), -0.38).
weight(over(reflex_pron/reflex_pron-infinitive,k5), -0.48).
weight(over(reflex_pron/reflex_pron-infinitive,modal), 0.26).
weight(over(reflex_pron/reflex_pron-infinitive,noun), 0.04).
weight(over(reflex_pron/reflex_pron-infinitive,numeral), -0.32).
weight(over(reflex_pron/reflex_pron-infinitive,particle), 0.16).
weight(over(reflex_pron/reflex_pron-infinitive,past), -0.1).
weight(over(reflex_pron/reflex_pron-infinitive,preposition), 0.1).
weight(over(reflex_pron/reflex_pron-infinitive,present), 0.1).
weight(over(reflex_pron/reflex_pron-infinitive,pronoun), 0.22).
weight(over(reflex_pron/reflex_pron-infinitive,punctuation), -0.16).
weight(over(reflex_pron/reflex_pron-infinitive,reflex_pron), -0.21).
weight(over(reflex_pron/reflex_pron-infinitive,reflexive), -0.21).
weight(over(reflex_pron/reflex_pron-infinitive,relative), -0.09).
weight(over(reflex_pron/reflex_pron-infinitive,separator), -0.15).
weight(over(reflex_pron/reflex_pron-infinitive,subordinator), -0.1).
weight(over(reflex_pron/reflex_pron-infinitive,verb), 0.09).
weight(over(reflex_pron/reflex_pron-passive,adjective), -0.07).
weight(over(reflex_pron/reflex_pron-passive,adverb), -0.05).
weight(over(reflex_pron/reflex_pron-passive,be), -0.17).
weight(over(reflex_pron/reflex_pron-passive,case(1)), -0.07).
weight(over(reflex_pron/reflex_pron-passive,case(2)), -0.12).
weight(over(reflex_pron/reflex_pron-passive,case(7)), -0.12).
weight(over(reflex_pron/reflex_pron-passive,case(other)), -0.16).
weight(over(reflex_pron/reflex_pron-passive,finite), -0.17).
weight(over(reflex_pron/reflex_pron-passive,k5), -0.07).
weight(over(reflex_pron/reflex_pron-passive,noun), -0.17).
weight(over(reflex_pron/reflex_pron-passive,preposition), -0.13).
weight(over(reflex_pron/reflex_pron-passive,present), -0.17).
weight(over(reflex_pron/reflex_pron-passive,pronoun), -0.1).
weight(over(reflex_pron/reflex_pron-passive,punctuation), -0.11).
weight(over(reflex_pron/reflex_pron-passive,separator), -0.12).
weight(over(reflex_pron/reflex_pron-passive,verb), -0.17).
weight(over(reflex_pron/reflex_pron-past,adjective), 0.05).
weight(over(reflex_pron/reflex_pron-past,adverb), 0.17).
weight(over(reflex_pron/reflex_pron-past,be), -0.07).
weight(over(reflex_pron/reflex_pron-past,case(2)), 0.09).
weight(over(reflex_pron/reflex_pron-past,case(7)), -0.13).
weight(over(reflex_pron/reflex_pron-past,case(other)), -0.08).
weight(over(reflex_pron/reflex_pron-past,conjunction), -0.19).
weight(over(reflex_pron/reflex_pron-past,finite), -0.33).
weight(over(reflex_pron/reflex_pron-past,has_own_infinitive), -0.08).
weight(over(reflex_pron/reflex_pron-past,infinitive), 0.09).
weight(over(reflex_pron/reflex_pron-past,k5), -0.08).
weight(over(reflex_pron/reflex_pron-past,noun), -0.12).
weight(over(reflex_pron/reflex_pron-past,past), -0.25).
weight(over(reflex_pron/reflex_pron-past,preposition), -0.12).
weight(over(reflex_pron/reflex_pron-past,present), -0.11).
weight(over(reflex_pron/reflex_pron-past,punctuation), -0.45).
weight(over(reflex_pron/reflex_pron-past,relative), -0.08).
weight(over(reflex_pron/reflex_pron-past,separator), -0.54).
weight(over(reflex_pron/reflex_pron-past,subordinator), -0.12).
weight(over(reflex_pron/reflex_pron-past,verb), -0.1).
weight(over(reflex_pron/reflex_pron-present,adjective), -0.15).
weight(over(reflex_pron/reflex_pron-present,adverb), -0.11).
weight(over(reflex_pron/reflex_pron-present,case(1)), 0.16).
weight(over(reflex_pron/reflex_pron-present,case(2)), -0.11).
weight(over(reflex_pron/reflex_pron-present,case(7)), 0.17).
weight(over(reflex_pron/reflex_pron-present,case(other)), -0.09).
weight(over(reflex_pron/reflex_pron-present,conjunction), -0.07).
weight(over(reflex_pron/reflex_pron-present,deverbal), -0.2).
weight(over(reflex_pron/reflex_pron-present,finite), -0.47).
weight(over(reflex_pron/reflex_pron-present,has_own_infinitive), 0.12).
weight(over(reflex_pron/reflex_pron-present,infinitive), -0.17).
weight(over(reflex_pron/reflex_pron-present,k5), -0.5).
weight(over(reflex_pron/reflex_pron-present,modal), -0.09).
weight(over(reflex_pron/reflex_pron-present,noun), 0.13).
weight(over(reflex_pron/reflex_pron-present,numeral), -0.07).
weight(over(reflex_pron/reflex_pron-present,particle), 0.08).
weight(over(reflex_pron/reflex_pron-present,past), -0.11).
weight(over(reflex_pron/reflex_pron-present,preposition), 0.07).
weight(over(reflex_pron/reflex_pron-present,present), -0.44).
weight(over(reflex_pron/reflex_pron-present,pronoun), 0.3).
weight(over(reflex_pron/reflex_pron-present,punctuation), -0.12).
weight(over(reflex_pron/reflex_pron-present,reflex_pron), -0.22).
weight(over(reflex_pron/reflex_pron-present,reflexive), -0.22).
weight(over(reflex_pron/reflex_pron-present,relative), -0.23).
weight(over(reflex_pron/reflex_pron-present,separator), -0.1).
weight(over(reflex_pron/reflex_pron-present,subordinator), 0.11).
weight(over(reflex_pron/reflex_pron-present,verb), -0.5).
weight(resumed, -0.54).
weight(second(be/future,be), -0.07).
weight(second(be/future,case(other)), 0.16).
weight(second(be/future,finite), -0.12).
weight(second(be/future,infinitive), 0.23).
weight(second(be/future,k5), 0.24).
weight(second(be/future,lemma(být)), -0.07).
weight(second(be/future,lemma(hledat)), -0.11).
weight(second(be/future,lemma(hořet)), -0.05).
weight(second(be/future,lemma(moci)), -0.05).
weight(second(be/future,lemma(napomáhat)), 0.08).
weight(second(be/future,lemma(orientovat)), 0.06).
weight(second(be/future,lemma(ověřovat)), 0.13).
weight(second(be/future,lemma(podílet)), 0.2).
weight(second(be/future,lemma(pokračovat)), 0.06).
weight(second(be/future,lemma(prohlubovat)), 0.05).
weight(second(be/future,lemma(přispět)), -0.06).
weight(second(be/future,lemma(rozvíjet)), -0.07).
weight(second(be/future,lemma(se)), 0.16).
weight(second(be/future,lemma(sestavovat)), 0.07).
weight(second(be/future,lemma(uplatňovat)), 0.11).
weight(second(be/future,lemma(usilovat)), 0.09).
weight(second(be/future,lemma(využít)), -0.05).
weight(second(be/future,lemma(věnovat)), 0.08).
weight(second(be/future,lemma(znát)), 0.05).
weight(second(be/future,lemma(účtovaný)), 0.07).
weight(second(be/future,lemma(účtovat)), 0.13).
weight(second(be/future,modal), -0.1).
weight(second(be/future,passive), 0.19).
weight(second(be/future,present), -0.12).
weight(second(be/future,reflex_pron), 0.16).
weight(second(be/future,reflexive), 0.16).
weight(second(be/future,verb), 0.21).
weight(second(be/infinitive,case(other)), -0.08).
weight(second(be/infinitive,k5), 0.21).
weight(second(be/infinitive,lemma(chtít)), 0.14).
weight(second(be/infinitive,lemma(mít)), -0.05).
weight(second(be/infinitive,lemma(obchodovaný)), 0.04).
weight(second(be/infinitive,lemma(podepsaný)), 0.07).
weight(second(be/infinitive,lemma(použitý)), 0.07).
weight(second(be/infinitive,lemma(připojený)), 0.12).
weight(second(be/infinitive,lemma(se)), -0.08).
weight(second(be/infinitive,lemma(uvedený)), 0.08).
weight(second(be/infinitive,lemma(vést)), -0.06).
weight(second(be/infinitive,passive), 0.25).
weight(second(be/infinitive,past), 0.14).
weight(second(be/infinitive,present), -0.15).
weight(second(be/infinitive,reflex_pron), -0.08).
weight(second(be/infinitive,reflexive), -0.08).
weight(second(be/infinitive,verb), 0.19).
weight(second(be/past,be), -0.13).
weight(second(be/past,case(other)), -0.17).
weight(second(be/past,cond), -0.04).
weight(second(be/past,conditional), -0.04).
weight(second(be/past,finite), -0.23).
weight(second(be/past,infinitive), -0.28).
weight(second(be/past,lemma(být)), -0.17).
weight(second(be/past,lemma(oceněný)), 0.17).
weight(second(be/past,lemma(se)), -0.17).
weight(second(be/past,lemma(sestavený)), 0.07).
weight(second(be/past,lemma(stanovený)), 0.06).
weight(second(be/past,lemma(určit)), -0.23).
weight(second(be/past,lemma(uvedený)), 0.04).
weight(second(be/past,lemma(uzavřený)), 0.07).
weight(second(be/past,lemma(vypracovaný)), 0.04).
weight(second(be/past,lemma(účtovaný)), -0.09).
weight(second(be/past,passive), 0.39).
weight(second(be/past,past), -0.17).
weight(second(be/past,personal), -0.08).
weight(second(be/past,reflex_pron), -0.17).
weight(second(be/past,reflexive), -0.17).
weight(second(be/personal,case(other)), 0.05).
weight(second(be/personal,finite), 0.17).
weight(second(be/personal,imperative), 0.06).
weight(second(be/personal,k5), 0.16).
weight(second(be/personal,lemma(chtít)), 0.07).
weight(second(be/personal,lemma(mít)), 0.06).
weight(second(be/personal,lemma(se)), 0.05).
weight(second(be/personal,lemma(vidět)), 0.09).
weight(second(be/personal,modal), 0.09).
weight(second(be/personal,past), 0.16).
weight(second(be/personal,reflex_pron), 0.05).
weight(second(be/personal,reflexive), 0.05).
weight(second(be/personal,verb), 0.19).
weight(second(be/present,be), -0.16).
weight(second(be/present,case(other)), -0.24).
weight(second(be/present,finite), -0.15).
weight(second(be/present,future), -0.15).
weight(second(be/present,infinitive), -0.06).
weight(second(be/present,lemma(být)), -0.16).
weight(second(be/present,lemma(dodržený)), 0.04).
weight(second(be/present,lemma(dodržet)), -0.11).
weight(second(be/present,lemma(dostat)), -0.17).
weight(second(be/present,lemma(dotčený)), 0.09).
weight(second(be/present,lemma(informovat)), -0.31).
weight(second(be/present,lemma(mít)), 0.13).
weight(second(be/present,lemma(obchodovaný)), -0.05).
weight(second(be/present,lemma(oceněný)), 0.08).
weight(second(be/present,lemma(odpisovat)), -0.23).
weight(second(be/present,lemma(oprávněný)), 0.13).
weight(second(be/present,lemma(poskytnout)), 0.15).
weight(second(be/present,lemma(použít)), 0.24).
weight(second(be/present,lemma(používat)), -0.22).
weight(second(be/present,lemma(prokázaný)), 0.19).
weight(second(be/present,lemma(provést)), 0.06).
weight(second(be/present,lemma(přebírat)), -0.07).
weight(second(be/present,lemma(se)), -0.11).
weight(second(be/present,lemma(sestavit)), 0.08).
weight(second(be/present,lemma(sestavovat)), 0.09).
weight(second(be/present,lemma(sjednaný)), 0.2).
weight(second(be/present,lemma(splnit)), 0.09).
weight(second(be/present,lemma(splněný)), 0.17).
weight(second(be/present,lemma(stanovený)), -0.16).
weight(second(be/present,lemma(uložený)), 0.14).
weight(second(be/present,lemma(určený)), 0.08).
weight(second(be/present,lemma(uvedený)), 0.08).
weight(second(be/present,lemma(uvádět)), 0.08).
weight(second(be/present,lemma(uvést)), 0.21).
weight(second(be/present,lemma(uzavřený)), -0.25).
weight(second(be/present,lemma(vedený)), 0.05).
weight(second(be/present,lemma(vyhlášený)), 0.04).
weight(second(be/present,lemma(vyhotovit)), 0.1).
weight(second(be/present,lemma(vyhotovovat)), -0.05).
weight(second(be/present,lemma(vyjádřený)), -0.17).
weight(second(be/present,lemma(vykázaný)), 0.26).
weight(second(be/present,lemma(vypořádat)), -0.08).
weight(second(be/present,lemma(věnovaný)), 0.06).
weight(second(be/present,lemma(věnovat)), -0.06).
weight(second(be/present,lemma(zabezpečovaný)), 0.08).
weight(second(be/present,lemma(zajišťovaný)), -0.12).
weight(second(be/present,lemma(založený)), 0.07).
weight(second(be/present,lemma(zaznamenávat)), 0.12).
weight(second(be/present,lemma(zaúčtovaný)), 0.05).
weight(second(be/present,lemma(zaúčtovat)), -0.05).
weight(second(be/present,lemma(zobrazený)), -0.06).
weight(second(be/present,lemma(zveřejnit)), 0.3).
weight(second(be/present,lemma(získaný)), 0.07).
weight(second(be/present,lemma(získávat)), -0.31).
weight(second(be/present,lemma(účtovat)), 0.16).
weight(second(be/present,modal), 0.14).
weight(second(be/present,passes_on_infinitive), 0.13).
weight(second(be/present,passive), 0.14).
weight(second(be/present,reflex_pron), -0.11).
weight(second(be/present,reflexive), -0.11).
weight(second(cond/conditional,be), 0.18).
weight(second(cond/conditional,case(other)), 0.14).
weight(second(cond/conditional,finite), 0.11).
weight(second(cond/conditional,infinitive), 0.13).
weight(second(cond/conditional,k5), 0.15).
weight(second(cond/conditional,lemma(být)), 0.18).
weight(second(cond/conditional,lemma(dovést)), 0.04).
weight(second(cond/conditional,lemma(dát)), 0.09).
weight(second(cond/conditional,lemma(kmitat)), -0.15).
weight(second(cond/conditional,lemma(moci)), 0.2).
weight(second(cond/conditional,lemma(mít)), 0.08).
weight(second(cond/conditional,lemma(ovlivnit)), 0.24).
weight(second(cond/conditional,lemma(podávat)), 0.06).
weight(second(cond/conditional,lemma(prosvítat)), 0.05).
weight(second(cond/conditional,lemma(přispět)), 0.25).
weight(second(cond/conditional,lemma(se)), 0.12).
weight(second(cond/conditional,lemma(smát)), -0.2).
weight(second(cond/conditional,lemma(strhnout)), 0.08).
weight(second(cond/conditional,lemma(umět)), -0.05).
weight(second(cond/conditional,lemma(určit)), -0.4).
weight(second(cond/conditional,lemma(znít)), 0.18).
weight(second(cond/conditional,modal), 0.25).
weight(second(cond/conditional,passive), 0.21).
weight(second(cond/conditional,past), 0.11).
weight(second(cond/conditional,reflex_pron), 0.14).
weight(second(cond/conditional,reflexive), 0.14).
weight(second(cond/conditional,verb), 0.25).
weight(second(k5/imperative,case(other)), 0.08).
weight(second(k5/imperative,lemma(se)), 0.08).
weight(second(k5/imperative,modal), -0.06).
weight(second(k5/imperative,reflex_pron), 0.08).
weight(second(k5/imperative,reflexive), 0.08).
weight(second(k5/infinitive,be), -0.07).
weight(second(k5/infinitive,cond), -0.11).
weight(second(k5/infinitive,conditional), -0.11).
weight(second(k5/infinitive,finite), 0.09).
weight(second(k5/infinitive,future), 0.1).
weight(second(k5/infinitive,has_own_infinitive), -0.3).
weight(second(k5/infinitive,imperative), 0.05).
weight(second(k5/infinitive,infinitive), -0.45).
weight(second(k5/infinitive,k5), -0.33).
weight(second(k5/infinitive,lemma(být)), -0.09).
weight(second(k5/infinitive,lemma(chtít)), 0.13).
weight(second(k5/infinitive,lemma(dát)), -0.26).
weight(second(k5/infinitive,lemma(jet)), -0.05).
weight(second(k5/infinitive,lemma(lze)), -0.3).
weight(second(k5/infinitive,lemma(moci)), 0.23).
weight(second(k5/infinitive,lemma(mít)), -0.25).
weight(second(k5/infinitive,lemma(nechat)), 0.09).
weight(second(k5/infinitive,lemma(označovat)), -0.05).
weight(second(k5/infinitive,lemma(potřebovat)), -0.04).
weight(second(k5/infinitive,lemma(provést)), -0.08).
weight(second(k5/infinitive,lemma(připravený)), -0.05).
weight(second(k5/infinitive,lemma(rozhodnout)), -0.11).
weight(second(k5/infinitive,lemma(sdružovat)), -0.09).
weight(second(k5/infinitive,lemma(stanovit)), -0.04).
weight(second(k5/infinitive,lemma(umět)), 0.19).
weight(second(k5/infinitive,lemma(určit)), -0.06).
weight(second(k5/infinitive,lemma(vést)), -0.11).
weight(second(k5/infinitive,lemma(zdůraznit)), 0.24).
weight(second(k5/infinitive,modal), 0.13).
weight(second(k5/infinitive,passive), -0.21).
weight(second(k5/infinitive,past), 0.12).
weight(second(k5/infinitive,present), -0.14).
weight(second(k5/infinitive,verb), -0.14).
weight(second(k5/passive,case(other)), -0.28).
weight(second(k5/passive,finite), -0.08).
weight(second(k5/passive,future), -0.06).
weight(second(k5/passive,infinitive), 0.07).
weight(second(k5/passive,lemma(odpisovat)), -0.08).
weight(second(k5/passive,lemma(požádat)), -0.09).
weight(second(k5/passive,lemma(přestat)), -0.09).
weight(second(k5/passive,lemma(se)), -0.28).
weight(second(k5/passive,lemma(sáhnout)), -0.18).
weight(second(k5/passive,lemma(účtovat)), 0.23).
weight(second(k5/passive,modal), -0.13).
weight(second(k5/passive,passive), -0.17).
weight(second(k5/passive,past), 0.04).
weight(second(k5/passive,personal), -0.1).
weight(second(k5/passive,present), -0.08).
weight(second(k5/passive,reflex_pron), -0.28).
weight(second(k5/passive,reflexive), -0.28).
weight(second(k5/past,finite), 0.05).
weight(second(k5/past,infinitive), -0.17).
weight(second(k5/past,k5), -0.16).
weight(second(k5/past,lemma(aby)), -0.09).
weight(second(k5/past,lemma(pokračovat)), 0.2).
weight(second(k5/past,lemma(zhnusený)), -0.18).
weight(second(k5/past,passive), -0.18).
weight(second(k5/past,past), -0.07).
weight(second(k5/past,personal), 0.2).
weight(second(k5/past,verb), -0.12).
weight(second(k5/present,be), -0.24).
weight(second(k5/present,finite), -0.21).
weight(second(k5/present,future), -0.21).
weight(second(k5/present,infinitive), -0.6).
weight(second(k5/present,k5), -0.59).
weight(second(k5/present,lemma(být)), -0.24).
weight(second(k5/present,lemma(dát)), -0.13).
weight(second(k5/present,lemma(nařasit)), -0.08).
weight(second(k5/present,lemma(odpisovat)), -0.11).
weight(second(k5/present,lemma(použít)), -0.19).
weight(second(k5/present,lemma(prokázat)), -0.1).
weight(second(k5/present,lemma(přiřadit)), -0.09).
weight(second(k5/present,lemma(vyplácet)), -0.05).
weight(second(k5/present,lemma(vzbouzet)), -0.05).
weight(second(k5/present,lemma(zahrnout)), -0.09).
weight(second(k5/present,lemma(zjistit)), -0.09).
weight(second(k5/present,lemma(účtovat)), -0.07).
weight(second(k5/present,lemma(členit)), -0.1).
weight(second(k5/present,modal), -0.14).
weight(second(k5/present,passive), -0.11).
weight(second(k5/present,verb), -0.67).
weight(second(k5/transgressive,case(other)), -0.05).
weight(second(k5/transgressive,lemma(se)), -0.05).
weight(second(k5/transgressive,reflex_pron), -0.05).
weight(second(k5/transgressive,reflexive), -0.05).
weight(second(modal/imperative,infinitive), 0.09).
weight(second(modal/imperative,k5), 0.12).
weight(second(modal/imperative,verb), 0.09).
weight(second(modal/infinitive,be), -0.04).
weight(second(modal/infinitive,case(other)), -0.1).
weight(second(modal/infinitive,finite), -0.19).
weight(second(modal/infinitive,infinitive), 0.15).
weight(second(modal/infinitive,k5), -0.16).
weight(second(modal/infinitive,lemma(být)), -0.05).
weight(second(modal/infinitive,lemma(ověřenuý)), -0.27).
weight(second(modal/infinitive,lemma(rozhodnout)), -0.05).
weight(second(modal/infinitive,lemma(se)), 0.16).
weight(second(modal/infinitive,modal), -0.12).
weight(second(modal/infinitive,passive), -0.28).
weight(second(modal/infinitive,past), -0.12).
weight(second(modal/infinitive,present), -0.12).
weight(second(modal/infinitive,reflex_pron), 0.16).
weight(second(modal/infinitive,reflexive), 0.16).
weight(second(modal/infinitive,verb), -0.22).
weight(second(modal/past,case(other)), 0.18).
weight(second(modal/past,finite), 0.24).
weight(second(modal/past,k5), -0.07).
weight(second(modal/past,lemma(obchodovaný)), -0.28).
weight(second(modal/past,lemma(poslat)), 0.11).
weight(second(modal/past,lemma(pozvednout)), 0.09).
weight(second(modal/past,lemma(se)), 0.18).
weight(second(modal/past,lemma(strhnout)), 0.1).
weight(second(modal/past,lemma(ukončit)), 0.14).
weight(second(modal/past,lemma(vést)), 0.05).
weight(second(modal/past,lemma(říci)), 0.12).
weight(second(modal/past,modal), 0.18).
weight(second(modal/past,passive), -0.3).
weight(second(modal/past,past), 0.06).
weight(second(modal/past,personal), 0.23).
weight(second(modal/past,reflex_pron), 0.18).
weight(second(modal/past,reflexive), 0.18).
weight(second(modal/past,verb), -0.06).
weight(second(modal/present,be), -0.06).
weight(second(modal/present,case(other)), -0.04).
weight(second(modal/present,finite), -0.09).
weight(second(modal/present,future), -0.09).
weight(second(modal/present,infinitive), 0.22).
weight(second(modal/present,k5), 0.17).
weight(second(modal/present,lemma(být)), -0.06).
weight(second(modal/present,lemma(dojít)), 0.12).
weight(second(modal/present,lemma(dokončit)), 0.05).
weight(second(modal/present,lemma(držet)), -0.26).
weight(second(modal/present,lemma(hnát)), 0.05).
weight(second(modal/present,lemma(najít)), -0.13).
weight(second(modal/present,lemma(obsahovat)), 0.26).
weight(second(modal/present,lemma(odpisovat)), 0.19).
weight(second(modal/present,lemma(otevřít)), -0.15).
weight(second(modal/present,lemma(ovlivnit)), 0.07).
weight(second(modal/present,lemma(podrobit)), -0.2).
weight(second(modal/present,lemma(postupovat)), -0.07).
weight(second(modal/present,lemma(použitý)), -0.31).
weight(second(modal/present,lemma(provádět)), 0.17).
weight(second(modal/present,lemma(přejít)), 0.07).
weight(second(modal/present,lemma(rovnat)), 0.07).
weight(second(modal/present,lemma(rozhodnout)), 0.18).
weight(second(modal/present,lemma(se)), -0.04).
weight(second(modal/present,lemma(sestavit)), -0.09).
weight(second(modal/present,lemma(splnit)), 0.17).
weight(second(modal/present,lemma(splňovat)), -0.14).
weight(second(modal/present,lemma(spojit)), 0.08).
weight(second(modal/present,lemma(stanovit)), 0.1).
weight(second(modal/present,lemma(tkát)), 0.06).
weight(second(modal/present,lemma(udržet)), 0.19).
weight(second(modal/present,lemma(uplatnit)), 0.06).
weight(second(modal/present,lemma(určit)), 0.17).
weight(second(modal/present,lemma(uvedený)), -0.28).
weight(second(modal/present,lemma(uvádět)), -0.18).
weight(second(modal/present,lemma(uvést)), 0.24).
weight(second(modal/present,lemma(vidět)), -0.12).
weight(second(modal/present,lemma(vydat)), 0.07).
weight(second(modal/present,lemma(vést)), 0.06).
weight(second(modal/present,lemma(věnovat)), 0.04).
weight(second(modal/present,lemma(zajistit)), 0.21).
weight(second(modal/present,lemma(změnit)), 0.24).
weight(second(modal/present,lemma(zvolit)), -0.08).
weight(second(modal/present,lemma(zvát)), -0.05).
weight(second(modal/present,lemma(účtovat)), 0.16).
weight(second(modal/present,modal), 0.13).
weight(second(modal/present,passive), -0.14).
weight(second(modal/present,reflex_pron), -0.04).
weight(second(modal/present,reflexive), -0.04).
weight(second(modal/present,verb), 0.18).
weight(second(reflex_pron/none,be), -0.34).
weight(second(reflex_pron/none,case(7)), -0.34).
weight(second(reflex_pron/none,cond), -0.1).
weight(second(reflex_pron/none,conditional), -0.1).
weight(second(reflex_pron/none,finite), 0.11).
weight(second(reflex_pron/none,future), 0.09).
weight(second(reflex_pron/none,has_own_infinitive), -0.28).
weight(second(reflex_pron/none,imperative), -0.05).
weight(second(reflex_pron/none,infinitive), 0.1).
weight(second(reflex_pron/none,k5), 0.13).
weight(second(reflex_pron/none,lemma(být)), -0.36).
weight(second(reflex_pron/none,lemma(chodit)), -0.06).
weight(second(reflex_pron/none,lemma(chtít)), -0.11).
weight(second(reflex_pron/none,lemma(cvičit)), -0.06).
weight(second(reflex_pron/none,lemma(dojít)), -0.06).
weight(second(reflex_pron/none,lemma(doplnit)), 0.04).
weight(second(reflex_pron/none,lemma(dovést)), 0.13).
weight(second(reflex_pron/none,lemma(dát)), 0.08).
weight(second(reflex_pron/none,lemma(klesat)), -0.23).
weight(second(reflex_pron/none,lemma(kmitat)), 0.06).
weight(second(reflex_pron/none,lemma(lišit)), 0.11).
weight(second(reflex_pron/none,lemma(lze)), -0.3).
weight(second(reflex_pron/none,lemma(milovat)), 0.21).
weight(second(reflex_pron/none,lemma(moci)), 0.29).
weight(second(reflex_pron/none,lemma(muset)), 0.17).
weight(second(reflex_pron/none,lemma(mít)), -0.34).
weight(second(reflex_pron/none,lemma(nabýt)), -0.05).
weight(second(reflex_pron/none,lemma(najít)), -0.08).
weight(second(reflex_pron/none,lemma(navazovat)), -0.04).
weight(second(reflex_pron/none,lemma(ocenit)), 0.07).
weight(second(reflex_pron/none,lemma(oceňovat)), 0.23).
weight(second(reflex_pron/none,lemma(odpisovat)), 0.15).
weight(second(reflex_pron/none,lemma(odpočinout)), 0.05).
weight(second(reflex_pron/none,lemma(odstranit)), 0.09).
weight(second(reflex_pron/none,lemma(ohlašovat)), -0.1).
weight(second(reflex_pron/none,lemma(otevřít)), -0.1).
weight(second(reflex_pron/none,lemma(otrávený)), -0.05).
weight(second(reflex_pron/none,lemma(ovlivnit)), 0.08).
weight(second(reflex_pron/none,lemma(ovládat)), -0.1).
weight(second(reflex_pron/none,lemma(ověřovat)), 0.25).
weight(second(reflex_pron/none,lemma(označovat)), 0.09).
weight(second(reflex_pron/none,lemma(platit)), -0.32).
weight(second(reflex_pron/none,lemma(plnit)), 0.04).
weight(second(reflex_pron/none,lemma(podílet)), 0.22).
weight(second(reflex_pron/none,lemma(pohlížet)), 0.2).
weight(second(reflex_pron/none,lemma(postupovat)), -0.05).
weight(second(reflex_pron/none,lemma(považovat)), 0.24).
weight(second(reflex_pron/none,lemma(pracovat)), 0.08).
weight(second(reflex_pron/none,lemma(prodloužit)), -0.09).
weight(second(reflex_pron/none,lemma(prohlubovat)), 0.2).
weight(second(reflex_pron/none,lemma(provádět)), 0.13).
weight(second(reflex_pron/none,lemma(provést)), -0.09).
weight(second(reflex_pron/none,lemma(předcházet)), -0.06).
weight(second(reflex_pron/none,lemma(představit)), 0.12).
weight(second(reflex_pron/none,lemma(přijímat)), -0.15).
weight(second(reflex_pron/none,lemma(přizpůsobit)), 0.04).
weight(second(reflex_pron/none,lemma(režírovat)), 0.16).
weight(second(reflex_pron/none,lemma(rovnat)), 0.29).
weight(second(reflex_pron/none,lemma(rozhodnout)), 0.06).
weight(second(reflex_pron/none,lemma(rozumět)), 0.33).
weight(second(reflex_pron/none,lemma(rozvinout)), -0.05).
weight(second(reflex_pron/none,lemma(sbíhat)), 0.05).
weight(second(reflex_pron/none,lemma(sejít)), 0.11).
weight(second(reflex_pron/none,lemma(sestavit)), -0.14).
weight(second(reflex_pron/none,lemma(sestavovat)), 0.27).
weight(second(reflex_pron/none,lemma(shodovat)), 0.2).
weight(second(reflex_pron/none,lemma(sklánět)), -0.06).
weight(second(reflex_pron/none,lemma(snažit)), 0.08).
weight(second(reflex_pron/none,lemma(snižovat)), 0.16).
weight(second(reflex_pron/none,lemma(snést)), 0.1).
weight(second(reflex_pron/none,lemma(snížit)), 0.08).
weight(second(reflex_pron/none,lemma(soustředit)), 0.08).
weight(second(reflex_pron/none,lemma(stanovený)), -0.06).
weight(second(reflex_pron/none,lemma(stanovit)), -0.18).
weight(second(reflex_pron/none,lemma(stát)), 0.35).
weight(second(reflex_pron/none,lemma(stávat)), 0.06).
weight(second(reflex_pron/none,lemma(trvat)), -0.05).
weight(second(reflex_pron/none,lemma(týkat)), 0.15).
weight(second(reflex_pron/none,lemma(udržet)), 0.17).
weight(second(reflex_pron/none,lemma(ukládat)), 0.24).
weight(second(reflex_pron/none,lemma(ukončit)), 0.11).
weight(second(reflex_pron/none,lemma(umět)), 0.06).
weight(second(reflex_pron/none,lemma(uplatnit)), 0.07).
weight(second(reflex_pron/none,lemma(uplatňovat)), 0.25).
weight(second(reflex_pron/none,lemma(určit)), -0.05).
weight(second(reflex_pron/none,lemma(uschovávat)), -0.17).
weight(second(reflex_pron/none,lemma(uskutečnit)), 0.11).
weight(second(reflex_pron/none,lemma(uvádět)), -0.12).
weight(second(reflex_pron/none,lemma(uvést)), -0.07).
weight(second(reflex_pron/none,lemma(uzavřít)), 0.14).
weight(second(reflex_pron/none,lemma(vlnit)), 0.04).
weight(second(reflex_pron/none,lemma(vyhotovovat)), 0.04).
weight(second(reflex_pron/none,lemma(vykazovat)), 0.23).
weight(second(reflex_pron/none,lemma(vykonávat)), -0.04).
weight(second(reflex_pron/none,lemma(vykázat)), 0.05).
weight(second(reflex_pron/none,lemma(vyskytovat)), 0.04).
weight(second(reflex_pron/none,lemma(vytvářet)), 0.06).
weight(second(reflex_pron/none,lemma(vyžadovat)), 0.09).
weight(second(reflex_pron/none,lemma(vzniknout)), -0.04).
weight(second(reflex_pron/none,lemma(vztahovat)), 0.27).
weight(second(reflex_pron/none,lemma(vést)), 0.16).
weight(second(reflex_pron/none,lemma(zahrnutý)), -0.06).
weight(second(reflex_pron/none,lemma(zajistit)), 0.06).
weight(second(reflex_pron/none,lemma(zavazovat)), 0.18).
weight(second(reflex_pron/none,lemma(zaznamenávat)), -0.2).
weight(second(reflex_pron/none,lemma(zaúčtovat)), 0.17).
weight(second(reflex_pron/none,lemma(zdát)), 0.06).
weight(second(reflex_pron/none,lemma(zlatit)), -0.1).
weight(second(reflex_pron/none,lemma(změnit)), 0.14).
weight(second(reflex_pron/none,lemma(zrušit)), 0.22).
weight(second(reflex_pron/none,lemma(zveřejňovat)), -0.05).
weight(second(reflex_pron/none,lemma(zúčtovaný)), -0.13).
weight(second(reflex_pron/none,lemma(zůstat)), -0.05).
weight(second(reflex_pron/none,lemma(účtovat)), 0.11).
weight(second(reflex_pron/none,lemma(činit)), -0.09).
weight(second(reflex_pron/none,lemma(členit)), 0.05).
weight(second(reflex_pron/none,lemma(řešit)), 0.07).
weight(second(reflex_pron/none,lemma(říci)), -0.24).
weight(second(reflex_pron/none,lemma(řídit)), 0.04).
weight(second(reflex_pron/none,modal), 0.12).
weight(second(reflex_pron/none,passive), -0.31).
weight(second(reflex_pron/none,past), 0.16).
weight(second(reflex_pron/none,present), 0.06).
weight(second(reflex_pron/none,verb), 0.08).
weight(words(be/future-be/present), -0.07).
weight(words(be/future-k5/infinitive), 0.23).
weight(words(be/future-k5/passive), 0.19).
weight(words(be/future-modal/present), -0.08).
weight(words(be/future-reflex_pron/none), 0.16).
weight(words(be/infinitive-k5/passive), 0.25).
weight(words(be/infinitive-k5/past), 0.05).
weight(words(be/infinitive-k5/present), -0.1).
weight(words(be/infinitive-modal/past), 0.13).
weight(words(be/infinitive-modal/present), -0.07).
weight(words(be/infinitive-reflex_pron/none), -0.08).
weight(words(be/past-be/past), -0.06).
weight(words(be/past-be/personal), -0.08).
weight(words(be/past-cond/conditional), -0.04).
weight(words(be/past-k5/infinitive), -0.27).
weight(words(be/past-k5/passive), 0.39).
weight(words(be/past-k5/past), -0.13).
weight(words(be/past-reflex_pron/none), -0.17).
weight(words(be/personal-k5/imperative), 0.06).
weight(words(be/personal-k5/past), 0.13).
weight(words(be/personal-modal/past), 0.09).
weight(words(be/personal-reflex_pron/none), 0.05).
weight(words(be/present-be/future), -0.15).
weight(words(be/present-k5/infinitive), -0.08).
weight(words(be/present-k5/passive), 0.14).
weight(words(be/present-modal/infinitive), 0.14).
weight(words(be/present-reflex_pron/none), -0.11).
weight(words(cond/conditional-be/past), 0.18).
weight(words(cond/conditional-k5/infinitive), 0.12).
weight(words(cond/conditional-k5/passive), 0.21).
weight(words(cond/conditional-modal/infinitive), 0.07).
weight(words(cond/conditional-modal/past), 0.22).
weight(words(cond/conditional-reflex_pron/none), 0.14).
weight(words(k5/imperative-modal/infinitive), -0.06).
weight(words(k5/imperative-reflex_pron/none), 0.08).
weight(words(k5/infinitive-be/future), 0.1).
weight(words(k5/infinitive-be/imperative), -0.06).
weight(words(k5/infinitive-be/infinitive), -0.09).
weight(words(k5/infinitive-be/past), -0.18).
weight(words(k5/infinitive-be/present), -0.27).
weight(words(k5/infinitive-cond/conditional), -0.11).
weight(words(k5/infinitive-k5/infinitive), -0.38).
weight(words(k5/infinitive-k5/passive), -0.21).
weight(words(k5/infinitive-k5/past), 0.1).
weight(words(k5/infinitive-k5/present), -0.28).
weight(words(k5/infinitive-modal/imperative), 0.09).
weight(words(k5/infinitive-modal/infinitive), -0.12).
weight(words(k5/infinitive-modal/past), 0.12).
weight(words(k5/infinitive-modal/present), 0.09).
weight(words(k5/passive-be/future), -0.06).
weight(words(k5/passive-be/infinitive), 0.1).
weight(words(k5/passive-be/past), 0.11).
weight(words(k5/passive-be/personal), -0.1).
weight(words(k5/passive-be/present), -0.04).
weight(words(k5/passive-k5/infinitive), 0.05).
weight(words(k5/passive-k5/passive), -0.17).
weight(words(k5/passive-k5/present), -0.08).
weight(words(k5/passive-modal/past), -0.09).
weight(words(k5/passive-reflex_pron/none), -0.28).
weight(words(k5/past-be/infinitive), -0.22).
weight(words(k5/past-be/past), -0.07).
weight(words(k5/past-be/personal), 0.2).
weight(words(k5/past-k5/infinitive), -0.09).
weight(words(k5/past-k5/passive), -0.18).
weight(words(k5/present-be/future), -0.21).
weight(words(k5/present-k5/infinitive), -0.56).
weight(words(k5/present-k5/passive), -0.11).
weight(words(k5/present-modal/infinitive), -0.14).
weight(words(k5/transgressive-reflex_pron/none), -0.05).
weight(words(modal/imperative-k5/infinitive), 0.12).
weight(words(modal/infinitive-be/present), -0.04).
weight(words(modal/infinitive-k5/infinitive), 0.15).
weight(words(modal/infinitive-k5/passive), -0.28).
weight(words(modal/infinitive-k5/present), -0.06).
weight(words(modal/infinitive-modal/past), -0.1).
weight(words(modal/infinitive-modal/present), -0.06).
weight(words(modal/infinitive-reflex_pron/none), 0.16).
weight(words(modal/past-be/infinitive), -0.17).
weight(words(modal/past-be/past), 0.06).
weight(words(modal/past-be/personal), 0.23).
weight(words(modal/past-k5/infinitive), 0.07).
weight(words(modal/past-k5/passive), -0.3).
weight(words(modal/past-modal/infinitive), 0.18).
weight(words(modal/past-reflex_pron/none), 0.18).
weight(words(modal/present-be/future), -0.09).
weight(words(modal/present-be/infinitive), -0.06).
weight(words(modal/present-k5/infinitive), 0.2).
weight(words(modal/present-k5/passive), -0.14).
weight(words(modal/present-modal/infinitive), 0.13).
weight(words(modal/present-reflex_pron/none), -0.04).
weight(words(reflex_pron/none-be/future), 0.09).
weight(words(reflex_pron/none-be/infinitive), -0.23).
weight(words(reflex_pron/none-be/past), -0.08).
weight(words(reflex_pron/none-be/present), -0.33).
weight(words(reflex_pron/none-cond/conditional), -0.1).
weight(words(reflex_pron/none-k5/imperative), -0.05).
weight(words(reflex_pron/none-k5/infinitive), 0.12).
weight(words(reflex_pron/none-k5/passive), -0.31).
weight(words(reflex_pron/none-k5/past), 0.05).
weight(words(reflex_pron/none-k5/present), 0.17).
weight(words(reflex_pron/none-modal/past), 0.19).
