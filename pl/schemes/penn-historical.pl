:- module(scheme_penn_historical, []).

/** <module> The Penn historical corpora, which have no head table here
*/

version(1).
rank(30).
formats([psd]).
