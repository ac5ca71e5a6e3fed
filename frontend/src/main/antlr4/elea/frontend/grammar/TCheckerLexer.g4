// The words of a TChecker file. The value of an attribute is one token, since only its key tells what it holds;
// guards and updates are read again in the mode CODE.
lexer grammar TCheckerLexer;

SYSTEM : 'system';
PROCESS : 'process';
EVENT : 'event';
CLOCK : 'clock';
INT : 'int';
LOCATION : 'location';
EDGE : 'edge';
SYNC : 'sync';
COLON : ':';
AT : '@';
QUESTION : '?';
OPEN : '{' -> mode(ATTRIBUTES);
NAME : Name;
NUMBER : [+\-]? [0-9]+;
LINE_END : '\n';
BLANK : ([ \t\r\f]+ | '#' ~'\n'*) -> skip;
STRAY : .;

fragment Name : [a-zA-Z_] [a-zA-Z0-9_.]*;

mode ATTRIBUTES;

SEPARATOR : [:] -> type(COLON);
CLOSE : '}' -> mode(DEFAULT_MODE);
TEXT : ~[:{}# \t\r\n\f] ~[:{}#]*;
ATTRIBUTE_BLANK : [ \t\r\n\f]+ -> skip;
ATTRIBUTE_STRAY : . -> type(STRAY);

mode CODE;

IF : 'if';
THEN : 'then';
ELSE : 'else';
END : 'end';
WHILE : 'while';
DO : 'do';
LOCAL : 'local';
NOP : 'nop';
AND : '&&';
NOT : '!';
EQUAL : '==';
NOT_EQUAL : '!=';
LESS : '<';
AT_MOST : '<=';
AT_LEAST : '>=';
GREATER : '>';
PLUS : '+';
MINUS : '-';
TIMES : '*';
DIVIDE : '/';
REMAINDER : '%';
ASSIGN : '=';
SEMICOLON : ';';
LEFT : '(';
RIGHT : ')';
LEFT_BRACKET : '[';
RIGHT_BRACKET : ']';
CODE_NAME : Name -> type(NAME);
CODE_NUMBER : [0-9]+ -> type(NUMBER);
CODE_BLANK : [ \t\r\n\f]+ -> skip;
CODE_STRAY : ('||' | .) -> type(STRAY);
