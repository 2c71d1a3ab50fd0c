/* The state and the helpers that the parts of the .lpp reader share. Private to src/language. */
#pragma once

#include "language/lexer.h"
#include "model/discrete.h"

/* The order matters: the parser tests for stretches of it. */
typedef enum {
    KEYWORD_NONE,
    /* These can never name a variable. */
    KEYWORD_SUBJECT_TO,
    KEYWORD_AND,
    KEYWORD_EITHER,
    KEYWORD_OR,
    /* These are keywords only where a keyword makes sense. */
    KEYWORD_MAXIMIZE,
    KEYWORD_MINIMIZE,
    KEYWORD_WHERE,
    KEYWORD_BOUNDS,
    KEYWORD_END,
    /* Declarations, likewise. */
    KEYWORD_FREE,
    KEYWORD_INTEGER,
    KEYWORD_BINARY,
} Keyword;

typedef struct {
    Lexer lexer;
    int previous_end; /* of the token before the current one */
    Diagnostic *error;
    GPtrArray *notices;

    /* While reading, variables are numbered as they appear and constraints wait in a list. */
    Problem *problem;
    GPtrArray *constraints; /* where the next constraint goes: the problem's list, or a branch */
    GHashTable *variables;  /* name as compared → index + 1 */
    GHashTable *folded;     /* the same without letter case */
    GArray *uses;           /* of int, by variable: how often it is named */
    GHashTable *exponents; /* e, or e3 → the Span of a number whose exponent could be that name */
    GString *name;
    bool names_objective;

    int n_rows;
    int n_colours;
    int depth; /* of brackets */
    int statement_start;
    bool skims; /* looks only for what is past a limit, and leaves out most terms of long sums */
    bool in_bounds;
    bool in_objective;
    bool past_relation; /* in the statement being read */
    bool saw_decimal;   /* likewise */
    GArray *last_list;  /* of int: the variables that a bare "integer" would refer to */
} Parser;

void parser_init(Parser *parser, const char *text, int position);
void parser_clear(Parser *parser);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Parser, parser_clear)

static inline Token parser_token(const Parser *parser)
{
    return parser->lexer.token;
}

static inline bool parser_at(const Parser *parser, TokenKind kind)
{
    return parser->lexer.token.kind == kind;
}

void parser_advance(Parser *parser);
bool parser_accept(Parser *parser, TokenKind kind);
void parser_skip_newlines(Parser *parser);

Keyword lexer_keyword(const Lexer *lexer);
/* The keyword here, unless the word is already a variable's name. */
Keyword parser_keyword(Parser *parser);
/* Steps over the keyword, all its words, and a colon or period after it. */
void parser_skip_keyword(Parser *parser);

/* Record the first error, and return false. The format of parser_fail_quoting() has one %s. */
bool parser_fail(Parser *parser, Span span, const char *format, ...) G_GNUC_PRINTF(3, 4);
bool parser_fail_quoting(Parser *parser, Span span, const char *format);
/* Explains why the current token cannot stand where it does. */
bool parser_fail_unexpected(Parser *parser);
/* Only the first notice of each kind is kept. */
void parser_notice(Parser *parser, DiagnosticKind kind, Span span, const char *message);

/* The variable that the name token stands for, or NONE if there is none yet. */
int parser_find_variable(Parser *parser, Token token);
/* The same, adding the variable when it is new. NONE on error. */
int parser_use_variable(Parser *parser, Token token);
int parser_use_variable_named(Parser *parser, const char *name, Span span);
/* Starts with the problem's variables, so that a fragment of its text gets the same indices. */
void parser_know_variables(Parser *parser, const Problem *problem);

/* expression.c */

/* The index under which an expression keeps its constant. It sorts before every variable. */
enum {
    CONSTANT_TERM = -1
};

/* Reads a sum into terms, tidied. If summands is given, it gains the Span of each, sign included.
 */
bool parse_expression(Parser *parser, Sparse *terms, GArray *summands);
/* Removes the constant from tidy terms. */
void expression_take_constant(Sparse *terms, mpq_ptr constant);
/* Whether a remark like "(labour)" or "(3)" ends the row here. If so, after is set past it. */
bool parser_at_remark(Parser *parser, Lexer *after);

/* Whether another row starts here, after a blank or an & where a comma should be. */
bool parser_at_next_row(const Parser *parser);

/* family.c */

/* Reads "x_i >= 0 for all i", "all variables >= 0" or "x and y are non-negative", if that is what
 * stands here. Returns whether it did. */
bool parse_family_of_signs(Parser *parser);

/* relation.c */

/* Reads one labelled or unlabelled statement about variables: relations, or a declaration. */
bool parse_constraint(Parser *parser);
bool parser_at_label(const Parser *parser);

/* objective.c */

void parse_title(Parser *parser);
bool parse_objective(Parser *parser);
/* Whether the line is an objective that ends in its sense: z = 3x + 5y → max. */
bool lexer_at_trailing_sense(Lexer lexer);

/* finish.c */

/* Puts the variables in order, names the rows and hands the constraints to the problem. */
bool parser_finish(Parser *parser);
