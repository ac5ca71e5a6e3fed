// UPPAAL's languages, the 3.x forms included: whole XTA files, the labels of XML files, queries, and LTL atoms.
// An expression is a flat row of operands and operators, to which TermBuilder gives its precedence. One token then
// decides each choice inside it, which keeps a cold start short.
grammar Uppaal;

// Most keywords are names in older models and in TChecker's, so Keywords picks them out by their neighbours.
tokens {
    AFTER_UPDATE, ASSERT, ASSIGN, BEFORE_UPDATE, BRANCHPOINT, BROADCAST, COMMIT, CONST, DO, DYNAMIC, ELSE, EXTREMUM, FALSE, FOR,
    GANTT, GUARD, HYBRID, IF, IMPLY, IMPORT, INIT, INT, LABEL, META, PATH, PRIORITY, PROBABILITY, PROCESS, PROGRESS, QUANTIFIER,
    QUERY, RETURN, SCALAR, SELECT, SPAWN, STATE, STRUCT, SYNC, SYSTEM, TRANS, TRUE, TYPEDEF, URGENT, WHILE, XOR
}

// Entry points

file : declaration* EOF;
parametersLabel : parameters? EOF;
selectLabel : (binder (',' binder)*)? EOF;
syncLabel : synchronisation? EOF;
expressionsLabel : expressions? EOF;
expressionText : expression EOF;
typeText : type EOF;

query
    : ( PATH (DIAMOND | '[' ']') expression
      | EXTREMUM ('{' expression '}')? ':' expressions
      | expression LEADS_TO expression
      ) EOF
    ;

// Declarations

declaration
    : oldConstants
    | typed
    | typedef
    | channelPriority
    | template
    | instance
    | system
    | hook
    | refused
    | (PROGRESS | GANTT | QUERY) skipped
    | ';'
    ;

oldConstants : CONST oldConstant (',' oldConstant)* ';';
oldConstant : NAME dimension* (braces | row);

typed : type (NAME '(' parameters? ')' block | declarators);
typedef : TYPEDEF type declarators;
declarators : declarator (',' declarator)* ';';
declarator : NAME dimension* (BECOMES initialiser)?;
dimension : '[' (expression | range) ']';
initialiser : expression | braces;
braces : '{' item (',' item)* '}';
item : (LABEL ':')? initialiser;

type : qualifiers += (CONST | META | URGENT | BROADCAST | HYBRID)* (NAME | range | STRUCT '{' variables+ '}');
range : INT ('[' expression ',' expression ']')? | SCALAR '[' expression ']';
variables : type declarators;

parameters : parameter ((',' | ';') parameter)*;
parameter : (type BIT_AND? | CONST)? NAME dimension*;

channelPriority : PRIORITY NAME postfixed (separators += (',' | LESS) postfixed)* ';';
instance : name = NAME ('(' parameters? ')')? BECOMES target = NAME '(' expressions? ')' ';';
system : SYSTEM NAME (separators += (',' | LESS) NAME)* ';';

hook : (BEFORE_UPDATE | AFTER_UPDATE) '{' expressions '}';

refused : DYNAMIC NAME ('(' parameters? ')')? ';' | IMPORT STRING (skipped | ~('{' | ';')+ ';');
skipped : '{' (skipped | ~('{' | '}'))* '}';

// Templates

template
    : PROCESS name = NAME ('(' parameters? ')')? '{'
      ('}' | declaration* STATE location (',' location)* ';' marked* INIT initial = NAME ';' (TRANS edge (',' edge)* ';')? '}')
    ;

location : NAME ('{' expressions? (';' ~'}'*)? '}')?;
marked : (COMMIT | URGENT | BRANCHPOINT) NAME (',' NAME)* ';';

edge
    : source = NAME? ARROW target = NAME '{'
      (SELECT binder (',' binder)* ';')?
      (GUARD guard = expressions ';')?
      (SYNC synchronisation ';')?
      (ASSIGN update = expressions ';')?
      (PROBABILITY expression ';')? '}'
    ;

