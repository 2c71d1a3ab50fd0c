/* A way in which θ enters a problem. */
#pragma once

#include "model/problem.h"

typedef enum {
    CHANGE_RHS,          /* b + θd, with d in rows */
    CHANGE_COST,         /* c + θd, with d in variables */
    CHANGE_ENTRY,        /* aᵢⱼ + θ, with i the one entry of rows and j that of variables */
    CHANGE_NEW_VARIABLE, /* the last variable is new, and θ is its cost */
    CHANGE_NEW_ROW,      /* the last constraint is new, and θ is added to its right-hand side */
    N_CHANGE_KINDS,
} ChangeKind;

typedef struct {
    ChangeKind kind;
    Problem *problem; /* as it is at θ = 0, with what is new in it */
    Sparse *rows;     /* by constraint */
    Sparse *variables;
    mpq_t constant; /* θ times this is added beside the variables: −1 for a right-hand side */
    char *name;     /* of the named number that θ is added to, or NULL */
    mpq_t value;    /* that it has */
} Change;

/* Each takes its last argument. A direction must not be zero. */
Change *change_new_rhs(const Problem *problem, Sparse *direction);
Change *change_new_cost(const Problem *problem, Sparse *direction);
Change *change_new_entry(const Problem *problem, int constraint, int variable);
/* The variable is nonnegative, and its column is by constraint. */
Change *change_new_variable(const Problem *problem, Sparse *column);
Change *change_new_row(const Problem *problem, Constraint *row);
/* Adds θuvᵀ to the rows. The objective is one more row, which cannot change with others, and the
 * constant is one more variable. A bound that changes becomes a row. */
Change *change_new_named(const Problem *problem, const char *name, mpq_srcptr value,
                         const Sparse *u, const Sparse *v);
void change_free(Change *change);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Change, change_free)

static inline bool change_is_of_costs(const Change *change)
{
    return change->rows->length == 0;
}

static inline bool change_is_of_rhs(const Change *change)
{
    return change->variables->length == 0 && change->rows->length > 0;
}

static inline bool change_keeps_matrix(const Change *change)
{
    return change_is_of_costs(change) || change_is_of_rhs(change);
}

/* The first constraint, and the first variable, that θ touches. */
static inline int change_row(const Change *change)
{
    g_assert(change->rows->length > 0);
    return change->rows->entries[0].index;
}

static inline int change_variable(const Change *change)
{
    g_assert(change->variables->length > 0);
    return change->variables->entries[0].index;
}

/* Whether θ is simply added to one number of the problem. If so, and value is not NULL, sets it to
 * that number. */
bool change_is_single(const Change *change, mpq_ptr value);
/* The value at θ = 0 of the number that changes, named or not; 0 for a direction. */
void change_base(mpq_ptr value, const Change *change);

Problem *change_apply(const Change *change, mpq_srcptr theta);
/* One of the problem's constraints, as it is at θ. */
Constraint *change_apply_to(const Change *change, int constraint, mpq_srcptr theta);
