// The tokens of the Hanoi Omega-Automata format, versions 1 and 1.1.
lexer grammar HoaLexer;

HOA : 'HOA:' ;
STATES : 'States:' ;
START : 'Start:' ;
AP : 'AP:' ;
ALIAS : 'Alias:' ;
ACCEPTANCE : 'Acceptance:' ;
STATE : 'State:' ;
BODY : '--BODY--' ;
END : '--END--' ;
ABORT : '--ABORT--' ;

NOT : '!' ;
AND : '&' ;
OR : '|' ;
OPEN : '(' ;
CLOSE : ')' ;
OPEN_LABEL : '[' ;
CLOSE_LABEL : ']' ;
OPEN_MARKS : '{' ;
CLOSE_MARKS : '}' ;
TRUE : 't' ;
FALSE : 'f' ;

HEADER_NAME : NAME ':' ;
IDENTIFIER : NAME ;
ALIAS_NAME : '@' [0-9a-zA-Z_.-]+ ;
INT : [0-9]+ ;
STRING : '"' ('\\' . | ~[\\"])* '"' ;

SPACE : [ \t\r\n]+ -> skip ;
OPEN_COMMENT : '/*' -> skip, pushMode(COMMENT) ;
OTHER : . ;

fragment NAME : [a-zA-Z_] [0-9a-zA-Z_.-]* ;

mode COMMENT;

INNER_COMMENT : '/*' -> skip, pushMode(COMMENT) ;
CLOSE_COMMENT : '*/' -> skip, popMode ;
COMMENT_TEXT : . -> skip ;
