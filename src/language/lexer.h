/* The words and symbols of the problem language, in all the ways people type and paste them. */
#pragma once

#include "language/diagnostic.h"

/* The order matters: up to TOKEN_PERIOD a token ends a statement, and from TOKEN_NUMBER to
 * TOKEN_CLOSE it is part of an expression. */
typedef enum {
    TOKEN_END,
    TOKEN_NEWLINE, /* with the comment before it, if any */
    TOKEN_COMMA,
    TOKEN_SEMICOLON,
    TOKEN_PERIOD,
    TOKEN_COLON,
    TOKEN_NUMBER,
    TOKEN_NAME,
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_TIMES,
    TOKEN_DIVIDE,
    TOKEN_POWER,
    TOKEN_FRAC,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_OPEN_BRACE,
    TOKEN_CLOSE_BRACE,
    TOKEN_RELATION,
    TOKEN_NOT_EQUAL,
    TOKEN_ELEMENT_OF,
    TOKEN_ELLIPSIS,
    TOKEN_ARROW,
    TOKEN_FOR_ALL,
    TOKEN_UNKNOWN,
} TokenKind;

typedef struct {
    TokenKind kind;
    Span span;
    Relation relation;
    bool is_strict;      /* < or > */
    bool is_tight_comma; /* the separator in x<=4,2x+y<=6, which might have been a decimal comma */
} Token;

/* A plain value: a copy of it reads ahead without disturbing the original. */
typedef struct {
    const char *text;
    int position;
    int wrappers;        /* open \text{ and the like, whose closing braces mean nothing */
    bool has_name;       /* in the statement so far */
    bool after_relation; /* a relation with variables on its left has just been read */
    Token token;
} Lexer;

/* Reads the first token at or after the position. */
Lexer lexer_start(const char *text, int position);
void lexer_advance(Lexer *lexer);
Token lexer_peek(const Lexer *lexer);

/* Whether the token is this lowercase word, in any letter case. */
bool token_is_word(const char *text, Token token, const char *word);

/* Writes a name as it is compared: x_{1} and x₁ become x_1, and 𝑥 becomes x. */
void token_spell_name(const char *text, Token token, GString *name);
