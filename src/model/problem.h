/* A linear program as its author wrote it. */
#pragma once

#include "base/vector.h"

/* A stretch of the problem's text, in bytes. */
typedef struct {
    int start;
    int end;
} Span;

typedef enum {
    SENSE_NONE, /* no objective: the region alone is studied */
    SENSE_MAXIMIZE,
    SENSE_MINIMIZE,
} Sense;

/* The value is the sign that turns the constraint's terms into its outward normal. */
typedef enum {
    RELATION_AT_LEAST = -1,
    RELATION_EQUAL = 0,
    RELATION_AT_MOST = 1,
} Relation;

typedef enum {
    CONSTRAINT_ROW,
    CONSTRAINT_BOUND, /* one variable with coefficient 1, and no name */
    CONSTRAINT_SIGN,  /* a bound at 0 that is neither coloured nor dragged */
} ConstraintKind;

/* Where a constraint was written. All spans are empty when it was only implied. */
typedef struct {
    Span statement; /* with its label, and with any constraints that share it */
    Span extent;    /* the statement, with the numbering before it and the remark after it */
    Span left;
    Span relation;
    Span right;
    bool is_labelled;
    bool has_decimals; /* so that it is shown with them too */
    bool is_shared;    /* part of 1 <= x <= 4 or of x, y >= 0 */
    bool is_mirrored;  /* written with its variables on the right, as in 4 >= x */
    bool is_expanded;  /* worked out from vectors, indices or cases, so its sides are not its own */
    bool has_named_numbers;
} Source;

/* terms · x  (relation)  rhs */
typedef struct {
    ConstraintKind kind;
    char *name; /* rows only */
    Sparse *terms;
    Relation relation;
    mpq_t rhs;
    int colour; /* a place in the palette, or NONE */
    Source source;
    char *case_of; /* the row with an absolute value, a maximum or a minimum that it is a case of */
} Constraint;

typedef enum {
    DOMAIN_REAL,
    DOMAIN_INTEGER,
    DOMAIN_BINARY,
} Domain;

typedef struct {
    char *name;
    Domain domain;
    bool is_declared_free;
    int lower; /* its tightest bound or sign restriction on each side, or NONE */
    int upper;
    Span first_use;
    /* For an auxiliary variable, the absolute value, maximum or minimum that it replaces. These
     * come after all other variables. */
    char *stands_for;
} Variable;

/* A constraint that is switched off. It is a comment, but keeps its colour. */
typedef struct {
    Span marker;
    int colour;
} DormantRow;

typedef struct {
    char *title; /* may be NULL */
    Sense sense;
    char *objective_name;
    Sparse *costs;
    mpq_t constant;
    Span objective_source;
    bool objective_has_decimals;
    bool objective_is_expanded; /* from named numbers, vectors or sums */
    bool has_matrices;          /* in its text */

    GPtrArray *variables;   /* of Variable */
    GPtrArray *constraints; /* of Constraint: rows, bounds and signs, in the order written */
    GPtrArray *unions;      /* each an array of branches, each an array of Constraint */
    GArray *dormant_rows;   /* of DormantRow */
} Problem;

Constraint *constraint_new(ConstraintKind kind, Sparse *terms, Relation relation, mpq_srcptr rhs);
/* The sign restriction x ≥ 0. */
Constraint *constraint_new_sign(int variable);
Constraint *constraint_copy(const Constraint *constraint);
void constraint_free(Constraint *constraint);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Constraint, constraint_free)
GPtrArray *constraint_list_new(void);

bool constraint_says_the_same(const Constraint *a, const Constraint *b);
/* Multiplies it by −1. */
void constraint_turn_round(Constraint *constraint);

/* How far the point is inside: negative when it breaks an inequality, rhs − terms · x for =. */
void constraint_slack(mpq_ptr slack, const Constraint *constraint, const Vector *point);
bool constraint_holds(const Constraint *constraint, const Vector *point);
bool constraint_is_tight(const Constraint *constraint, const Vector *point);
/* Whether moving in this direction never takes a point out of the constraint. */
bool constraint_allows_direction(const Constraint *constraint, const Vector *direction);
/* The terms, negated for ≥. */
Vector *constraint_outward_normal(const Constraint *constraint, int n_variables);

/* The length of the letter in a name like x or x12, else 0. */
size_t name_letter_length(const char *name);

/* Problems are shared by reference, and not changed once they have been shared. */
Problem *problem_new(void);
Problem *problem_ref(const Problem *problem);
void problem_unref(Problem *problem);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Problem, problem_unref)

/* The same variables and objective, with no constraints yet. */
Problem *problem_copy_unconstrained(const Problem *problem);
/* The same variables, objective and constraints. Unions and dormant rows are left out. */
Problem *problem_copy(const Problem *problem);

Variable *problem_add_variable(Problem *problem, const char *name);
/* Takes the constraint. */
void problem_add_constraint(Problem *problem, Constraint *constraint);

static inline int problem_n_variables(const Problem *problem)
{
    return (int)problem->variables->len;
}

static inline int problem_n_constraints(const Problem *problem)
{
    return (int)problem->constraints->len;
}

/* Those that are not auxiliary. */
int problem_n_own_variables(const Problem *problem);

static inline Variable *problem_variable(const Problem *problem, int index)
{
    g_assert(index >= 0 && index < problem_n_variables(problem));
    return problem->variables->pdata[index];
}

static inline Constraint *problem_constraint(const Problem *problem, int index)
{
    g_assert(index >= 0 && index < problem_n_constraints(problem));
    return problem->constraints->pdata[index];
}

/* The sign that turns the objective into one to maximize. */
static inline int problem_sense_sign(const Problem *problem)
{
    return problem->sense == SENSE_MINIMIZE ? -1 : 1;
}

/* The direction in which the objective improves: c, or −c for a minimization. */
Vector *problem_ascent(const Problem *problem);
void problem_objective_at(mpq_ptr value, const Problem *problem, const Vector *point);
/* The first constraint that the point breaks, or NONE. */
int problem_first_broken(const Problem *problem, const Vector *point);
bool problem_is_feasible_at(const Problem *problem, const Vector *point);
/* The first place in the palette past those that are taken. */
int problem_next_colour(const Problem *problem);
bool problem_has_same_variables(const Problem *a, const Problem *b);
/* Whether they differ in nothing but their objectives and that constraint. After may be NULL. */
bool problem_agrees_except(const Problem *before, const Problem *after, int index);
/* The name, or the name with a number, such that no variable, row or objective has it in any case.
 */
char *problem_unused_name(const Problem *problem, const char *name);

/* Σ yᵢaᵢ, and Σ yᵢbᵢ in rhs. With rows_only, bounds and signs are left out. */
Vector *combine_constraints(const Problem *problem, const Vector *multipliers, bool rows_only,
                            mpq_ptr rhs);
