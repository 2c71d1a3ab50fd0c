/* Mathematics as print sets it: x₁, ≤, a true minus, and never 1x, + −3 or −0.
 *
 * Every string is plain text, never markup. It belongs to the typesetter and lives as long, so
 * that a sentence can be put together in one expression. */
#pragma once

#include "model/equality-form.h"
#include "model/linear.h"

#include <glib/gi18n.h>

typedef struct {
    bool decimals;        /* instead of fractions, marked ≈ when rounded */
    bool slacks_continue; /* as x₃, x₄, …, instead of s₁, s₂, … */
    bool rounds_long;     /* a fraction that is too long to take in is shown as a decimal */
} TypesetOptions;

typedef struct {
    const Problem *problem;
    TypesetOptions options;
    bool
        keeps_decimals; /* set around data that were written so: 0.1 stays 0.1, and 1/3 stays 1/3 */
    bool is_on_a_line;  /* so that a point of the picture has one coordinate */
    bool is_dual;       /* so that its costs are called b */
    GPtrArray *strings;
    struct ColumnNames *column_names;
} Typeset;

Typeset *typeset_new(const Problem *problem, TypesetOptions options);
void typeset_free(Typeset *set);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Typeset, typeset_free)

const char *typeset_take(Typeset *set, char *text);
const char *typeset_printf(Typeset *set, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Joins with the separator, leaving out whichever is NULL or empty. */
const char *typeset_join(Typeset *set, const char *first, const char *separator,
                         const char *second);

const char *typeset_number(Typeset *set, mpq_srcptr number);
/* For use as a factor: in brackets when it is negative. */
const char *typeset_factor(Typeset *set, mpq_srcptr number);
/* "z = 40/3", or "z ≈ 13.333". */
const char *typeset_equals(Typeset *set, const char *left, mpq_srcptr number);
/* "(16, 72)" */
const char *typeset_tuple(Typeset *set, const Vector *vector);
/* "x₁ = 16, x₂ = 72". Past `most` of them, zeros are left out and then the rest. */
const char *typeset_assignment(Typeset *set, const Vector *point, int most);

/* A name with its closing digits lowered, if it is one letter: x₁₂, but plant12 and R001. */
const char *typeset_name(Typeset *set, const char *name);
const char *typeset_indexed(Typeset *set, const char *stem, int index);
const char *typeset_variable(Typeset *set, int variable);
const char *typeset_objective_name(Typeset *set);

/* Appends "3x", " − x" or " + 1/2" to a sum. A NULL symbol makes a constant; zero adds nothing. */
void typeset_append_term(Typeset *set, GString *sum, mpq_srcptr coefficient, const char *symbol);
/* The same for a coefficient times_m × M + rest, as in " + (3M − 2)x". */
void typeset_append_term_with_m(Typeset *set, GString *sum, mpq_srcptr times_m, mpq_srcptr rest,
                                const char *symbol);
const char *typeset_with_m(Typeset *set, mpq_srcptr times_m, mpq_srcptr rest);
/* Takes a sum built so; an empty one is "0". */
const char *typeset_take_sum(Typeset *set, GString *sum);
/* The constant may be NULL. */
const char *typeset_sum(Typeset *set, const Sparse *terms, mpq_srcptr constant);
/* "544 + 8/5 θ" */
const char *typeset_linear(Typeset *set, mpq_srcptr constant, mpq_srcptr slope, const char *symbol);

/* The same in θ, or "(80 + 3θ)/(5 + 2θ)". */
const char *typeset_fraction(Typeset *set, const Fraction *fraction);

/* With no-break spaces round its relations and inside its short tuples. To be freed. */
char *typeset_bind_relations(const char *text);

const char *typeset_relation(Relation relation);
/* "3x₁ + x₂ ≤ 120" */
const char *typeset_constraint(Typeset *set, const Constraint *constraint);
/* A row's name, or a bound as it reads. */
const char *typeset_constraint_name(Typeset *set, int constraint);
/* "making, demand, x₂ ≥ 0", from an array of int. */
const char *typeset_constraint_names(Typeset *set, const GArray *constraints);

/* column-names.c: none of these collides with a name of the user's. */

/* x₁, x′, x⁺, s₂ or a₃. */
const char *typeset_column(Typeset *set, const EqualityForm *form, int column);
/* "x, y, s₃", from an array of int. */
const char *typeset_columns(Typeset *set, const EqualityForm *form, const GArray *columns);
/* x1, x', x_plus, s2 or a3. */
const char *typeset_column_as_typed(Typeset *set, const EqualityForm *form, int column);
/* The objective of phase I. */
const char *typeset_auxiliary_name(Typeset *set);
