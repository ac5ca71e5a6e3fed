// TChecker's file format. One token decides every choice, which keeps a cold start short and reading linear.
parser grammar TCheckerParser;

options { tokenVocab = TCheckerLexer; }

line : (declaration attributes?)? (LINE_END | EOF);

declaration
    : SYSTEM COLON NAME
    | PROCESS COLON NAME
    | EVENT COLON NAME
    | CLOCK COLON NUMBER COLON NAME
    | INT COLON NUMBER COLON NUMBER COLON NUMBER COLON NUMBER COLON NAME
    | LOCATION COLON NAME COLON NAME
    | EDGE COLON NAME COLON NAME COLON NAME COLON NAME
    | SYNC COLON participant (COLON participant)*
    ;

participant : NAME AT NAME QUESTION?;

attributes : OPEN (attribute (COLON attribute)*)? CLOSE;

attribute : key = TEXT COLON value = TEXT?;

guard : formula EOF;

update : block EOF;

block : statement (SEMICOLON statement?)*;

statement
    : NOP
    | IF formula THEN block (ELSE block)? END
    | WHILE formula DO block END
    | LOCAL NAME (ASSIGN formula | LEFT_BRACKET formula RIGHT_BRACKET)?
    | reference ASSIGN formula
    ;

// Terms and formulas share their parentheses, so the reader tells them apart.
formula : literal (AND literal)*;

literal : NOT* sum (operators += (EQUAL | NOT_EQUAL | LESS | AT_MOST | AT_LEAST | GREATER) sum)*;

sum : product (operators += (PLUS | MINUS) product)*;

product : factor (operators += (TIMES | DIVIDE | REMAINDER) factor)*;

factor : MINUS* (NUMBER | reference | LEFT (formula | IF formula THEN formula ELSE formula) RIGHT);

reference : NAME (LEFT_BRACKET formula RIGHT_BRACKET)?;
