/* The sums and rows of the three algebraic formats. */
#pragma once

#include "formats/foreign/scanner.h"

typedef struct {
    Sparse *terms;
    mpq_t constant;
    bool is_written;
    bool follows_relation; /* set by the reader */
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

/* Fails unless the two relations round a sum bound it on opposite sides. */
bool row_check_range(Draft *draft, Relation first, Relation second, Span place);
/* For a row with no label, from its first word to the present one. A row ends at its number, so
 * what looks like more of a right-hand side may have been read as the start of this one. */
void row_notice_start(const Scanner *scanner, Word first);