binder : NAME ':' type;

// A `?` either receives or starts a choice of channels. It is factored out so that one token still decides.
synchronisation : chain (NOT | '?' (expression ':' synchronisation)?);
chain : prefix* postfixed (infix prefix* postfixed)*;

// Statements

block : '{' (typedef | variables | statement)* '}';

statement
    : block
    | expressions? ';'
    | IF '(' test = expressions ')' statement (ELSE statement)?
    | WHILE '(' test = expressions ')' statement
    | DO statement WHILE '(' test = expressions ')' ';'
    | FOR '(' (binder | first = expressions? ';' test = expressions? ';' next = expressions?) ')' statement
    | RETURN expression? ';'
    | ASSERT expression ';'
    ;

// Expressions

expressions : expression (',' expression)*;
expression : row ((BECOMES | COMPOUND) row)*;
row : prefix* postfixed ((infix | choice) prefix* postfixed)*;
choice : '?' expression ':';

prefix : NOT | MINUS | PLUS | STEP | SPAWN | QUANTIFIER '(' binder ')';

infix
    : POWER | TIMES | DIVIDE | REMAINDER | PLUS | MINUS | SHIFT_LEFT | SHIFT_RIGHT | MIN | MAX
    | LESS | AT_MOST | AT_LEAST | GREATER | EQUAL | NOT_EQUAL | BIT_AND | BIT_XOR | BIT_OR
    | AND | OR | XOR | IMPLY
    ;

postfixed : (NAME | NUMBER | REAL | STRING | TRUE | FALSE | '(' expression ')') postfix*;
postfix : FIELD | EVENT | STEP | PRIME | LEFT_BRACKET expression ']' | LEFT expressions? ')';

// Words

LEFT : '(';
RIGHT : ')';
LEFT_BRACKET : '[';
RIGHT_BRACKET : ']';
LEFT_BRACE : '{';
RIGHT_BRACE : '}';
COMMA : ',';
COLON : ':';
SEMICOLON : ';';
QUESTION : '?';
PRIME : '\'';
BECOMES : '=' | ':=';
COMPOUND : ([+\-*/%&|^] | '<<' | '>>') '=';
STEP : '++' | '--';
ARROW : '->' | '-u->';
LEADS_TO : '-->';
DIAMOND : '<>';
NOT : '!' | '\u00AC';
AND : '&&' | '\u2227';
OR : '||' | '\u2228';
POWER : '**';
TIMES : '*';
DIVIDE : '/';
REMAINDER : '%';
PLUS : '+';
MINUS : '-';
SHIFT_LEFT : '<<';
SHIFT_RIGHT : '>>';
MIN : '<?';
MAX : '>?';
LESS : '<';
OLD_AT_LEAST : '=>';
AT_MOST : '<=' | '=<' | '\u2264';
AT_LEAST : '>=' | '\u2265';
GREATER : '>';
EQUAL : '==';
NOT_EQUAL : '!=' | '\u2260';
BIT_AND : '&';
BIT_XOR : '^';
BIT_OR : '|';

NAME : [a-zA-Z_] Letter*;
NUMBER : [0-9]+;
REAL : [0-9]+ ('.' [0-9]+)? ([eE] [+\-]? [0-9]+)?;
STRING : '"' ~["\n]* '"';

// TChecker's names may have any word, or none, after a dot.
FIELD : '.' (Blank* Letter+)?;
EVENT : '@' Blank* (Letter | '.')+;

SKIPPED : (Blank+ | '\\' Blank* [\r\n] | '//' ~[\r\n]* | Comment '*'+ '/') -> skip;
OPEN_COMMENT : Comment '*'*;
STRAY : .;

fragment Letter : [a-zA-Z0-9_$#];
fragment Blank : [ \t\r\n\f];
fragment Comment : '/*' (~'*' | '*'+ ~[*/])*;
