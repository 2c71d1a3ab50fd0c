/* The words and sums of the three algebraic formats: CPLEX LP, lp_solve LP and LINDO. */
#pragma once

#include "formats/foreign/draft.h"

typedef struct {
    const char *comment; /* runs to the end of the line */
    bool has_block_comments;
    const char *name_marks;     /* what a name may hold besides letters, digits and underscores */
    bool has_hyphens;           /* may its writers put hyphens in names? */
    bool needs_signed_exponent; /* 2e1 is 2 times e1 */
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

/* Everything up to the mark, if that comes before any relation on this line; else NULL. */
char *scanner_take_label(Scanner *scanner, char mark);
/* A number or an infinity, with any signs before it. */
bool scanner_read_constant(Scanner *scanner, mpq_ptr value);

typedef struct {
    Sparse *terms;
    mpq_t constant;
    bool is_written;
} Sum;

Sum sum_new(void);
void sum_clear(Sum *sum);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sum, sum_clear)

/* Reads as many terms as there are, which may be none. A term never starts where stops() is true.
 */
bool scanner_read_sum(Scanner *scanner, Sum *sum, bool (*stops)(const Scanner *scanner));
/* Gives the row the limit that left (relation) right sets, with its variables taken to the left; or
 * if only the right has any, to that side. Uses up the terms. */
void row_take_sides(Item *row, Sum *left, Relation relation, Sum *right);
