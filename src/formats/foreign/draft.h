/* A problem in the terms that other programs share: rows with two limits, and variables with two
 * bounds, of which the lower is 0 unless it is set. Readers fill a draft, and writers print one. */
#pragma once

#include "language/diagnostic.h"

typedef struct {
    bool is_finite;
    bool is_set; /* by the file, rather than by default */
    mpq_t value;
} Edge;

typedef struct {
    char *name; /* as the file has it; NULL for a row with none */
    Edge low;
    Edge high;
    Sparse *terms;   /* rows only, and not yet tidy */
    bool is_integer; /* variables only */
    bool is_declared_binary;
} Item;

typedef struct {
    const char *text; /* that is being read */
    bool folds_case;
    Diagnostic *error;
    bool is_refusal;  /* the error is about something that was understood, and cannot be honoured */
    bool is_doubtful; /* it was read, but as its writer may not have meant; our language may do
                         better */
    GPtrArray *notices;

    char *title;
    Sense sense;
    Sparse *costs;
    mpq_t constant;
    GPtrArray *variables; /* of Item */
    GPtrArray *rows;
    GHashTable *variable_index;
    GHashTable *row_index;
} Draft;

Draft *draft_new(const char *text);
void draft_free(Draft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Draft, draft_free)

static inline Item *draft_variable(const Draft *draft, int index)
{
    g_assert(index >= 0 && index < (int)draft->variables->len);
    return draft->variables->pdata[index];
}

static inline Item *draft_row(const Draft *draft, int index)
{
    g_assert(index >= 0 && index < (int)draft->rows->len);
    return draft->rows->pdata[index];
}

/* NONE if there is none. */
int draft_find_variable(const Draft *draft, const char *name);
int draft_find_row(const Draft *draft, const char *name);
/* Adds it if it is new. Both fail past the limits, and then give NONE and NULL. */
int draft_use_variable(Draft *draft, const char *name, Span place);
Item *draft_add_row(Draft *draft, const char *name, Span place);

/* Takes out the variables that are marked, which no term may have. */
void draft_remove_variables(Draft *draft, const bool *is_removed);

/* Whether its size is 10³⁰ or more, which all the formats take for infinite. */
bool number_is_infinite(mpq_srcptr value);
/* Sets one limit, or for an equation both. An infinite one is no limit. */
void item_limit(Item *item, Relation relation, mpq_srcptr value);
void item_make_free(Item *variable);
/* 0 or 1, within whatever other bounds it is given, before or after. */
void item_make_binary(Item *variable);
/* To be called before the bound is set, or for an equation both: tells of any that it replaces. */
void draft_notice_rebound(Draft *draft, const Item *variable, Relation relation, Span place);

static inline bool item_is_fixed(const Item *item)
{
    return item->low.is_finite && item->high.is_finite &&
           mpq_equal(item->low.value, item->high.value);
}

/* Each keeps only the first error, and returns false. The quoting one puts the span's text for %s.
 */
bool draft_fail(Draft *draft, Span span, const char *format, ...) G_GNUC_PRINTF(3, 4);
bool draft_fail_quoting(Draft *draft, Span span, const char *format);
/* For a feature beyond linear and integer programming, such as "semicontinuous variables". */
bool draft_refuse(Draft *draft, Span span, const char *feature);
/* A notice is given once. Past a few dozen, one more says that there are others. */
void draft_notice(Draft *draft, Span span, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Whether it is one of these words, which have | between them, in any letter case. */
bool span_is_one_of(const char *text, Span span, const char *choices);
/* The end of the unsigned decimal at p, such as 12, 1., .5 or 1e-3; p itself if there is none. */
const char *decimal_skip(const char *p, bool takes_exponent);
/* Reads the whole span exactly, as a decimal with any sign, or as inf or infinity. */
bool draft_read_number(Draft *draft, Span span, mpq_ptr value);

/* import.c */

/* With names that our language can read. Its title lists the notices and the changes of name. */
Problem *draft_to_problem(Draft *draft);

/* export.c */

typedef struct {
    const char *const *keywords; /* in lower case, ending with NULL */
    int longest_name;
    bool has_constant; /* in its objective */
} Habits;

/* With only finite decimals in it, and plain names. Unions are left out. */
Draft *draft_new_from_problem(const Problem *problem, const Habits *habits);
/* One of such a draft's numbers. */
void append_decimal(GString *out, mpq_srcptr number);
/* "3 x - y", broken into lines; an empty one is 0 times the first variable. */
void append_terms(GString *out, const Draft *draft, const Sparse *terms);
/* The name in the label's format, the terms, the relation, the right-hand side and the ending. */
void append_row(GString *out, const Draft *draft, int index, const char *label, const char *ending);
/* Each of the title's lines after the mark. */
void append_comments(GString *out, const Draft *draft, const char *mark);

static inline Relation item_relation(const Item *row)
{
    return item_is_fixed(row)    ? RELATION_EQUAL
           : row->high.is_finite ? RELATION_AT_MOST
                                 : RELATION_AT_LEAST;
}

static inline const char *relation_as_typed(Relation relation)
{
    return relation == RELATION_EQUAL ? "=" : relation == RELATION_AT_MOST ? "<=" : ">=";
}

static inline mpq_srcptr item_rhs(const Item *row)
{
    return row->high.is_finite ? row->high.value : row->low.value;
}

static inline bool item_has_usual_bounds(const Item *variable)
{
    return variable->low.is_finite && rational_is_zero(variable->low.value) &&
           !variable->high.is_finite;
}

static inline bool item_is_binary(const Item *variable)
{
    return variable->is_integer && variable->low.is_finite &&
           rational_is_zero(variable->low.value) && variable->high.is_finite &&
           rational_equals_int(variable->high.value, 1);
}
