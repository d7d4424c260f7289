:- module('rules_cs', []).
:- encoding(utf8).

% Learned by arbolog from cs_cltt-ud-dev.conllu, cs_cltt-ud-test.conllu, cs_cltt-ud-train.conllu, cs_poetry-ud-test.conllu, cs_cac-ud-dev.conllu.
% The data are UD Czech-CLTT, Czech-Poetry and Czech-CAC, by their Universal Dependencies contributors. Like them, this file is under CC BY-SA 4.0.
% It is read as data.

version(1).
language('cs').

% A class has its word, its form, and its person, number, gender. Words with the same variable agree.
% N/M says that of the M times that the rule applied in training, the words were together N times.

% Seen 1298 times: lze
verb_group(vg(K5), [], 0/0) -->
    k5(K5, present, _, _, _).

% Seen 487 times: se … odpisuje
verb_group(vg(ReflexPron, K5), Gaps, 475/485) -->
    reflex_pron(ReflexPron),
    gap([], Gaps),
    k5(K5, present, _, _, _).

% Seen 391 times: je
verb_group(vg(Be), [], 0/0) -->
    be(Be, present, _, _, _).

% Seen 278 times: nabyla
verb_group(vg(K5), [], 0/0) -->
    k5(K5, past, _, _, _).

% Seen 194 times: mají
verb_group(vg(Modal), [], 0/0) -->
    modal(Modal, present, _, _, _).

% Seen 193 times: použít
verb_group(vg(K5), [], 0/0) -->
    k5(K5, infinitive, _, _, _).

% Seen 167 times: je sestaven
verb_group(vg(Be, K5), Gaps, 159/164) -->
    be(Be, present, _, Nbe, _),
    gap([], Gaps),
    k5(K5, passive, _, N, _),
    {check_num(N, Nbe, Be)}.

