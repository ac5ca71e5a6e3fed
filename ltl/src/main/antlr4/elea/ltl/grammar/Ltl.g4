// Formulas. The grammar finds the operators and the extent of each atom; the model's own parser reads the atoms.
//
// Every decision takes one token, which keeps ANTLR's adaptive prediction, slow on a cold JVM, out of the parser.
// So operators are listed flat here, and FormulaReader applies their precedence.
grammar Ltl;

// Whether a word is an operator depends on its place and on the model's names, so Words decides.
tokens { UNTIL, RELEASE, WEAK_UNTIL, STRONG_RELEASE, FORALL, EXISTS, MODEL_KEYWORD }

input : formula EOF ;

formula : unit (infix unit)* ;

unit : prefix* term ;

prefix
    : op=NOT
    | op=(NEXT | FINALLY | GLOBALLY) bound=brackets?
    | op=(FORALL | EXISTS) OPEN variable=WORD COLON type=pieces CLOSE
    ;

infix
    : op=(IFF | IMPLIES | XOR | OR | AND | QUESTION | COLON)
    | op=(UNTIL | RELEASE | WEAK_UNTIL | STRONG_RELEASE) bound=brackets?
    ;

// A formula in parentheses, a truth value, or else an atom.
term : operand (arithmetic NOT* operand)* ;

arithmetic : SIGN | ARITHMETIC | ORDER QUESTION? ;

operand : SIGN* primary ;

primary
    : WORD (MEMBER | EVENT | brackets | parentheses)*
    | QUOTED (MEMBER | EVENT | brackets)*
    | NUMBER
    | TRUE
    | FALSE
    | OPEN (formula | MODEL_KEYWORD pieces) CLOSE
    ;

brackets : OPEN_BRACKET pieces CLOSE_BRACKET ;

parentheses : OPEN pieces CLOSE ;

pieces : (brackets | parentheses | ~(OPEN | CLOSE | OPEN_BRACKET | CLOSE_BRACKET))* ;

IFF : '<->' | '\u2194' | '\u21D4' ;
IMPLIES : '->' | '\u2192' | '\u21D2' ;
XOR : '\u2295' ;
OR : '|' | '||' | '\\/' | '\u2228' ;
AND : '&' | '&&' | '/\\' | '\u2227' ;
NOT : '!' | '\u00AC' ;
NEXT : [\u25CB\u25EF] ;
FINALLY : '<>' | [\u25C7\u25CA\u22C4\u2662] ;
GLOBALLY : '[' ' '* ']' | [\u25A1\u25FB\u2610] ;
TRUE : 'true' | '\u22A4' ;
FALSE : 'false' | '\u22A5' ;

SIGN : [-+~] ;
ORDER : [<>] ;
ARITHMETIC : [*/%^] | '<<' | '>>' | '<=' | '>=' | '==' | '!=' ;
QUESTION : '?' ;
COLON : ':' ;
OPEN : '(' ;
CLOSE : ')' ;
OPEN_BRACKET : '[' ;
CLOSE_BRACKET : ']' ;

WORD : LETTER NAME_PART* ;
MEMBER : '.' ' '* NAME_PART+ ;
EVENT : '@' ' '* NAME_PART+ ;
NUMBER : [0-9]+ ;
QUOTED : ["\u201C] ~["\u201D\r\n]* ["\u201D] ;
SPACE : [ \t\r\n\f]+ -> skip ;
OTHER : . ;

fragment LETTER : [A-Za-z_$\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u1FFF] ;
fragment NAME_PART : LETTER | [0-9.] ;
