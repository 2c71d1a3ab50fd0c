/* The words and symbols of the problem language, in all the ways people type and paste them. */
#pragma once

#include "language/diagnostic.h"
#include "language/keywords.h"
#include "language/word.h"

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
    TOKEN_INFINITY,
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_TIMES,
    TOKEN_DIVIDE,
    TOKEN_POWER,
    TOKEN_SUBSCRIPT, /* one that is no part of a name */
    TOKEN_TRANSPOSE,
    TOKEN_PERCENT,
    TOKEN_FRAC,
    TOKEN_SUM,
    TOKEN_BAR,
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
    TOKEN_ROW_NUMBER, /* ① */
    TOKEN_UNKNOWN,
} TokenKind;

typedef struct {
    TokenKind kind;
    Span span;
    Gap gap;
    Phrase phrase; /* of a name */
    Relation relation;
    bool is_strict; /* < or > */
} Token;

/* A plain value: a copy of it reads ahead without disturbing the original. */
typedef struct {
    const char *text;
    Layout layout;
    Token token;
} Lexer;

/* Reads the first token at or after the position. */
Lexer lexer_start(const char *text, int position);
void lexer_advance(Lexer *lexer);
Lexer lexer_next(Lexer lexer);
Token lexer_peek(const Lexer *lexer);
Lexer lexer_past_newlines(Lexer lexer);
/* Past the token, or the whole bracket that it opens. */
Lexer lexer_past_item(Lexer lexer);
/* Ends the token early, where only the grammar can tell that it is two: 2,5 in a list. */
void lexer_cut(Lexer *lexer, int end);
void lexer_cut_after_letter(Lexer *lexer);
/* If it is a number that has one. */
void lexer_cut_at_comma(Lexer *lexer);

static inline const char *lexer_spelling(const Lexer *lexer)
{
    return lexer->text + lexer->token.span.start;
}

static inline int token_length(Token token)
{
    return token.span.end - token.span.start;
}

static inline bool token_ends_statement(Token token)
{
    return token.kind <= TOKEN_PERIOD;
}

static inline bool token_is_sign(Token token)
{
    return token.kind == TOKEN_PLUS || token.kind == TOKEN_MINUS;
}

static inline bool token_opens(Token token)
{
    return token.kind == TOKEN_OPEN || token.kind == TOKEN_OPEN_BRACE;
}

static inline bool token_closes(Token token)
{
    return token.kind == TOKEN_CLOSE || token.kind == TOKEN_CLOSE_BRACE;
}

static inline bool token_is_equals(Token token)
{
    return token.kind == TOKEN_RELATION && token.relation == RELATION_EQUAL;
}

/* The first comma in a number, or NULL. */
const char *lexer_find_comma(const Lexer *lexer);
/* Whether the token is \begin{bmatrix} or its like. */
bool lexer_at_environment(const Lexer *lexer);
