/* The words of the three algebraic formats: CPLEX LP, lp_solve LP and LINDO. */
#pragma once

#include "formats/foreign/draft.h"

typedef struct {
    const char *comment; /* runs to the end of the line */
    bool has_block_comments;
    const char *name_marks;     /* what a name may hold besides letters, digits and underscores */
    const char *first_marks;    /* those that it may start with */
    bool has_hyphens;           /* may its writers put hyphens in names? */
    bool needs_signed_exponent; /* 2e1 is 2 times e1, and 3E+2F may be two terms */
    bool adds_neighbours;       /* 3 x y is 3x + y */
} Dialect;

typedef enum {
    WORD_END,
    WORD_NUMBER,
    WORD_NAME,
    WORD_SIGN,
    WORD_RELATION,
    WORD_OTHER, /* one character */
} WordKind;

typedef struct {
    WordKind kind;
    Span span;
    int value; /* a sign's 1 or −1, or a Relation */
    bool starts_line;
} Word;

/* A plain value: a copy of it reads ahead without disturbing the original. */
typedef struct {
    Draft *draft;
    const Dialect *dialect;
    GHashTable *lone_names; /* those that stand with no hyphen; NULL if no name has one */
    GHashTable *exponents; /* the Span of a coefficient such as 2e1, by the name that e1 would be */
    bool has_variable_e;   /* where exponents need a sign */
    bool has_neighbours;   /* terms with no sign between them have been added */
    int context;           /* the reader's own, for telling its keywords from names */
    Word word;
} Scanner;

Scanner scanner_start(Draft *draft, const Dialect *dialect);
void scanner_clear(Scanner *scanner);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Scanner, scanner_clear)

void scanner_advance(Scanner *scanner);
void scanner_jump(Scanner *scanner, int position);
Word scanner_peek(const Scanner *scanner);
/* Whether the word is one of these, which are in lower case with | between them. */
bool word_is(const Scanner *scanner, Word word, const char *choices);
bool scanner_accept(Scanner *scanner, const char *choices);
/* The current word, to be freed. */
char *scanner_text(const Scanner *scanner);

/* Whether the signed exponent at that letter is like E+02, as programs write it. */
bool exponent_is_padded(const char *letter);
/* The end of the name that starts at p. */
const char *dialect_skip_name(const Dialect *dialect, const char *p);

/* Everything up to the mark, if that comes before any relation on this line; else NULL. */
char *scanner_take_label(Scanner *scanner, char mark);
/* Their product, which is 1 if there are none. */
int scanner_take_signs(Scanner *scanner);
/* A number or an infinity, with any signs before it, where no variable may follow. */
bool scanner_read_constant(Scanner *scanner, mpq_ptr value);