% Seen 120 times: může … zohlednit
verb_group(vg(Modal, K5), Gaps, 137/141) -->
    modal(Modal, present, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 96 times: použije se
verb_group(vg(K5, ReflexPron), Gaps, 97/106) -->
    k5(K5, present, _, _, _),
    gap([], Gaps),
    reflex_pron(ReflexPron).

% Seen 75 times: byl … uveden
verb_group(vg(Be, K5), Gaps, 78/79) -->
    be(Be, past, _, N, G),
    gap([], Gaps),
    k5(K5, passive, _, N, G).

% Seen 71 times: zavedena
verb_group(vg(K5), [], 0/0) -->
    k5(K5, passive, _, _, _).

% Seen 71 times: jsou … vést
verb_group(vg(Be, K5), Gaps, 76/80) -->
    be(Be, present, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 44 times: se staly
verb_group(vg(ReflexPron, K5), Gaps, 52/53) -->
    reflex_pron(ReflexPron),
    gap([], Gaps),
    k5(K5, past, _, _, _).

% Seen 37 times: by … ovlivnily
verb_group(vg(Cond, K5), Gaps, 41/44) -->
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
verb_group(vg(Be, K5), Gaps, 39/43) -->
    be(Be, future, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 31 times: Dal
verb_group(vg(Modal), [], 0/0) -->
    modal(Modal, past, _, _, _).

% Seen 26 times: slož
verb_group(vg(K5), [], 0/0) -->
    k5(K5, imperative, _, _, _).

% Seen 25 times: nebyla
verb_group(vg(Be), [], 0/0) -->
    be(Be, past, _, _, _).

% Seen 19 times: nesmějí mít
verb_group(vg(Modal1, Modal2), Gaps, 20/20) -->
    modal(Modal1, present, _, _, _),
    gap([], Gaps),
    modal(Modal2, infinitive, _, _, _).

% Seen 19 times: rozlétla se
verb_group(vg(K5, ReflexPron), [], 19/19) -->
    k5(K5, past, _, _, _),
    reflex_pron(ReflexPron).

% Seen 16 times: nesmí být
verb_group(vg(Modal, Be), Gaps, 19/20) -->
    modal(Modal, present, _, _, _),
    gap([], Gaps),
    be(Be, infinitive, _, _, _).

% Seen 16 times: bude uplatněna
verb_group(vg(Be, K5), Gaps, 15/15) -->
    be(Be, future, _, Nbe, _),
    gap([], Gaps),
    k5(K5, passive, _, N, _),
    {check_num(N, Nbe, Be)}.

% Seen 16 times: bude
verb_group(vg(Be), [], 0/0) -->
    be(Be, future, _, _, _).

% Seen 15 times: se nemusí odpisovat
verb_group(vg(ReflexPron, Modal, K5), Gaps, 15/15) -->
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
verb_group(vg(Be), [], 0/0) -->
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
verb_group(vg(K5, ReflexPron), [], 12/13) -->
    k5(K5, infinitive, _, _, _),
    reflex_pron(ReflexPron).

% Seen 8 times: nech
verb_group(vg(Modal), [], 0/0) -->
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
verb_group(vg(K5), [], 0/0) -->
    k5(K5, transgressive, _, _, _).

% Seen 7 times: žít neumím
verb_group(vg(K5, Modal), [], 7/7) -->
    k5(K5, infinitive, _, _, _),
    modal(Modal, present, _, _, _).

% Seen 6 times: by se … rovnal
verb_group(vg(Cond, ReflexPron, K5), Gaps, 6/6) -->
    cond(Cond, conditional, _, Ncond, _),
    gap([], Gaps1),
    reflex_pron(ReflexPron),
    gap(Gaps1, Gaps),
    k5(K5, past, _, N, _),
    {check_num(N, Ncond, Cond)}.

% Seen 6 times: by byly účtovány
verb_group(vg(Cond, Be, K5), Gaps, 5/5) -->
    cond(Cond, conditional, _, Ncond, _),
    gap([], Gaps1),
    be(Be, past, _, N, G),
    gap(Gaps1, Gaps),
    k5(K5, passive, _, N, G),
    {check_num(N, Ncond, Cond)}.

% Seen 4 times: je … oprávněn účtovat
verb_group(vg(Be, K52, K53), Gaps, 4/5) -->
    be(Be, present, _, Nbe, _),
    gap([], Gaps1),
    k5(K52, passive, _, N, _),
    gap(Gaps1, Gaps),
    k5(K53, infinitive, _, _, _),
    {check_num(N, Nbe, Be)}.

% Seen 4 times: se rozhodla zajistit
verb_group(vg(ReflexPron, Modal, K5), Gaps, 4/5) -->
    reflex_pron(ReflexPron),
    modal(Modal, past, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 4 times: mít
verb_group(vg(Modal), [], 0/0) -->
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
verb_group(vg(Cond), [], 0/0) -->
    cond(Cond, conditional, _, _, _).

% Seen 4 times: chcem se snésti
verb_group(vg(Modal, ReflexPron, K5), Gaps, 4/4) -->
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
verb_group(vg(ReflexPron, Be, K5), Gaps, 3/3) -->
    reflex_pron(ReflexPron),
    be(Be, future, _, _, _),
    gap([], Gaps),
    k5(K5, infinitive, _, _, _).

% Seen 3 times: se vést
verb_group(vg(ReflexPron, K5), [], 11/11) -->
    reflex_pron(ReflexPron),
    k5(K5, infinitive, _, _, _).

% Seen 3 times: nejsou … mít
verb_group(vg(Be, Modal), Gaps, 4/4) -->
    be(Be, present, _, _, _),
    gap([], Gaps),
    modal(Modal, infinitive, _, _, _).

% Seen 3 times: musí být podepsán
verb_group(vg(Modal, Be, K5), [], 2/3) -->
    modal(Modal, present, _, Nmodal, _),
    be(Be, infinitive, _, _, _),
    k5(K5, passive, _, N, _),
    {check_num(N, Nmodal, Modal)}.

% Seen 3 times: zjasnily by
verb_group(vg(K5, Cond), [], 3/3) -->
    k5(K5, past, _, N, _),
    cond(Cond, conditional, _, Ncond, _),
    {check_num(N, Ncond, Cond)}.

% Seen 3 times: budiž
verb_group(vg(Be), [], 0/0) -->
    be(Be, imperative, _, _, _).

% Seen 3 times: zdej se
verb_group(vg(K5, ReflexPron), [], 3/3) -->
    k5(K5, imperative, _, _, _),
    reflex_pron(ReflexPron).

% Seen 2 times: přestaly být
verb_group(vg(Modal, Be), [], 2/2) -->
    modal(Modal, past, _, _, _),
    be(Be, infinitive, _, _, _).

% Seen 2 times: zabraňovala … pokračovat
verb_group(vg(K51, K52), Gaps, 3/3) -->
    k5(K51, past, _, _, _),
    gap([], Gaps),
    k5(K52, infinitive, _, _, _).

% Seen 2 times: ověřeny byly
verb_group(vg(K5, Be), [], 2/2) -->
    k5(K5, passive, _, N, G),
    be(Be, past, _, N, G).

% Seen 2 times: se má
verb_group(vg(ReflexPron, Modal), [], 16/16) -->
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
verb_group(vg(K51, K52), Gaps, 2/10) -->
    k5(K51, present, _, _, _),
    gap([], Gaps),
    k5(K52, infinitive, _, _, _).

% Seen 2 times: být
verb_group(vg(Be), [], 0/0) -->
    be(Be, infinitive, _, _, _).

% Seen 2 times: pomyslit si můžeš
verb_group(vg(K5, ReflexPron, Modal), [], 2/2) -->
    k5(K5, infinitive, _, _, _),
    reflex_pron(ReflexPron),
    modal(Modal, present, _, _, _).

% Seen 2 times: naslouchat budeš
verb_group(vg(K5, Be), [], 2/2) -->
    k5(K5, infinitive, _, _, _),
    be(Be, future, _, _, _).

% Seen 2 times: by se … nemohlo říct
verb_group(vg(Cond, ReflexPron, Modal, K5), Gaps, 2/2) -->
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
verb_group(vg(Modal, Be, K5), Gaps, 1/2) -->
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
verb_group(vg(Be, K5), Gaps, 2/4) -->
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
verb_group(vg(K5, Modal), [], 2/2) -->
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
verb_group(vg(K51, K52), Gaps, 2/3) -->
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
verb_group(vg(K51, K52), [], 1/1) -->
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
verb_group(vg(K5, Be, Modal), Gaps, 0/0) -->
    k5(K5, infinitive, _, _, _),
    gap([], Gaps),
    be(Be, personal, _, Nbe, _),
    modal(Modal, past, _, N, _),
    {check_num(N, Nbe, Be)}.

% Seen once: otráven je
verb_group(vg(K5, Be), [], 1/1) -->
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
verb_group(vg(Cond, Be, K5), Gaps, 1/3) -->
    cond(Cond, conditional, _, Ncond, _),
    gap([], Gaps1),
    be(Be, past, _, N, _),
    gap(Gaps1, Gaps),
    k5(K5, infinitive, _, _, _),
    {check_num(N, Ncond, Cond)}.

% Seen once: připravena … naplnit
verb_group(vg(K51, K52), Gaps, 5/7) -->
    k5(K51, passive, _, _, _),
    gap([], Gaps),
    k5(K52, infinitive, _, _, _).

% Seen once: by … se mohlo
verb_group(vg(Cond, ReflexPron, Modal), Gaps, 1/1) -->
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
verb_group(vg(Be, Modal, K5), [], 1/1) -->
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
verb_group(vg(ReflexPron, K52, K53), [], 1/1) -->
    reflex_pron(ReflexPron),
    k5(K52, past, _, _, _),
    k5(K53, infinitive, _, _, _).

% Seen once: si pořiďte
verb_group(vg(ReflexPron, K5), [], 1/1) -->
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

% Right in 31 of 31.
outsider(Word, Left, Right) :-
    p(Word, first(1), somewhere([case(1)])),
    p(Word, first(1), somewhere([k5])),
    p(Left, first(4), n_times(0, lemma(s))),
    p(Right, first(2), n_times(0, case(2))).

% Right in 41 of 52.
outsider(Word, _, Right) :-
    p(Right, first(1), somewhere([case(7)])),
    p(Word, first(1), n_times(0, verb)),
    p(Right, first(1), n_times(0, case(other))),
    p(Right, somewhere, n_times(0, k5)).

% Right in 8 of 8.
outsider(Word, Left, _) :-
    p(Word, first(1), somewhere([verb])),
    p(Word, first(1), n_times(0, pronoun)),
    p(Left, first(1), somewhere([adjective])).

% Right in 19 of 20.
outsider(Word, Left, _) :-
    p(Word, first(1), somewhere([verb])),
    p(Left, first(4), somewhere([verb])),
    p(Word, first(1), somewhere([present])),
    p(Word, first(1), somewhere([k5])).

% Right in 8 of 8.
outsider(Word, _, Right) :-
    p(Word, first(1), somewhere([case(1)])),
    p(Right, somewhere, n_times(1, finite)),
    p(Right, first(1), n_times(0, preposition)).

% Right in 4 of 5.
outsider(_, _, Right) :-
    p(Right, somewhere, somewhere([lemma(než)])),
    p(Right, first(2), n_times(0, case(1))).

% Right in 6 of 6.
outsider(Word, _, Right) :-
    p(Word, first(1), somewhere([k5])),
    p(Right, first(2), somewhere([finite])),
    p(Right, first(4), somewhere([lemma(',')])).

% Right in 4 of 5.
outsider(Word, Left, Right) :-
    p(Right, first(2), always([case(7)])),
    p(Left, somewhere, n_times(2, ambiguous)),
    p(Word, first(1), n_times(0, k5)).

% Right in 6 of 8.
outsider(Word, Left, Right) :-
    p(Word, first(1), somewhere([k5])),
    p(Word, first(1), n_times(0, be)),
    p(Left, somewhere, n_times(0, case(1))),
    p(Right, first(2), n_times(0, preposition)).

