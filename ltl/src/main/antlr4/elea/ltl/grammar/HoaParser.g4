// One automaton in the Hanoi Omega-Automata format, versions 1 and 1.1.
parser grammar HoaParser;

options { tokenVocab = HoaLexer; }

automaton : HOA version=IDENTIFIER header* BODY state* END EOF ;

header
    : STATES INT
    | START targets
    | AP INT STRING*
    | ALIAS ALIAS_NAME disjunction
    | ACCEPTANCE INT disjunction
    | HEADER_NAME (TRUE | FALSE | INT | STRING | NOT? IDENTIFIER)*
    ;

state : STATE label? INT STRING? marks? edge* ;

edge : label? targets marks? ;

targets : INT (AND INT)* ;

label : OPEN_LABEL disjunction CLOSE_LABEL ;

marks : OPEN_MARKS INT* CLOSE_MARKS ;

// Labels and acceptance conditions share these rules; the reader refuses what belongs to the other.
disjunction : conjunction (OR conjunction)* ;

conjunction : literal (AND literal)* ;

literal
    : TRUE
    | FALSE
    | INT
    | ALIAS_NAME
    | NOT literal
    | OPEN disjunction CLOSE
    | IDENTIFIER OPEN NOT? INT CLOSE
    ;
